package org.sparsedespeckle.op;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.esa.snap.core.datamodel.MetadataElement;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/**
 * The metadata element that holds a run's settings and each band's estimates.
 *
 * <p>Later operators in a graph copy the metadata before anything is measured. So this element
 * keeps track of its copies, and the estimates reach all of them.
 */
final class RunRecord extends MetadataElement {
  private static final String NAME = "Sparse_Despeckle";

  private final Settings settings;
  private final Set<RunRecord> family;

  private RunRecord(String name, Settings settings, Set<RunRecord> family) {
    super(name);
    this.settings = settings;
    this.family = family;
    for (Parameter parameter : Parameter.values()) {
      setAttributeString(parameter.key(), settings.get(parameter).orElse("auto"));
    }
  }

  /** Adds a record under a name that no earlier run has taken. */
  static RunRecord addTo(MetadataElement root, Settings settings) {
    String name = NAME;
    for (int run = 2; root.getElement(name) != null; run++) {
      name = NAME + "_" + run;
    }
    RunRecord record =
        new RunRecord(name, settings, Collections.newSetFromMap(new WeakHashMap<>()));
    record.family.add(record);
    root.addElement(record);
    return record;
  }

  /** Adds a band's estimates to this element and to every copy of it. */
  void add(String band, Estimate estimate) {
    synchronized (family) {
      for (RunRecord member : List.copyOf(family)) {
        MetadataElement element = new MetadataElement(band);
        element.setAttributeString("unit", estimate.unit().toString());
        element.setAttributeDouble("looks", estimate.looks());
        element.setAttributeDouble("correlationX", estimate.correlationX());
        element.setAttributeDouble("correlationY", estimate.correlationY());
        if (!estimate.notes().isEmpty()) {
          element.setAttributeString("notes", String.join(" ", estimate.notes()));
        }
        member.addElement(element);
      }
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
