<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsedespeckle</groupId>
    <artifactId>snap-sparse-despeckle-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snap-sparse-despeckle-scenes</artifactId>
  <name>Sparse Despeckle: scenes</name>
  <description>Scenes with a known truth, for tests and benchmarks. Nothing ships them.</description>

  <dependencies>
    <dependency>
      <groupId>org.sparsedespeckle</groupId>
      <artifactId>snap-sparse-despeckle-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
