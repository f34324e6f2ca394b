<?xml version="1.0" encoding="UTF-8"?>
<!-- The sources of the modules whose classes pom.xml copies into this artifact. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>sources</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/java</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../runtime/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../store/model/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../engine/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../stdlib/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../stdlib/src/main/prolog</directory>
      <outputDirectory>prolog</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
