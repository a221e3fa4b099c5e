<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openguide</groupId>
    <artifactId>openguide</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>benchmark</artifactId>
  <description>Episodes, metrics and reports.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>inference</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>service-nlu</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>service-mapping</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>service-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openguide</groupId>
      <artifactId>service-robot-gateway</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
