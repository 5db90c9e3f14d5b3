<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>passo</groupId>
    <artifactId>passo</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>app</artifactId>
  <description>The window and the command line.</description>

  <properties>
    <!-- The headless platform allocates a buffer for each pixel of each frame, unless the optimising compiler removes it. -->
    <test.jvm.options>-Dtestfx.robot=glass -Dglass.platform=Headless -Dprism.order=sw -Djava.awt.headless=true
      --enable-native-access=ALL-UNNAMED -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput
      "-XX:CompilerDirectivesFile=${project.basedir}/src/test/compiler-directives.json"</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>passo</groupId>
      <artifactId>compiler-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fxmisc.richtext</groupId>
      <artifactId>richtextfx</artifactId>
      <version>0.11.7</version>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>${atlantafx.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-javafx</artifactId>
      <version>12.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-codicons-pack</artifactId>
      <version>12.3.1</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.abego.treelayout</groupId>
      <artifactId>org.abego.treelayout.core</artifactId>
      <version>1.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
    </dependency>
    <!-- ELK needs this at run time and does not declare it. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.45.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>passo</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>passo.app.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <overWriteIfNewer>true</overWriteIfNewer>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- An AOT cache leaves out the classes of a signed jar, and the first drawing would wait for them. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="copy-unsigned">
                  <attribute name="jar"/>
                  <sequential>
                    <local name="jar.file"/>
                    <basename property="jar.file" file="@{jar}"/>
                    <delete file="${project.build.directory}/lib/${jar.file}" quiet="true"/>
                    <zip destfile="${project.build.directory}/lib/${jar.file}">
                      <zipfileset src="@{jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
                    </zip>
                  </sequential>
                </macrodef>
                <copy-unsigned jar="${org.eclipse.elk:org.eclipse.elk.alg.common:jar}"/>
                <copy-unsigned jar="${org.eclipse.elk:org.eclipse.elk.alg.layered:jar}"/>
                <copy-unsigned jar="${org.eclipse.elk:org.eclipse.elk.core:jar}"/>
                <copy-unsigned jar="${org.eclipse.elk:org.eclipse.elk.graph:jar}"/>
                <copy-unsigned jar="${org.eclipse.emf:org.eclipse.emf.common:jar}"/>
                <copy-unsigned jar="${org.eclipse.emf:org.eclipse.emf.ecore:jar}"/>
                <copy-unsigned jar="${org.eclipse.emf:org.eclipse.emf.ecore.xmi:jar}"/>
                <copy-unsigned jar="${org.eclipse.xtext:org.eclipse.xtext.xbase.lib:jar}"/>
                <!-- JavaFX loads the native libraries beside its jars; otherwise it extracts or hashes them at every start. -->
                <unzip dest="${project.build.directory}/lib">
                  <fileset dir="${project.build.directory}/lib" includes="javafx-graphics-${javafx.version}-linux*.jar"/>
                  <patternset includes="*.so"/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tests leave locks behind, as a killed Passo would, and Windows cannot delete a folder that has one. -->
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <java.io.tmpdir>${project.build.directory}</java.io.tmpdir>
                <junit.jupiter.tempdir.cleanup.mode.default>never</junit.jupiter.tempdir.cleanup.mode.default>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
