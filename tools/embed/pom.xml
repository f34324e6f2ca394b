<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aevum</groupId>
    <artifactId>aevum-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>aevum</artifactId>
  <description>The one dependency of a program that embeds a rule base.</description>

  <dependencies>
    <!-- These are copied in, below, so a dependent project must not get them again. -->
    <dependency>
      <groupId>dev.aevum</groupId>
      <artifactId>aevum-stdlib</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <!-- Folders and not jars, so that a build that stops before packaging works too. -->
    <resources>
      <resource>
        <directory>../../runtime/target/classes</directory>
      </resource>
      <resource>
        <directory>../../store/model/target/classes</directory>
      </resource>
      <resource>
        <directory>../../engine/target/classes</directory>
      </resource>
      <resource>
        <directory>../../stdlib/target/classes</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-deleted-classes</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                </fileset>
                <!-- The compiler would delete the copies as outputs of its last run. -->
                <fileset>
                  <directory>${project.build.directory}/maven-status</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The source and Javadoc jars. They take time, so they are made only on request. -->
    <profile>
      <id>sources</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/sources.xml</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <sourcepath>${project.basedir}/../../engine/src/main/java</sourcepath>
                  <sourceFileIncludes>
                    <include>dev/aevum/api/*.java</include>
                  </sourceFileIncludes>
                  <legacyMode>true</legacyMode>
                  <doclint>all,-missing</doclint>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <doctitle>Aevum ${project.version}</doctitle>
                  <bottom>Aevum ${project.version}</bottom>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
