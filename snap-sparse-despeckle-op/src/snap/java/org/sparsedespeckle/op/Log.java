package org.sparsedespeckle.op;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.esa.snap.core.util.SystemUtils;

/** Collects SNAP's log while it is open. */
final class Log extends Handler implements AutoCloseable {
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final Level before = SystemUtils.LOG.getLevel();

  Log() {
    SystemUtils.LOG.addHandler(this);
    SystemUtils.LOG.setLevel(Level.FINE);
  }

  List<String> linesWith(String text) {
    return lines.stream().filter(line -> line.contains(text)).toList();
  }

  @Override
  public void publish(LogRecord record) {
    lines.add(String.valueOf(record.getMessage()));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    SystemUtils.LOG.removeHandler(this);
    SystemUtils.LOG.setLevel(before);
  }
}
