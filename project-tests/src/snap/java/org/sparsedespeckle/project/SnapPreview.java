package org.sparsedespeckle.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Report;
import org.sparsedespeckle.ui.form.Entries;
import org.sparsedespeckle.ui.preview.PreviewRun;
import org.sparsedespeckle.ui.source.ProductSource;

/** The panel's preview, with a crop as large as the image. */
final class SnapPreview implements FrontEnd {
  @Override
  public Answer run(Path file, Map<String, String> parameters) throws IOException {
    try (Product source = ProductIO.readProduct(file.toFile())) {
      PreviewRun preview =
          new PreviewRun(
              new ProductSource(source, false), Entries.from(parameters).order(), () -> {});
      Plan plan = preview.run().plan();
      return new Answer(
          preview.run().report().get(0).stream().map(Report.Line::toString).toList(),
          plan.titles().stream()
              .flatMap(title -> preview.pixels(title, plan.image(), () -> {}).stream())
              .toList());
    } catch (BadInputException e) {
      return Answer.refused(e.getMessage());
    }
  }

  @Override
  public boolean omitsCopies() {
    return true;
  }
}
