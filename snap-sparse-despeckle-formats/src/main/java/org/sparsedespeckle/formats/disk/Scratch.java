package org.sparsedespeckle.formats.disk;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Room for uncompressed pixels: the heap for a small image, else a file with no name, which the
 * system caches as it can and removes however the process ends. Thread-safe once all room is
 * reserved.
 *
 * <p>One row of the filter's tiles on a Sentinel-1 scene touches 120 MB of strips, so a cache on a
 * small heap would decode each strip again for every tile.
 */
public final class Scratch implements Closeable {
  private static final long MAX_MEMORY = Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 16);

  private final Path folder;
  private final long maxMemory;
  private long size;
  private byte @Nullable [] bytes;
  private @Nullable FileChannel channel;

  /** Makes one of so many that are in use at once, and share the heap that one alone may take. */
  public Scratch(Path folder, int sharing) {
    maxMemory = MAX_MEMORY / sharing;
    this.folder = folder;
  }

  /** Returns the position of so many more bytes. Nothing is allocated until they are written. */
  public long reserve(long count) {
    size += count;
    return size - count;
  }

  public long memory() {
    return size <= maxMemory ? size : 0;
  }

  public void write(ByteBuffer from, long position) {
    if (size <= maxMemory) {
      from.get(bytes(), (int) position, from.remaining());
      return;
    }
    try {
      for (long at = position; from.hasRemaining(); ) {
        at += channel().write(from, at);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void read(ByteBuffer to, long position) {
    if (size <= maxMemory) {
      to.put(bytes(), (int) position, to.remaining());
      return;
    }
    try {
      for (long start = position - to.position(); to.hasRemaining(); ) {
        if (channel().read(to, start + to.position()) < 0) {
          throw new EOFException("it was cut");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized byte[] bytes() {
    if (bytes == null) {
      bytes = new byte[(int) size];
    }
    return bytes;
  }

  private synchronized FileChannel channel() throws IOException {
    if (channel == null) {
      Path path = folder.resolve(PartialFiles.name(folder));
      channel = FileChannel.open(path, CREATE_NEW, READ, WRITE, SPARSE, DELETE_ON_CLOSE);
    }
    return channel;
  }

  private UncheckedIOException failure(IOException cause) {
    String message =
        "Cannot keep uncompressed pixels in "
            + folder
            + " ("
            + OutputFile.reason(cause)
            + "): it needs "
            + OutputFile.megabytes(size)
            + " there until the run ends.";
    return new UncheckedIOException(new IOException(message, cause));
  }

  @Override
  public synchronized void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
