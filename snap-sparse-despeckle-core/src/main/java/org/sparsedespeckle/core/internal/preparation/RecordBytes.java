package org.sparsedespeckle.core.internal.preparation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Turns records of plain values into bytes and back, under a checksum. Unlike Java's serialisation
 * it follows the declared types, so the bytes cannot choose a class.
 */
public final class RecordBytes {
  private RecordBytes() {}

  /** Writes the record's components in order, without their names. */
  public static byte[] write(Record record) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      write(record.getClass(), record, out);
      out.writeInt(checksum(bytes.toByteArray()));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #write} gave, or its first components. Damaged bytes give nothing. */
  public static <T extends Record> Optional<T> read(Class<T> type, byte[] bytes) {
    return read(type, bytes, 0);
  }

  /** Reads bytes whose checksum has the bits of a mark flipped. */
  static <T extends Record> Optional<T> read(Class<T> type, byte[] bytes, int mark) {
    byte[] body = Arrays.copyOf(bytes, Math.max(bytes.length - Integer.BYTES, 0));
    if (body.length == 0 || ByteBuffer.wrap(bytes).getInt(body.length) != (checksum(body) ^ mark)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          type.cast(read(type, new DataInputStream(new ByteArrayInputStream(body)))));
    } catch (IOException | ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  private static int checksum(byte[] body) {
    CRC32 sum = new CRC32();
    sum.update(body);
    return (int) sum.getValue();
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** Returns the type of what a list, an array or an optional holds. */
  private static Type item(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getActualTypeArguments()[0];
    }
    return raw(type).isArray() ? raw(type).getComponentType() : double.class;
  }

  private static void write(Type type, Object value, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Record) {
      for (RecordComponent component : raw(type).getRecordComponents()) {
        var accessor = component.getAccessor();
        accessor.setAccessible(true);
        write(component.getGenericType(), accessor.invoke(value), out);
      }
    } else if (value instanceof Number number) {
      out.writeDouble(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof String text) {
      out.writeUTF(text);
    } else if (value instanceof Enum<?> constant) {
      out.writeUTF(constant.name());
    } else {
      List<?> items = items(value);
      out.writeInt(items.size());
      for (Object item : items) {
        write(item(type), item, out);
      }
    }
  }

  private static List<?> items(Object value) {
    if (value instanceof List<?> list) {
      return list;
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof OptionalDouble optional) {
      return optional.stream().boxed().toList();
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  private static Object read(Type type, DataInputStream in)
      throws IOException, ReflectiveOperationException {
    Class<?> raw = raw(type);
    if (raw.isRecord()) {
      RecordComponent[] components = raw.getRecordComponents();
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = read(components[i].getGenericType(), in);
      }
      var constructor =
          raw.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } else if (raw.isEnum()) {
      return raw.getField(in.readUTF()).get(null);
    }
    return switch (raw.getSimpleName()) {
      case "double" -> Double.valueOf(in.readDouble());
      case "float" -> Float.valueOf((float) in.readDouble());
      case "int", "Integer" -> Integer.valueOf((int) in.readDouble());
      case "boolean" -> Boolean.valueOf(in.readBoolean());
      case "String" -> in.readUTF();
      default -> readItems(type, in);
    };
  }

  private static Object readItems(Type type, DataInputStream in)
      throws IOException, ReflectiveOperationException {
    List<Object> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(read(item(type), in));
    }
    if (raw(type).isArray()) {
      Object array = Array.newInstance(raw(type).getComponentType(), items.size());
      IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
      return array;
    } else if (raw(type) == OptionalDouble.class) {
      return items.stream().mapToDouble(Double.class::cast).findFirst();
    }
    return raw(type) == Optional.class ? items.stream().findFirst() : items;
  }
}
