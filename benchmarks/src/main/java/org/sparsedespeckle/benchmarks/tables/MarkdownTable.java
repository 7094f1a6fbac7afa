package org.sparsedespeckle.benchmarks.tables;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A table that prints each row as it comes, since a row can take minutes. */
final class MarkdownTable {
  private final PrintWriter out;

  /** Prints a caption and the header. */
  MarkdownTable(PrintWriter out, String caption, List<String> columns) {
    this.out = out;
    out.println();
    out.println(escape(caption));
    out.println();
    row(columns);
    out.println("|" + String.join("|", Collections.nCopies(columns.size(), "---")) + "|");
    out.flush();
  }

  void row(List<String> cells) {
    out.println(
        cells.stream().map(MarkdownTable::escape).collect(Collectors.joining(" | ", "| ", " |")));
    out.flush();
  }

  private static String escape(String text) {
    return text.replaceAll("\\p{Cc}", " ").replaceAll("[\\\\|<*`\\[&]", "\\\\$0");
  }
}
