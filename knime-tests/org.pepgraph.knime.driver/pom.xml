<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pepgraph</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../target-platform/pom.xml</relativePath>
  </parent>

  <artifactId>org.pepgraph.knime.driver</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Pepgraph KNIME test driver</name>
  <description>Runs inside an installed KNIME and does there what the tests ask. Never shipped.</description>

  <build>
    <finalName>driver</finalName>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <target>
            <file>${pepgraph.root}/target-platform/installation.target</file>
          </target>
          <filters>
            <filter>
              <type>eclipse-plugin</type>
              <id>org.knime.core</id>
              <version>5.4.0.declarations</version>
              <removeAll/>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- A newer KNIME resolves only for Java 21, which Tycho knows only when it runs on that. -->
      <id>newer-java</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <executionEnvironment>JavaSE-21</executionEnvironment>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
