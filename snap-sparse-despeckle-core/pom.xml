<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sparsedespeckle</groupId>
    <artifactId>snap-sparse-despeckle-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>snap-sparse-despeckle-core</artifactId>
  <name>Sparse Despeckle: core</name>
  <description>The whole method on flat float arrays.</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
  </dependencies>
</project>
