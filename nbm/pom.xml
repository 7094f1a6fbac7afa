<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsedespeckle</groupId>
    <artifactId>snap-sparse-despeckle-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-sparse-despeckle</artifactId>
  <name>Sparse Despeckle: plugin</name>
  <description>Core, operator and desktop as one jar in one .nbm.</description>

  <dependencies>
    <dependency>
      <groupId>org.sparsedespeckle</groupId>
      <artifactId>snap-sparse-despeckle-ui</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <!-- No version in the name, so that target never holds a second, older .nbm. -->
    <finalName>sparse-despeckle</finalName>
    <resources>
      <resource>
        <directory>${project.basedir}/..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Else the last build's merged jar, with its old classes, is merged again. -->
          <forceCreation>true</forceCreation>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestFile>src/main/nbm/manifest.mf</manifestFile>
            <manifestEntries>
              <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
              <OpenIDE-Module-Implementation-Version>${project.version}</OpenIDE-Module-Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- No libraries: a copy here would replace SNAP's own throughout gpt. -->
              <artifactSet>
                <includes>
                  <include>org.sparsedespeckle:snap-sparse-despeckle-*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>org.sparsedespeckle:snap-sparse-despeckle-*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>14.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>nbm</goal>
            </goals>
            <configuration>
              <!-- It must sort before org.netbeans: see PackageIT. -->
              <codeNameBase>despeckle.sparse.snap</codeNameBase>
              <!-- The default folder would keep a second copy of the .nbm. -->
              <nbmBuildDir>${project.build.directory}</nbmBuildDir>
              <author>Sparse Despeckle for SNAP</author>
              <licenseName>GPL-3.0</licenseName>
              <licenseFile>${project.basedir}/../LICENSE</licenseFile>
              <requiresRestart>true</requiresRestart>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
