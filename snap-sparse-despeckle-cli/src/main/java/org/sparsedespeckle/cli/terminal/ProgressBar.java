package org.sparsedespeckle.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import org.sparsedespeckle.formats.disk.OutputFile;
import picocli.CommandLine;

/** One line that shows the share of the work done and the time left. Thread-safe. */
public final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 30;

  private final PrintWriter terminal;
  private final long total;
  private final long start = System.nanoTime();
  private final boolean visible;
  private long done;
  private String line = "";
  private boolean closed;

  public ProgressBar(PrintWriter terminal, long total, boolean visible) {
    this.terminal = terminal;
    this.total = total;
    this.visible = visible;
    advance(0);
  }

  /**
   * Starts a bar on standard error, which stays silent unless that is a terminal, and under
   * --quiet.
   */
  public static ProgressBar start(CommandLine command, long total) {
    boolean quiet = command.getParseResult().matchedOptionValue("--quiet", false);
    return new ProgressBar(command.getErr(), total, !quiet && onTerminal());
  }

  /** The launcher knows about standard error. Java knows only about standard input and output. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal is not in Java 17.
  private static boolean onTerminal() {
    String told = System.getProperty("despeckle.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    Console console = System.console();
    try {
      // From Java 22 there can be a console with no terminal, and this method to tell.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Counts more work as done. */
  public synchronized void advance(long amount) {
    done += amount;
    if (!visible || closed) {
      return;
    }
    int cells = (int) (CELLS * Math.min(done, total) / total);
    String bar = "[" + "#".repeat(cells) + "-".repeat(CELLS - cells) + "] ";
    String left = "";
    if (done > 0) {
      long seconds = Math.round((System.nanoTime() - start) / 1e9 * (total - done) / done);
      left = String.format(Locale.ROOT, ", %d:%02d left", seconds / 60, seconds % 60);
    }
    show(bar + 100 * done / total + " %" + left);
  }

  /** A piece of the work, whose own progress is known as shares of it. */
  public final class Part {
    private final long size;
    private double share;

    private Part(long size) {
      this.size = size;
    }

    public synchronized void advance(double more) {
      long before = (long) (share * size);
      share = Math.min(share + more, 1);
      ProgressBar.this.advance((long) (share * size) - before);
    }

    public void complete() {
      advance(1);
    }

    public synchronized void undo() {
      advance(-share);
    }
  }

  public Part part(long size) {
    return new Part(size);
  }

  /** Prints a line above the bar. Names come from files, and must not steer the terminal. */
  public synchronized void println(PrintWriter stream, String text) {
    String shown = line;
    show("");
    stream.println(text.replaceAll("\\p{Cc}", " "));
    stream.flush();
    show(shown);
  }

  private void show(String text) {
    if (!text.equals(line) && !OutputFile.interrupted()) {
      terminal.print("\r" + text + " ".repeat(Math.max(line.length() - text.length(), 0)) + "\r");
      terminal.flush();
      line = text;
    }
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    closed = true;
    show("");
  }
}
