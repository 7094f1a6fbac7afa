package org.sparsedespeckle.op;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.jspecify.annotations.Nullable;

/** Keeps true what SNAP's radar operators read in a product's metadata. */
final class RadarMetadata {
  /** SNAP 14's names come first, then those of earlier versions. */
  private static final List<String> STACKS = List.of("Secondary_Metadata", "Slave_Metadata");

  private static final List<String> BAND_LISTS =
      List.of("Reference_bands", "Secondary_bands", "Master_bands", "Slave_bands");

  private RadarMetadata() {}

  /**
   * Marks the samples as detected or as polarimetric, and makes a stack's lists of the bands of
   * each date name the bands that the product now has.
   *
   * @param successors for each i and q band, the names of the bands that are made from it
   * @param matrix whether the product is a matrix, which the decompositions take only as complex
   */
  static void update(Product product, Map<String, List<String>> successors, boolean matrix) {
    MetadataElement radar = product.getMetadataRoot().getElement("Abstracted_Metadata");
    if (!matrix) {
      markDetected(radar);
    } else if (radar != null) {
      radar.setAttributeInt("polsar_data", 1);
    }
    for (String name : STACKS) {
      MetadataElement stack = product.getMetadataRoot().getElement(name);
      if (stack != null) {
        updateLists(stack, product, successors);
        for (MetadataElement date : stack.getElements()) {
          if (!matrix) {
            markDetected(date);
          }
          updateLists(date, product, successors);
        }
      }
    }
  }

  private static void markDetected(@Nullable MetadataElement element) {
    if (element != null) {
      element.setAttributeString("SAMPLE_TYPE", "DETECTED");
    }
  }

  private static void updateLists(
      MetadataElement element, Product product, Map<String, List<String>> successors) {
    for (String list : BAND_LISTS) {
      if (element.containsAttribute(list)) {
        String kept =
            Arrays.stream(element.getAttributeString(list, "").split(" ", -1))
                .flatMap(name -> successors.getOrDefault(name, List.of(name)).stream())
                .filter(name -> !name.isEmpty() && product.getBand(name) != null)
                .distinct()
                .collect(Collectors.joining(" "));
        // SNAP refuses empty text, and falls back on the bands' names where there is no list.
        element.removeAttribute(element.getAttribute(list));
        if (!kept.isEmpty()) {
          element.setAttributeString(list, kept);
        }
      }
    }
  }
}
