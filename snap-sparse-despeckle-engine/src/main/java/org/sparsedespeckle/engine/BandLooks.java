package org.sparsedespeckle.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.ProductPlan;

/**
 * Hands each filtered band the looks that the user gave for it: one for all, a list, or some by
 * name.
 */
final class BandLooks {
  private static final String AUTO = "auto";

  private final Dataset dataset;
  private final List<ProductPlan> products;
  private final List<FilteredBand> bands;
  private final Settings settings;

  /** The looks of each job that has some, if the user gave a list. */
  private final Map<Job, String> given = new HashMap<>();

  private final boolean listed;

  BandLooks(
      Dataset dataset, List<ProductPlan> products, List<FilteredBand> bands, Settings settings) {
    this.dataset = dataset;
    this.products = products;
    this.bands = bands;
    this.settings = settings;
    String text = settings.get(Parameter.LOOKS).orElse("");
    List<String> items = List.of(text.split(",", -1));
    listed = items.size() > 1 || text.contains("=");
    if (text.contains("=")) {
      items.forEach(this::byName);
    } else if (listed) {
      byPlace(items);
    }
  }

  /** Returns the settings for bands that are measured in one go. */
  Settings settings(List<FilteredBand> batch) {
    if (!listed) {
      return settings;
    }
    String looks =
        batch.stream()
            .map(FilteredBand::job)
            .distinct()
            .map(job -> given.getOrDefault(job, AUTO))
            .collect(Collectors.joining(","));
    return settings.with(Parameter.LOOKS, looks);
  }

  /** A name may also be a word of several, as VV is of each date's Sigma0_VV. */
  private void byName(String item) {
    int sign = item.lastIndexOf('=');
    String name = item.substring(0, sign).strip();
    Pattern word = Pattern.compile("(?i)(?<![a-z0-9])" + Pattern.quote(name) + "(?![a-z0-9])");
    List<FilteredBand> found =
        Stream.<Predicate<FilteredBand>>of(
                band -> isCalled(band, name),
                band -> name.equals(number(band)),
                band -> !name.matches("\\d*") && word.matcher(band.name()).find())
            .map(test -> bands.stream().filter(test).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.isEmpty()) {
      throw new BadInputException(
          "looks names '"
              + name
              + "', which is not filtered: choose from "
              + bands.stream().map(FilteredBand::name).distinct().collect(Collectors.joining(", "))
              + ".");
    }
    found.forEach(band -> give(band, item.substring(sign + 1)));
  }

  private boolean isCalled(FilteredBand band, String name) {
    return band.name().equalsIgnoreCase(name)
        || band.job().bands().stream().anyMatch(one -> dataset.isCalled(one, name));
  }

  private String number(FilteredBand band) {
    return Integer.toString(products.get(band.product()).bands().indexOf(band.origin().band()) + 1);
  }

  /** The list has an item for each filtered band, or else for each band, in the dataset's order. */
  private void byPlace(List<String> items) {
    for (ProductPlan product : products) {
      if (!product.bands().stream()
          .filter(product.kept()::contains)
          .toList()
          .equals(product.kept())) {
        throw new BadInputException(
            "The bands are named in another order than they have, so a list of looks could mean either: give them by name, as in VV=4.4,VH=3.9.");
      }
    }
    List<FilteredBand> measured =
        bands.stream()
            .filter(band -> !band.origin().imaginary())
            .sorted(Comparator.comparingInt(band -> band.origin().band().number()))
            .toList();
    List<Integer> all =
        products.stream()
            .flatMap(product -> product.bands().stream())
            .map(BandInfo::number)
            .distinct()
            .sorted()
            .toList();
    if (items.size() != measured.size() && items.size() != all.size()) {
      throw new BadInputException(
          "looks has "
              + items.size()
              + " values, and "
              + measured.size()
              + (measured.size() == 1 ? " band is" : " bands are")
              + " filtered: give one number, or one for each.");
    }
    for (int i = 0; i < measured.size(); i++) {
      FilteredBand band = measured.get(i);
      give(
          band,
          items.get(
              items.size() == measured.size() ? i : all.indexOf(band.origin().band().number())));
    }
  }

  private void give(FilteredBand band, String looks) {
    if (!looks.equals(AUTO) && !given.computeIfAbsent(band.job(), job -> looks).equals(looks)) {
      throw new BadInputException(
          "looks has two values for "
              + (band.element().isPresent() ? "the matrix of " : "")
              + band.name()
              + ": give one.");
    }
  }
}
