package org.sparsedespeckle.cli.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandWords;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.engine.bands.SampleAccess;

/** Python's arrays as the engine sees them. */
final class ArrayDataset implements Dataset {
  /**
   * What an array says of one band.
   *
   * @param title what messages call it
   * @param shared the items that it has in common with others
   * @param stack the same number for the bands that {@code joint} filters together
   */
  record Labels(
      String title,
      String name,
      Map<String, String> items,
      Map<String, String> shared,
      BandWords.Storage storage,
      int stack) {}

  private final List<Labels> bands;
  private final List<List<BandInfo>> products;
  private final SampleAccess access;

  /** Takes the numbers of the bands of each product. */
  ArrayDataset(List<Labels> bands, List<List<Integer>> products, SampleAccess access) {
    this.bands = bands;
    this.access = access;
    this.products = products.stream().map(this::product).toList();
  }

  private List<BandInfo> product(List<Integer> numbers) {
    List<String> names =
        BandWords.uniqueNames(numbers.stream().map(i -> Optional.of(bands.get(i).name())).toList());
    List<BandInfo> infos = new ArrayList<>();
    for (int number : numbers) {
      Labels band = bands.get(number);
      infos.add(
          new BandWords(Optional.empty(), band.items(), band.shared())
              .info(number, names.get(infos.size()), band.storage()));
    }
    return infos;
  }

  @Override
  public List<List<BandInfo>> products() {
    return products;
  }

  @Override
  public SampleSource samples(Part part) {
    return access.samples(part);
  }

  @Override
  public SampleSource numbers(Part part) {
    return access.numbers(part);
  }

  @Override
  public String label(BandInfo band) {
    return bands.get(band.number()).title();
  }

  @Override
  public String option(String name) {
    return name + (name.equals("joint") ? "=True" : "=");
  }

  @Override
  public int stack(BandInfo band) {
    return bands.get(band.number()).stack();
  }

  @Override
  public boolean keepsUnnamed() {
    return true;
  }
}
