<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsedespeckle</groupId>
    <artifactId>snap-sparse-despeckle-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-sparse-despeckle-op</artifactId>
  <name>Sparse Despeckle: operator</name>
  <description>The GPF operator: bands, tiles and metadata in and out of core.</description>

  <dependencies>
    <dependency>
      <groupId>org.sparsedespeckle</groupId>
      <artifactId>snap-sparse-despeckle-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/provider/*.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- SNAP 11 loads the provider too, on Java 11. -->
          <execution>
            <id>provider</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>11</release>
              <includes>
                <include>**/provider/*.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>org.sparsedespeckle:snap-api</classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Naming the profile snap switches this one off. -->
    <profile>
      <id>signatures</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.sparsedespeckle</groupId>
          <artifactId>snap-api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>snap</id>
      <dependencies>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-core</artifactId>
          <version>${snap.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-gpf</artifactId>
          <version>${snap.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.esa.snap</groupId>
          <artifactId>snap-geotiff</artifactId>
          <version>${snap.version}</version>
          <scope>test</scope>
        </dependency>
        <!-- Only so that it is built first, for SnapApiIT. -->
        <dependency>
          <groupId>org.sparsedespeckle</groupId>
          <artifactId>snap-api</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
