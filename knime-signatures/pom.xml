<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pwv</groupId>
    <artifactId>pwv-nodes</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>knime-signatures</artifactId>
  <description>
    Bare declarations of the KNIME API in use, which is not on Maven Central. They are for the
    compiler only, and org.pwv.knime.tests holds each one against a real KNIME.
  </description>
</project>
