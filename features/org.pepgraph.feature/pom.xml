<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pepgraph</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../target-platform/pom.xml</relativePath>
  </parent>

  <artifactId>org.pepgraph.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Pepgraph feature</name>

  <dependencies>
    <dependency>
      <!-- Tells Maven what Tycho reads from the XML beside this file, so that -am works. -->
      <groupId>org.pepgraph</groupId>
      <artifactId>org.pepgraph.knime</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
