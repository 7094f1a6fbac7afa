package org.sparsedespeckle.formats.sidecar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads rational polynomial coefficients, as the 92 numbers of their TIFF tag. */
final class RpcFile {
  private static final int TERMS = 20;

  /** GDAL's names and those of an .RPB, in the tag's order. The errors may be missing. */
  private static final List<String> NAMES =
      List.of(
          "ERR_BIAS errBias",
          "ERR_RAND errRand",
          "LINE_OFF lineOffset",
          "SAMP_OFF sampOffset",
          "LAT_OFF latOffset",
          "LONG_OFF longOffset",
          "HEIGHT_OFF heightOffset",
          "LINE_SCALE lineScale",
          "SAMP_SCALE sampScale",
          "LAT_SCALE latScale",
          "LONG_SCALE longScale",
          "HEIGHT_SCALE heightScale",
          "LINE_NUM_COEFF lineNumCoef",
          "LINE_DEN_COEFF lineDenCoef",
          "SAMP_NUM_COEFF sampNumCoef",
          "SAMP_DEN_COEFF sampDenCoef");

  /** {@code name = value;}, {@code name = (list);} or {@code NAME: value unit}. */
  private static final Pattern FIELD =
      Pattern.compile("\\b(\\w++)\\h*+[=:]\\s*+(?:\\(([^()]*+)\\)|([^;\\r\\n]*+))");

  private RpcFile() {}

  /** Reads an .RPB or an _RPC.TXT. */
  static double[] parse(String text) throws BadSidecarException {
    Map<String, String> fields = new HashMap<>();
    for (Matcher field = FIELD.matcher(text); field.find(); ) {
      String list = field.group(2);
      fields.putIfAbsent(field.group(1), list == null ? field.group(3) : list.replace(',', ' '));
    }
    return of(fields);
  }

  /** Reads fields by either name. A polynomial is one list, or a numbered field for each term. */
  static double[] of(Map<String, String> given) throws BadSidecarException {
    Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    fields.putAll(given);
    DoubleStream.Builder all = DoubleStream.builder();
    for (String pair : NAMES) {
      String name = pair.substring(0, pair.indexOf(' '));
      String other = pair.substring(name.length() + 1);
      List<String> words =
          words(
              fields.getOrDefault(
                  name, fields.getOrDefault(other, name.startsWith("ERR") ? "-1" : "")));
      int count = name.endsWith("COEFF") ? TERMS : 1;
      for (int term = 1; term <= count && fields.containsKey(name + "_" + term); term++) {
        words.addAll(words(fields.getOrDefault(name + "_" + term, "")));
      }
      if (words.size() != count) {
        throw new BadSidecarException(
            name + " has " + words.size() + " numbers in place of " + count);
      }
      Arrays.stream(BadSidecarException.numbers(words, name)).forEach(all);
    }
    return all.build().toArray();
  }

  /** Returns the words of a value, less a unit such as {@code pixels}. */
  private static List<String> words(String value) {
    return Stream.of(value.split("[\\h\\v\\p{Cc}]+"))
        .filter(word -> !word.matches("\\p{Alpha}*"))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
