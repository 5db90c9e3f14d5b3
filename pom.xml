<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>passo</groupId>
  <artifactId>passo</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Passo</name>
  <description>A desktop IDE in which a class watches a program being compiled and run.</description>

  <modules>
    <module>resources</module>
    <module>vm</module>
    <module>compiler-core</module>
    <module>app</module>
    <module>installers</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <antlr.version>4.13.2</antlr.version>
    <javafx.version>27.0.1.1</javafx.version>
    <atlantafx.version>3.0.0</atlantafx.version>
    <!-- Most tests are too short to repay the optimising compiler. -->
    <test.jvm.options>-XX:TieredStopAtLevel=1</test.jvm.options>
    <!-- No test can hang the build: one fails after the first limit, and a module's tests are killed after the second. -->
    <test.seconds>120</test.seconds>
    <module.test.seconds>900</module.test.seconds>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <!-- Java marks an AOT cache read-only, which on Windows keeps it from being deleted. -->
            <force>true</force>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <!-- Each shape of invokedynamic concatenation costs a class made at start-up, which no archive holds. -->
            <compilerArgument>-XDstringConcat=inline</compilerArgument>
            <!-- Tests are compiled on the class path, as they are run, so they may reach into another module. -->
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.7.0</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <forkCount>2</forkCount>
            <forkedProcessTimeoutInSeconds>${module.test.seconds}</forkedProcessTimeoutInSeconds>
            <argLine>-XX:+UseSerialGC -Xmn128m ${test.jvm.options}</argLine>
            <environmentVariables>
              <!-- Java takes the encoding of file names from the locale, and tests use accented ones. -->
              <LC_ALL>C.UTF-8</LC_ALL>
              <PASSO_HOME>${project.build.directory}/passo-home</PASSO_HOME>
            </environmentVariables>
            <!-- For NoSkipsInCiExtension, which JUnit then detects in every module. -->
            <additionalClasspathElements>
              <element>${maven.multiModuleProjectDirectory}/vm/target/test-classes</element>
            </additionalClasspathElements>
            <properties>
              <configurationParameters>
                junit.jupiter.extensions.autodetection.enabled = true
                junit.jupiter.execution.timeout.default = ${test.seconds} s
                junit.jupiter.execution.timeout.thread.mode.default = SEPARATE_THREAD
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <java>
              <palantirJavaFormat>
                <version>2.103.0</version>
                <formatJavadoc>true</formatJavadoc>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.8.0</version>
        <inherited>false</inherited>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireJavaVersion>
                  <version>[${maven.compiler.release},)</version>
                  <message>Building Passo needs JDK ${maven.compiler.release} or later, and Maven is running on ${java.version}.</message>
                </requireJavaVersion>
                <requireMavenVersion>
                  <version>[3.10,)</version>
                  <message>Building Passo needs Maven 3.10 or later, and this is ${maven.version}.</message>
                </requireMavenVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The static checks: mvn -Plint compile -->
    <profile>
      <id>lint</id>
      <build>
        <!-- In the default directory, classes that another build had compiled would be up to date, and go unchecked. -->
        <directory>${project.basedir}/target/lint</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- IfChainToSwitch is off: a pattern switch costs start-up time, so each use is measured. -->
                    <arg>-Xplugin:ErrorProne -Xep:IfChainToSwitch:OFF -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=passo -XepOpt:NullAway:UnannotatedSubPackages=passo.compiler.antlr</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.54.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>14.6.0</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/.mvn/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>src/main/java</directory>
                <directory>src/test/java</directory>
              </sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
