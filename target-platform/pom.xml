<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pepgraph</groupId>
    <artifactId>pepgraph</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>target-platform</artifactId>
  <packaging>pom</packaging>
  <name>Pepgraph target platform</name>
  <description>
    The parent of every Tycho module. The default target is the dependencies below: our own bundles,
    their libraries and the KNIME declarations. A target file puts a real KNIME in the latter's place.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.pepgraph</groupId>
      <artifactId>org.pepgraph.steps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pepgraph</groupId>
      <artifactId>knime-declarations</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <pomDependencies>consider</pomDependencies>
          <environments>
            <environment>
              <os>linux</os>
              <ws>gtk</ws>
              <arch>x86_64</arch>
            </environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>knime-site</id>
      <activation>
        <property>
          <name>knime.site</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <target>
                <file>${pepgraph.root}/target-platform/knime-site.target</file>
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
    </profile>
  </profiles>
</project>
