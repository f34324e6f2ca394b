<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aevum</groupId>
    <artifactId>aevum-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>aevum-compiler</artifactId>
  <description>Source to extended WAM to JVM classes.</description>

  <dependencies>
    <dependency>
      <groupId>dev.aevum</groupId>
      <artifactId>aevum-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.aevum</groupId>
      <artifactId>aevum-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
