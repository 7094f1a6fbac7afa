package org.sparsedespeckle.op.tiles;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A scratch file of floats. Thread-safe. Where the system allows, it loses its name at once, so
 * that not even a killed process leaves it behind. It has no channel, which an interrupt would
 * close.
 */
final class BlockFile implements AutoCloseable {
  private final File name;
  private final RandomAccessFile file;
  private final boolean nameless;
  private final long room;

  BlockFile(Path folder) {
    try {
      name = Files.createTempFile(folder, "sparse-despeckle", ".tmp").toFile();
      file = new RandomAccessFile(name, "rw");
    } catch (IOException e) {
      throw failure(folder, e);
    }
    room = name.getUsableSpace() / 2 / Float.BYTES;
    nameless = name.delete();
    if (!nameless) {
      name.deleteOnExit();
    }
  }

  /** Returns how many floats fill half of what was free on the disk. */
  long room() {
    return room;
  }

  synchronized void write(long index, float[] samples) {
    byte[] bytes = new byte[samples.length * Float.BYTES];
    floats(bytes).put(samples);
    try {
      file.seek(index * Float.BYTES);
      file.write(bytes);
    } catch (IOException e) {
      throw failure(name.getParentFile().toPath(), e);
    }
  }

  synchronized float[] read(long index, int count) {
    byte[] bytes = new byte[count * Float.BYTES];
    try {
      file.seek(index * Float.BYTES);
      file.readFully(bytes);
    } catch (IOException e) {
      throw failure(name.getParentFile().toPath(), e);
    }
    float[] samples = new float[count];
    floats(bytes).get(samples);
    return samples;
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
      if (!nameless) {
        Files.deleteIfExists(name.toPath());
      }
    } catch (IOException e) {
      throw failure(name.getParentFile().toPath(), e);
    }
  }

  private static FloatBuffer floats(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer();
  }

  private static UncheckedIOException failure(Path folder, IOException cause) {
    return new UncheckedIOException(
        "Filtering bands together cannot use a scratch file in "
            + folder
            + " ("
            + cause
            + "): make room there, or name another folder with -Djava.io.tmpdir.",
        cause);
  }
}
