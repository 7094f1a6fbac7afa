package org.sparsedespeckle.nbm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the built package as SNAP's module system and gpt will meet it. */
class PackageIT {
  private static final String MODULE_JAR = "netbeans/modules/despeckle-sparse-snap.jar";
  private static final String UI = "org/sparsedespeckle/ui/";
  private static final String PROVIDER = "org/sparsedespeckle/op/provider/";
  private static final String SERVICES = "META-INF/services/org.esa.snap.core.gpf.OperatorSpi";
  private static final int JAVA_11 = 55;
  private static final int JAVA_17 = 61;

  /** The module that exports each package in SNAP 12 to 14. The longest prefix counts. */
  private static final Map<String, String> EXPORTERS =
      Map.of(
          "com.bc.ceres.binding.", "org.esa.snap.ceres.binding",
          "com.bc.ceres.core.", "org.esa.snap.ceres.core",
          "com.bc.ceres.multilevel.", "org.esa.snap.ceres.jai",
          "javax.media.jai.", "org.esa.snap.ceres.jai",
          "org.ejml.", "org.esa.snap.snap.core",
          "org.esa.snap.core.", "org.esa.snap.snap.core",
          "org.esa.snap.core.gpf.", "org.esa.snap.snap.gpf",
          "org.esa.snap.graphbuilder.", "org.esa.snap.snap.graph.builder",
          "org.esa.snap.ui.", "org.esa.snap.snap.ui");

  private static Map<String, byte[]> nbm;
  private static Map<String, byte[]> jar;
  private static Attributes manifest;
  private static List<Use> uses;

  private record Use(String user, String used, boolean outsideJdk) {}

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws IOException {
    nbm = unzip(Files.readAllBytes(Path.of("target", "sparse-despeckle.nbm")));
    jar = unzip(nbm.get(MODULE_JAR));
    manifest =
        new Manifest(new ByteArrayInputStream(jar.get("META-INF/MANIFEST.MF"))).getMainAttributes();
    uses = classesUsedBy(Files.write(scratch.resolve("module.jar"), nbm.get(MODULE_JAR)));
  }

  @Test
  void thereIsOneNbmWithOneJar() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("target"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".nbm"))).hasSize(1);
    }
    assertThat(nbm.keySet()).filteredOn(name -> name.endsWith(".jar")).containsExactly(MODULE_JAR);
    assertThat(manifest.getValue("Class-Path")).isNull();
  }

  @Test
  void holdsOnlyOurOwnClassesForJava17() {
    assertThat(jar.keySet())
        .contains("org/sparsedespeckle/core/Despeckler.class")
        .filteredOn(name -> name.endsWith(".class"))
        .allMatch(name -> name.matches("org/sparsedespeckle/(core|engine|op|ui)/.*"))
        .allMatch(name -> name.startsWith(PROVIDER) || version(name) == JAVA_17);
  }

  /** A bundled copy would replace SNAP's throughout gpt. */
  @Test
  void usesSnapsOwnEjmlFromOneClass() {
    assertThat(jar.keySet()).noneMatch(name -> name.matches("(org/ejml|pabeles)/.*"));
    assertThat(uses)
        .filteredOn(use -> use.used().startsWith("org.ejml."))
        .extracting(Use::user)
        .containsOnly("org.sparsedespeckle.core.internal.coding.SvdDictionary");
  }

  /** SNAP 11 shares the user folder, and its gpt stops at a provider that it cannot load. */
  @Test
  void theProviderLoadsOnJava11() {
    assertThat(jar.keySet())
        .filteredOn(name -> name.startsWith(PROVIDER) && name.endsWith(".class"))
        .containsAll(providers())
        .allMatch(name -> version(name) == JAVA_11);
    assertThat(uses)
        .filteredOn(use -> classFile(use.user()).startsWith(PROVIDER))
        .extracting(use -> classFile(use.used()))
        .isNotEmpty()
        .allMatch(used -> used.startsWith(PROVIDER) || !used.startsWith("org/sparsedespeckle/"));
  }

  private static List<String> providers() {
    return text(SERVICES).lines().map(PackageIT::classFile).toList();
  }

  private static int version(String classFile) {
    return ByteBuffer.wrap(jar.get(classFile)).getShort(6);
  }

  @Test
  void showsLicenceAndDescriptionAndAsksForARestart() {
    assertThat(new String(nbm.get("Info/info.xml"), UTF_8))
        .contains("codenamebase=\"despeckle.sparse.snap\"", "needsrestart=\"true\"")
        .contains("GNU GENERAL PUBLIC LICENSE", "OpenIDE-Module-Long-Description=");
    assertThat(text("META-INF/LICENSE")).contains("GNU GENERAL PUBLIC LICENSE");
  }

  /**
   * NetBeans orders layers by code name, and puts a module's dependencies behind it. A later name
   * would put SNAP's layers behind NetBeans' own, and so replace the user's toolbars.
   */
  @Test
  void theCodeNameSortsBeforeSnapsAndNetBeansOwn() {
    assertThat(manifest.getValue("OpenIDE-Module")).isLessThan("eu.esa");
  }

  @Test
  void declaresExactlyTheModulesThatItUsesFromSnap12On() {
    Set<String> needed =
        uses.stream()
            .filter(Use::outsideJdk)
            .map(use -> exporter(use.used()) + " > 12.0.0")
            .collect(Collectors.toSet());
    assertThat(manifest.getValue("OpenIDE-Module-Module-Dependencies").split(", *"))
        .containsExactlyInAnyOrderElementsOf(needed);
  }

  @Test
  void theOperatorNeedsNothingOfTheDesktop() {
    assertThat(uses)
        .filteredOn(use -> !use.user().startsWith("org.sparsedespeckle.ui."))
        .isNotEmpty()
        .noneMatch(
            use ->
                use.used()
                    .matches(
                        "(javax.swing|org.sparsedespeckle.ui|org.esa.snap.(ui|graphbuilder))\\..*"));
  }

  @Test
  void registersTheOperatorsAndTheirPanel() {
    String layer = text(manifest.getValue("OpenIDE-Module-Layer"));
    String panel = first(layer, "\"operatorUIClass\" stringvalue=\"(.*?)\"");
    assertThat(jar).containsKey(classFile(panel));
    assertThat(providers()).hasSize(2).allMatch(jar::containsKey);
    assertThat(text("org/sparsedespeckle/op/PolarimetricDespeckleOp.class"))
        .contains(first(layer, "\"operatorName\" stringvalue=\"(Polarimetric.*?)\""));
    assertThat(text("org/sparsedespeckle/op/SparseDespeckleOp.class"))
        .contains(first(layer, "\"operatorName\" stringvalue=\"(.*?)\""));
  }

  @Test
  void eachHelpButtonLeadsToItsPage() {
    leadsTo("sparse", "Which preset");
    leadsTo("polarimetric", "Pauli");
  }

  private static void leadsTo(String startOfId, String words) {
    String layer = text(UI + "layer.xml");
    String helpId = first(layer, "\"helpId\" stringvalue=\"(" + startOfId + ".*?)\"");
    assertThat(text(UI + "SparseDespeckleUi.class")).contains(helpId);
    String helpSet = text(first(text(UI + first(layer, " url=\"(.*?)\"")), "nbdocs:/(.*?)\""));
    String map = text(UI + "help/" + first(helpSet, "location=\"(.*?)\""));
    assertThat(text(UI + "help/" + first(map, "target=\"" + helpId + "\" url=\"(.*?)\"")))
        .contains(words);
    assertThat(text(UI + "help/" + first(helpSet, "<data>(.*?)<"))).contains(helpId);
    assertThat(jar).containsKey(UI + "help/" + first(helpSet, "<data engine.*?>(.*?)<") + "/TMAP");
  }

  private static String exporter(String className) {
    return EXPORTERS.keySet().stream()
        .filter(className::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(EXPORTERS::get)
        .orElse("a module for " + className);
  }

  private static List<Use> classesUsedBy(Path file) {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:class", file.toString());
    assertThat(status).as(report.toString()).isZero();
    return Pattern.compile("(?m)^ +(\\S+) +-> (\\S+) +(.*)$")
        .matcher(report.toString())
        .results()
        // Annotations that are missing at run time are ignored.
        .filter(line -> !line.group(2).startsWith("org.jspecify."))
        .map(
            line ->
                new Use(
                    line.group(1),
                    line.group(2),
                    !line.group(3).matches("(java|jdk)\\..*")
                        && !line.group(2).matches("(org.sparsedespeckle|jdk)\\..*")))
        .toList();
  }

  private static String classFile(String className) {
    return className.replace('.', '/') + ".class";
  }

  private static String first(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static String text(String entry) {
    assertThat(jar).containsKey(entry);
    return new String(jar.get(entry), UTF_8);
  }

  private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }
}
