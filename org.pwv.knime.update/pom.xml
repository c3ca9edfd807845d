<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pwv</groupId>
    <artifactId>pwv-nodes</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.pwv.knime.update</artifactId>
  <packaging>pom</packaging>
  <description>The p2 update site, zipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.pwv</groupId>
      <artifactId>org.pwv.knime.nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pwv</groupId>
      <artifactId>org.pwv.knime.feature</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>gather</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/assembly/source.xml</descriptors>
              <finalName>source</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/assembly/site.xml</descriptors>
              <finalName>pwv-nodes-${project.version}</finalName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <!-- The last line of releases that runs on Maven 3.8. -->
        <version>3.0.5</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <append>false</append>
              <compress>false</compress>
              <additionalArgs>-metadataRepositoryName "PWV Nodes" -artifactRepositoryName "PWV Nodes"</additionalArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
