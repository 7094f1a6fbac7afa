package org.sparsedespeckle.cli.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * Messages on two streams. Any thread may send, and one receives.
 *
 * <p>A message is the call's number, the length of its JSON and the count of its samples; the JSON;
 * the float32 samples; and {@link #MARK}. All numbers are little-endian. The mark also starts the
 * output, so that Python can tell what the JVM itself prints there.
 */
final class Wire {
  static final int MARK = 0x01F5D5FE;

  private static final Gson JSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .serializeSpecialFloatingPointValues()
          .create();

  private final DataInputStream in;
  private final OutputStream out;

  @SuppressWarnings("ArrayRecordComponent") // A message is handed on, and never compared.
  record Message(int call, String type, JsonElement body, float[] samples) {
    <T> T body(Class<T> form) {
      return JSON.fromJson(body, form);
    }
  }

  Wire(InputStream in, OutputStream out) {
    this.in = new DataInputStream(in);
    this.out = out;
  }

  void greet() {
    byte[] bytes = new byte[Integer.BYTES];
    view(bytes).putInt(MARK);
    write(bytes);
  }

  /** Returns the next message, or throws {@link java.io.EOFException} once Python has gone. */
  Message receive() throws IOException {
    ByteBuffer head = view(read(3 * Integer.BYTES));
    int call = head.getInt();
    String text = new String(read(head.getInt()), UTF_8);
    float[] samples = new float[head.getInt()];
    view(read(Math.multiplyExact(Float.BYTES, samples.length))).asFloatBuffer().get(samples);
    if (view(read(Integer.BYTES)).getInt() != MARK) {
      throw new IOException("A message is damaged.");
    }
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    return new Message(call, json.get("type").getAsString(), json.get("body"), samples);
  }

  void send(int call, String type, Object body, float... samples) {
    byte[] text = JSON.toJson(Map.of("type", type, "body", body)).getBytes(UTF_8);
    byte[] message = new byte[4 * Integer.BYTES + text.length + Float.BYTES * samples.length];
    ByteBuffer bytes = view(message);
    bytes.putInt(call).putInt(text.length).putInt(samples.length).put(text);
    bytes.asFloatBuffer().put(samples);
    bytes.putInt(message.length - Integer.BYTES, MARK);
    write(message);
  }

  private synchronized void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
