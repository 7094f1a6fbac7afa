package org.sparsedespeckle.op;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.internal.OperatorProductReader;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.op.internal.ProductDataset;

/**
 * The metadata element that holds a run's settings and each band's estimates.
 *
 * <p>Later operators in a graph copy the metadata before anything is measured. So this element
 * keeps track of its copies, and the estimates reach all of them.
 */
final class RunRecord extends MetadataElement {
  private final Settings settings;
  private final Set<RunRecord> family;

  private RunRecord(String name, Settings settings, Set<RunRecord> family) {
    super(name);
    this.settings = settings;
    this.family = family;
    for (Parameter parameter : Parameter.inDisplayOrder()) {
      setAttributeString(parameter.key(), settings.get(parameter).orElse("auto"));
    }
  }

  /** Adds a record under a name that no earlier run has taken. */
  static RunRecord addTo(MetadataElement root, Settings settings) {
    String name = ProductDataset.RECORD;
    for (int run = 2; root.getElement(name) != null; run++) {
      name = ProductDataset.RECORD + "_" + run;
    }
    RunRecord record =
        new RunRecord(name, settings, Collections.newSetFromMap(new WeakHashMap<>()));
    record.family.add(record);
    root.addElement(record);
    return record;
  }

  /** Returns whether an operator has been set up on the product. A writer makes no copy. */
  boolean hasCopies() {
    synchronized (family) {
      return family.size() > 1;
    }
  }

  /**
   * Returns the aliases of the later operators whose source has a band with its name and unit from
   * here.
   */
  Stream<String> operatorsOn(String band) {
    String unit = getProduct().getBand(band).getUnit();
    List<Product> products;
    synchronized (family) {
      products = family.stream().map(RunRecord::getProduct).filter(Objects::nonNull).toList();
    }
    return products.stream()
        .map(Product::getProductReader)
        .filter(OperatorProductReader.class::isInstance)
        .map(reader -> ((OperatorProductReader) reader).getOperatorContext())
        .filter(
            operator ->
                Arrays.stream(operator.getSourceProducts())
                    .map(source -> source.getBand(band))
                    .anyMatch(read -> read != null && unit.equals(read.getUnit())))
        .map(operator -> operator.getOperatorSpi().getOperatorAlias());
  }

  /** Adds a band's element to this one and to every copy of it. */
  void add(MetadataElement band) {
    synchronized (family) {
      List.copyOf(family).forEach(member -> member.addElement(band.createDeepClone()));
    }
  }

  @Override
  public MetadataElement createDeepClone() {
    synchronized (family) {
      if (getElements().length > 0) {
        return super.createDeepClone();
      }
      RunRecord copy = new RunRecord(getName(), settings, family);
      family.add(copy);
      return copy;
    }
  }
}
