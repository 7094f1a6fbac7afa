package org.sparsedespeckle.benchmarks.tables;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.simulation.Scene;

/**
 * Writes the simulated scene as a polarimetric SLC in BEAM-DIMAP, with what SNAP's filters ask for.
 */
final class SlcProduct {
  /** The correlation of HH with VV, and of HV with VH. */
  private static final double CO_POLAR = 0.6;

  private static final double CROSS_POLAR = 0.95;

  /** The amplitude of a cross-polar channel over that of a co-polar one. */
  private static final double CROSS_LEVEL = 0.4;

  private SlcProduct() {}

  /** Writes {@code slc.dim}, which the path must name, and its folder of samples. */
  static void write(Path dim, int side, List<String> channels) throws IOException {
    Path data = Files.createDirectories(dim.resolveSibling("slc.data"));
    StringBuilder files = new StringBuilder();
    StringBuilder bands = new StringBuilder();
    for (int band = 0; band < 2 * channels.size(); band++) {
      String channel = channels.get(band / 2);
      String name = (band % 2 == 0 ? "i_" : "q_") + channel;
      writeSamples(data.resolve(name + ".img"), side, channel.charAt(0) != channel.charAt(1), band);
      Files.writeString(
          data.resolve(name + ".hdr"),
          "ENVI\nsamples = "
              + side
              + "\nlines = "
              + side
              + "\nbands = 1\ndata type = 4\nbyte order = 1\n");
      files.append(
          """
          <Data_File><DATA_FILE_PATH href="slc.data/%s.hdr"/><BAND_INDEX>%s</BAND_INDEX></Data_File>
          """
              .formatted(name, band));
      bands.append(
          """
          <Spectral_Band_Info><BAND_INDEX>%s</BAND_INDEX><BAND_DESCRIPTION/><BAND_NAME>%s</BAND_NAME>
          <DATA_TYPE>float32</DATA_TYPE><PHYSICAL_UNIT>%s</PHYSICAL_UNIT></Spectral_Band_Info>
          """
              .formatted(band, name, band % 2 == 0 ? "real" : "imaginary"));
    }
    Files.writeString(
        dim,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <Dimap_Document name="slc.dim">
        <Dataset_Id><DATASET_NAME>slc</DATASET_NAME></Dataset_Id>
        <Production><PRODUCT_TYPE>SLC</PRODUCT_TYPE></Production>
        <Raster_Dimensions><NCOLS>%s</NCOLS><NROWS>%s</NROWS><NBANDS>%s</NBANDS></Raster_Dimensions>
        <Data_Access><DATA_FILE_FORMAT>ENVI</DATA_FILE_FORMAT>%s</Data_Access>
        <Image_Interpretation>%s</Image_Interpretation>
        <Dataset_Sources><MDElem name="metadata"><MDElem name="Abstracted_Metadata">
        <MDATTR name="SAMPLE_TYPE" type="ascii" mode="rw">COMPLEX</MDATTR>
        <MDATTR name="radar_frequency" type="float64" mode="rw">5405</MDATTR>
        </MDElem></MDElem></Dataset_Sources>
        </Dimap_Document>
        """
            .formatted(side, side, 2 * channels.size(), files, bands));
  }

  private static void writeSamples(Path file, int side, boolean cross, int band)
      throws IOException {
    Scene scene = new Scene(side, side, 1);
    SplittableRandom shared = new SplittableRandom(band % 2 + (cross ? 2 : 0));
    SplittableRandom own = new SplittableRandom(4 + band);
    double correlation = cross ? CROSS_POLAR : CO_POLAR;
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (int y = 0; y < side; y++) {
        for (float power : scene.read(new Region(0, y, side, 1))) {
          double field =
              Math.sqrt(correlation) * shared.nextGaussian()
                  + Math.sqrt(1 - correlation) * own.nextGaussian();
          out.writeFloat((float) (Math.sqrt(power / 2) * (cross ? CROSS_LEVEL : 1) * field));
        }
      }
    }
  }
}
