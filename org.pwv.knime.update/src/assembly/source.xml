<?xml version="1.0" encoding="UTF-8"?>
<!-- The layout that the p2 publisher reads. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>source</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>plugins</outputDirectory>
      <includes>
        <include>org.pwv:org.pwv.knime.nodes</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>features</outputDirectory>
      <includes>
        <include>org.pwv:org.pwv.knime.feature</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
