package org.sparsedespeckle.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.util.SystemUtils;

/** The operator, on a file that SNAP reads. */
final class SnapOperator extends Handler implements FrontEnd {
  private static final String PREFIX = "Sparse-Despeckle: ";

  private final List<String> lines = new ArrayList<>();

  @Override
  public Answer run(Path file, Map<String, String> parameters) throws IOException {
    SystemUtils.LOG.addHandler(this);
    try (Product source = ProductIO.readProduct(file.toFile());
        Product result = GPF.createProduct("Sparse-Despeckle", new HashMap<>(parameters), source)) {
      List<float[]> bands = new ArrayList<>();
      for (Band band : result.getBands()) {
        float[] samples = band.readPixels(0, 0, Datasets.WIDTH, Datasets.HEIGHT, (float[]) null);
        for (int i = 0; band.isNoDataValueUsed() && i < samples.length; i++) {
          samples[i] = samples[i] == band.getNoDataValue() ? Float.NaN : samples[i];
        }
        bands.add(samples);
      }
      return new Answer(lines, bands);
    } catch (OperatorException e) {
      return Answer.refused(e.getMessage());
    } finally {
      SystemUtils.LOG.removeHandler(this);
    }
  }

  @Override
  public synchronized void publish(LogRecord record) {
    if (String.valueOf(record.getMessage()).startsWith(PREFIX)) {
      lines.add(record.getMessage().substring(PREFIX.length()));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
