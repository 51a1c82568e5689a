<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pepgraph</groupId>
    <artifactId>target-platform</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../target-platform/pom.xml</relativePath>
  </parent>

  <artifactId>org.pepgraph.knime</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Pepgraph KNIME nodes</name>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>lint</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- Error Prone needs javac, which Tycho does not use. These classes are thrown away. -->
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
