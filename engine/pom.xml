<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aevum</groupId>
    <artifactId>aevum-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>aevum-engine</artifactId>
  <description>What runs on the machine: reading, the database, tabling, periods, explanations; and the API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.aevum</groupId>
      <artifactId>aevum-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.aevum</groupId>
      <artifactId>aevum-store-model</artifactId>
    </dependency>
  </dependencies>
</project>
