<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsedespeckle</groupId>
    <artifactId>snap-sparse-despeckle-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-sparse-despeckle-simulation</artifactId>
  <name>Sparse Despeckle: simulation</name>
  <description>The scene and the speckle of the commands demo and simulate.</description>

  <dependencies>
    <dependency>
      <groupId>org.sparsedespeckle</groupId>
      <artifactId>snap-sparse-despeckle-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
