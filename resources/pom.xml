<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>passo</groupId>
    <artifactId>passo</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>resources</artifactId>
  <description>Examples, translations, style sheets and icons.</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The Help menu shows the manual of each language. -->
      <resource>
        <directory>../docs/languages</directory>
        <targetPath>passo/help</targetPath>
      </resource>
      <!-- And the two guides, with their pictures. -->
      <resource>
        <directory>../docs</directory>
        <targetPath>passo/help</targetPath>
        <includes>
          <include>**/students.md</include>
          <include>**/teachers.md</include>
          <include>**/pictures/*.png</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
