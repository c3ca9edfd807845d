<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pwv</groupId>
    <artifactId>pwv-nodes</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.pwv.knime.feature</artifactId>
  <description>The installable feature, with its text, licence and category.</description>

  <build>
    <finalName>${project.artifactId}_${project.version}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
