package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.byCore;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.product;
import static org.sparsedespeckle.op.Scenes.speckle;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.media.jai.JAI;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.gpf.internal.OperatorExecutor;
import org.esa.snap.core.gpf.main.GPT;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** Scenes of several tiles: no seams, and no tile computed twice, with a cache that holds none. */
class TilesIT {
  private static final int WIDE = 2 * Despeckler.tileSize() + 50;
  private static final int TALL = 60;
  private static final Map<String, Object> FAST = Map.of("preset", "fast");
  private static final Settings SETTINGS = Settings.defaults().with(Parameter.PRESET, "fast");

  @TempDir private Path folder;
  private long capacity;

  /** A source in strips of ten rows, which counts the strips that it makes. */
  private static final class Strips extends Operator {
    private final float[] samples = speckle(WIDE, TALL, 0.05);
    private final AtomicInteger made = new AtomicInteger();

    @Override
    public void initialize() {
      Product product = new Product("strips", "GRD", WIDE, TALL);
      product.setPreferredTileSize(WIDE, 10);
      product.addBand("s", ProductData.TYPE_FLOAT32).setUnit("intensity");
      setTargetProduct(product);
    }

    @Override
    public void computeTile(Band band, Tile tile, ProgressMonitor monitor) {
      made.incrementAndGet();
      tile.setSamples(
          Arrays.copyOfRange(samples, tile.getMinY() * WIDE, (tile.getMaxY() + 1) * WIDE));
    }
  }

  private final Strips strips = new Strips();

  @BeforeEach
  void emptyTheCache() {
    capacity = JAI.getDefaultInstance().getTileCache().getMemoryCapacity();
    JAI.getDefaultInstance().getTileCache().setMemoryCapacity(0);
  }

  @AfterEach
  void restoreTheCache() {
    JAI.getDefaultInstance().getTileCache().setMemoryCapacity(capacity);
  }

  private Operator operator(Map<String, Object> parameters, RenderingHints hints) {
    return GPF.getDefaultInstance()
        .createOperator(
            ALIAS, parameters, Map.of("sourceProduct", strips.getTargetProduct()), hints);
  }

  @Test
  void initializeReadsNoPixelAndSetsItsOwnTiles() {
    Product result = operator(FAST, null).getTargetProduct();
    assertThat(result.getPreferredTileSize())
        .isEqualTo(new Dimension(Despeckler.tileSize(), Despeckler.tileSize()));
    assertThat(strips.made).hasValue(0);
  }

  @Test
  void thinStripsComputeEachTileOnce() {
    Operator operator =
        operator(FAST, new RenderingHints(GPF.KEY_TILE_SIZE, new Dimension(WIDE, 1)));
    Band band = operator.getTargetProduct().getBand("s");
    band.getSourceImage().getData(new Rectangle(0, 0, WIDE, 1));
    int afterFirst = strips.made.get();
    for (int row = 1; row < TALL; row++) {
      band.getSourceImage().getData(new Rectangle(0, row, WIDE, 1));
    }
    assertThat(pixels(operator.getTargetProduct(), "s"))
        .isEqualTo(byCore(strips.samples, WIDE, SETTINGS));
    assertThat(strips.made).hasValue(afterFirst);
  }

  @Test
  void theRatioBandSharesItsTilesWithTheFilteredBand() {
    Product result =
        operator(Map.of("preset", "fast", "outputRatio", true), null).getTargetProduct();
    pixels(result, "s_ratio");
    int afterRatio = strips.made.get();
    pixels(result, "s");
    assertThat(strips.made).hasValue(afterRatio);
  }

  @Test
  void theFirstPassOfGptComputesNothing() {
    Operator operator = operator(FAST, null);
    operator.execute(ProgressMonitor.NULL);
    int afterMeasuring = strips.made.get();
    OperatorExecutor.create(operator).execute(ProgressMonitor.NULL);
    assertThat(strips.made).hasValue(afterMeasuring);
  }

  @Test
  void gptAndTheGraphGiveWhatCoreGivesForTheWholeImage() throws Exception {
    JAI.getDefaultInstance().getTileCache().setMemoryCapacity(capacity);
    int side = Despeckler.tileSize() + 30;
    Product source = calibrated(side, side);
    Path input = Files.createDirectory(folder.resolve("R&D one")).resolve("in.dim");
    ProductIO.writeProduct(source, input.toString(), "BEAM-DIMAP");
    String windows =
        Files.readString(Path.of("../graphs/despeckle.xml"))
            .replace("\n", "\r\n")
            .replace("balanced", "fast");
    Path graph = Files.writeString(folder.resolve("graph.xml"), windows);

    GPT.run(new String[] {ALIAS, "-Ppreset=fast", "-t", folder + "/a.dim", input.toString()});
    GPT.run(new String[] {graph.toString(), "-Pinput=" + input, "-Poutput=" + folder + "/b.dim"});

    float[] expected = byCore(speckle(side, side, 0.05), side, SETTINGS);
    for (String name : List.of("a.dim", "b.dim")) {
      try (Product result = ProductIO.readProduct(folder.resolve(name).toFile())) {
        assertThat(Arrays.mismatch(pixels(result, "Sigma0_VV"), expected)).as(name).isEqualTo(-1);
        assertThat(result.getMetadataRoot().getElement("Sparse_Despeckle").getElementNames())
            .containsExactly("Sigma0_VV");
      }
    }
  }
}
