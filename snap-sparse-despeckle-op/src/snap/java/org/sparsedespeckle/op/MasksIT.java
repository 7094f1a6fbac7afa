package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.op.Scenes.ALIAS;
import static org.sparsedespeckle.op.Scenes.HEIGHT;
import static org.sparsedespeckle.op.Scenes.WIDTH;
import static org.sparsedespeckle.op.Scenes.add;
import static org.sparsedespeckle.op.Scenes.calibrated;
import static org.sparsedespeckle.op.Scenes.despeckle;
import static org.sparsedespeckle.op.Scenes.gpt;
import static org.sparsedespeckle.op.Scenes.pixels;
import static org.sparsedespeckle.op.Scenes.speckle;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.esa.snap.core.datamodel.Mask;
import org.esa.snap.core.datamodel.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.op.internal.Pixels;

/** A mask follows the filtered bands, or the log says that it is gone. */
class MasksIT {
  private final Product source = calibrated(WIDTH, HEIGHT);

  @Test
  void masksOnVirtualBandsFollowTheFilteredOnes(@TempDir Path folder) throws Exception {
    source.addBand("Intensity_VV", "1 * Sigma0_VV").setUnit("intensity");
    source.addBand("Sigma0_VV_db", "10 * log10(Intensity_VV)").setUnit("intensity_db");
    source.addBand("Amplitude_VV", "sqrt(Sigma0_VV)").setUnit("amplitude");
    source.addMask("dark", "Sigma0_VV_db < -10", "", Color.BLUE, 0.5);
    source.addMask("nested", "dark && Sigma0_VV > 0", "", Color.BLUE, 0.5);
    Mask range = source.addMask("range", Mask.RangeType.INSTANCE);
    Mask.RangeType.setRasterName(range, "Sigma0_VV_db");
    Mask.RangeType.setMinimum(range, -99);
    Mask.RangeType.setMaximum(range, -10);
    try (Product result = gpt(folder, source, ALIAS)) {
      assertThat(result.getBandNames())
          .containsExactly("Sigma0_VV", "Intensity_VV", "Sigma0_VV_db");
      float[] filtered = pixels(result, "Sigma0_VV");
      double[] expected = new double[filtered.length];
      Arrays.setAll(expected, i -> filtered[i] < 0.1 ? 255 : 0);
      for (String name : new String[] {"dark", "nested", "range"}) {
        assertThat(Pixels.stored(result.getMaskGroup().get(name), new Region(0, 0, WIDTH, HEIGHT)))
            .contains(0, 255)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aMaskOnABandThatIsLeftOutIsNamed() {
    add(source, "Sigma0_VH", "intensity", speckle(0.01));
    source.addBand("Sigma0_VH_db", "10 * log10(Sigma0_VH)").setUnit("intensity_db");
    source.addMask("water", "Sigma0_VH_db < -20", "", Color.BLUE, 0.5);
    try (Log log = new Log()) {
      Product result = despeckle(source, Map.of("sourceBands", "Sigma0_VV"));
      assertThat(result.getBandNames()).containsExactly("Sigma0_VV");
      assertThat(log.linesWith("water: the mask is left out")).hasSize(1);
    }
  }
}
