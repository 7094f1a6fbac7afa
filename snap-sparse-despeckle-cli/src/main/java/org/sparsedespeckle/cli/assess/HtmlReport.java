package org.sparsedespeckle.cli.assess;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sparsedespeckle.cli.text.Numbers;
import org.sparsedespeckle.core.Region;

/** The findings as one page that loads nothing else. The template escapes all text. */
final class HtmlReport {
  private static final int DETAIL = 400;

  private HtmlReport() {}

  static String html(Assessment result) throws IOException {
    Region image = result.noisy().channel().bounds();
    List<View> views = new ArrayList<>(List.of(View.of("Whole image", result, image)));
    if (Math.max(image.width(), image.height()) > View.MAX_SIDE) {
      Region detail = around(result.window().region(), image);
      views.add(View.of("Detail at " + WindowOption.format(detail), result, detail));
    }
    Map<String, Object> model =
        Map.of(
            "name", String.valueOf(result.filtered().input().path().getFileName()),
            "facts", Table.facts(result),
            "rows", Table.rows(result),
            "notes", result.notes(),
            "views", views,
            "looks", Numbers.looks(result.looks()),
            "histogram", RatioHistogram.of(result.whole().ratio(), result.looks()));
    try (InputStream template =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      String text = new String(template.readAllBytes(), StandardCharsets.UTF_8);
      return Mustache.compiler().emptyStringIsFalse(true).compile(text).execute(model);
    }
  }

  private static Region around(Region window, Region image) {
    int x = Math.min(window.x() + (window.width() - DETAIL) / 2, image.width() - DETAIL);
    int y = Math.min(window.y() + (window.height() - DETAIL) / 2, image.height() - DETAIL);
    return new Region(Math.max(x, 0), Math.max(y, 0), DETAIL, DETAIL).intersect(image);
  }
}
