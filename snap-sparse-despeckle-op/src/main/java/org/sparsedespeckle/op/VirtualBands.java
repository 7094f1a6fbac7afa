package org.sparsedespeckle.op;

import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.util.ProductUtils;

/**
 * Computes the source's virtual bands from the filtered bands.
 *
 * <p>An expression may need bands that the result leaves out. So it is evaluated in a hidden twin
 * of the source, in which the filtered bands stand in place of those that they came from.
 */
final class VirtualBands {
  private final Product twin;

  /**
   * Builds the twin.
   *
   * @param filtered the filtered bands, with their pixels
   * @param parts the names of the i and q bands, of which nothing filtered exists
   */
  VirtualBands(Product source, ProductTemplate template, List<Band> filtered, List<String> parts) {
    twin = template.emptyProduct(source.getName());
    for (Band band : filtered) {
      ProductUtils.copyBand(band.getName(), band.getProduct(), twin, true);
    }
    for (Band band : source.getBands()) {
      String name = band.getName();
      if (twin.getBand(name) != null || parts.contains(name) || !template.fits(band)) {
        continue;
      }
      if (band instanceof VirtualBand virtual) {
        VirtualBand copy = ProductUtils.copyVirtualBand(twin, virtual, name);
        ProductUtils.copyRasterDataNodeProperties(virtual, copy);
        copy.setExpression(withStoredValues(virtual.getExpression(), source, filtered));
      } else {
        ProductUtils.copyBand(name, source, twin, true);
      }
    }
    template.passTo(twin);
    boolean shrinking = true;
    while (shrinking) {
      shrinking = removeUncomputable();
    }
  }

  /** Returns a virtual band's pixels, unless its expression needs something that the twin lacks. */
  Optional<RenderedImage> pixels(String name) {
    return Optional.ofNullable(twin.getBand(name)).map(band -> band.getSourceImage().getImage(0));
  }

  /** Gives a product the masks that it lacks for want of virtual bands, with those bands. */
  void passMasksTo(Product target) {
    Masks.restore(twin, target);
  }

  private boolean removeUncomputable() {
    boolean removed = false;
    for (Band band : twin.getBands()) {
      if (band instanceof VirtualBand virtual
          && !twin.isCompatibleBandArithmeticExpression(virtual.getExpression())) {
        // The product's own removeBand fails on any other expression that cannot be computed.
        removed |= twin.getBandGroup().remove(band);
      }
    }
    return removed;
  }

  /** A filtered band is not scaled, so {@code name.raw} must undo its source's scaling. */
  private static String withStoredValues(String expression, Product source, List<Band> filtered) {
    String text = expression;
    for (Band result : filtered) {
      Band band = source.getBand(result.getName());
      if (band != null && band.isScalingApplied()) {
        String stored =
            String.format(
                Locale.ROOT,
                "((%s('%s') - (%s)) / (%s))",
                band.isLog10Scaled() ? "log10" : "",
                band.getName(),
                band.getScalingOffset(),
                band.getScalingFactor());
        text =
            text.replaceAll(
                "(?<![\\w.])('?)" + Pattern.quote(band.getName() + ".raw") + "\\b\\1",
                Matcher.quoteReplacement(stored));
      }
    }
    return text;
  }
}
