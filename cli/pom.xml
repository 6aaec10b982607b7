<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.colonnade</groupId>
    <artifactId>colonnade</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cli</artifactId>
  <description>The command line</description>

  <properties>
    <javadoc.hidden>none</javadoc.hidden>
    <javadoc.lint>none</javadoc.lint>
    <maven.build.timestamp.format>yyyy-MM-dd HH:mm:ss.SSS Z</maven.build.timestamp.format>
    <dist>${project.build.directory}/dist</dist>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.colonnade</groupId>
      <artifactId>hybrid</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.colonnade</groupId>
      <artifactId>dp-pricing</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <!-- Inlined into HTML pages. Its one bundle holds all the modules that it depends on. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>7.9.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes><include>**/version.txt</include></includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes><exclude>**/version.txt</exclude></excludes>
      </resource>
    </resources>
    <plugins>
      <!-- target/dist: the jars and the launchers, which run anywhere without Maven. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>dist</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- Replaced, never overwritten: a running JVM keeps the jars that it has open. -->
                <delete dir="${dist}"/>
                <copy todir="${dist}/lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <copy file="${project.build.directory}/${project.build.finalName}.jar"
                      tofile="${dist}/lib/cli.jar"/>
                <copy todir="${dist}">
                  <fileset dir="${project.basedir}/src/main/dist"/>
                  <fileset dir="${project.basedir}/.." includes="colonnade colonnade.cmd LICENSE"/>
                </copy>
                <chmod file="${dist}/colonnade" perm="755"/>
                <!-- Dated from the build's start, so that an edit during it counts as newer. -->
                <touch file="${dist}/built" datetime="${maven.build.timestamp}"
                       pattern="${maven.build.timestamp.format}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>concert</id>
      <activation><property><name>cplex.jar</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>cplex</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><copy file="${cplex.jar}" tofile="${dist}/lib/cplex.jar"/></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>release</id>
      <properties>
        <archive.name>colonnade-${project.version}</archive.name>
        <archive.path>${project.build.directory}/${archive.name}</archive.path>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>archives</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <tar destfile="${archive.path}.tar" longfile="posix">
                      <tarfileset dir="${dist}" prefix="${archive.name}" includes="colonnade" filemode="755"/>
                      <tarfileset dir="${dist}" prefix="${archive.name}" excludes="colonnade built *.jsa lib/cplex.jar"/>
                      <tarfileset dir="${project.basedir}/.." prefix="${archive.name}"
                                  includes="README.md docs/** instances/examples/**"/>
                    </tar>
                    <gzip src="${archive.path}.tar" destfile="${archive.path}.tar.gz"/>
                    <zip destfile="${archive.path}.zip"><tarfileset src="${archive.path}.tar"/></zip>
                    <delete file="${archive.path}.tar"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
