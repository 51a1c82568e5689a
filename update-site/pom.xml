<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pepgraph</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../target-platform/pom.xml</relativePath>
  </parent>

  <artifactId>pepgraph-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Pepgraph update site</name>

  <dependencies>
    <dependency>
      <!-- Tells Maven what Tycho reads from the XML beside this file, so that -am works. -->
      <groupId>org.pepgraph</groupId>
      <artifactId>org.pepgraph.feature</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>pepgraph-update-site</finalName>
  </build>
</project>
