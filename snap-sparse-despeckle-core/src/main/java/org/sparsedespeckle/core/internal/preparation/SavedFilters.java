package org.sparsedespeckle.core.internal.preparation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** The bytes of saved filters. Those of this release and of earlier ones are read. */
public final class SavedFilters {
  private static final int FORMAT = 4;
  private static final String VERSION = readVersion();

  /** Format 3 is one bare {@link Preparation}, known by this mark on its checksum. */
  private static final int MARK_OF_3 = 0x1f60415e;

  /** Every later format starts with this too. */
  record Header(int format, String version) {}

  record Contents(Header header, List<Preparation> calls) {}

  private SavedFilters() {}

  /** Returns the version of this build, such as 1.2.0. */
  public static String version() {
    return VERSION;
  }

  private static String readVersion() {
    try (InputStream in = SavedFilters.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] write(List<Preparation> calls) {
    return RecordBytes.write(new Contents(new Header(FORMAT, version()), calls));
  }

  /**
   * Returns what each call measured, or nothing for damaged bytes.
   *
   * @throws BadInputException if a later version wrote them
   */
  public static Optional<List<Preparation>> read(byte[] bytes) {
    Optional<Header> header = RecordBytes.read(Header.class, bytes);
    if (header.isEmpty()) {
      return RecordBytes.read(Preparation.class, bytes, MARK_OF_3)
          .map(old -> List.of(fromFormat3(old)));
    }
    String writer = header.get().version();
    if (header.get().format() > FORMAT || Arrays.compare(numbers(writer), numbers(version())) > 0) {
      throw new BadInputException(
          "The filters were saved by version "
              + writer
              + ", and this is "
              + version()
              + ": install one version everywhere, or measure again.");
    }
    return RecordBytes.read(Contents.class, bytes).map(Contents::calls);
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\d{1,9}")
        .matcher(version)
        .results()
        .mapToInt(number -> Integer.parseInt(number.group()))
        .toArray();
  }

  /** It holds every value in force, and adapted the search to the grain whoever had set it. */
  private static Preparation fromFormat3(Preparation old) {
    Settings settings = old.settings();
    for (Parameter adapted : List.of(Parameter.STRIDE, Parameter.GROUP_SIZE)) {
      Settings preset = settings.with(adapted, null);
      settings = preset.get(adapted).equals(settings.get(adapted)) ? preset : settings;
    }
    return old.with(settings);
  }
}
