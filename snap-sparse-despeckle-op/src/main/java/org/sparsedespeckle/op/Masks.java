package org.sparsedespeckle.op;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.esa.snap.core.datamodel.Mask;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.dataop.barithm.BandArithmetic;
import org.esa.snap.core.jexp.ParseException;
import org.esa.snap.core.util.ProductUtils;

/** Looks after the masks that SNAP drops, in silence, because the result lacks their bands. */
final class Masks {
  private Masks() {}

  /** Returns the names of the source's masks on bands that the target does not have. */
  static List<String> missing(Product source, Product target) {
    return Arrays.stream(source.getMaskGroup().toArray(new Mask[0]))
        .filter(mask -> expression(mask).isPresent())
        .map(Mask::getName)
        .filter(name -> target.getRasterDataNode(name) == null)
        .toList();
  }

  /**
   * Brings back each mask that lacks only virtual bands, and those bands with it.
   *
   * @param twin has the source's masks and virtual bands, on the filtered bands
   */
  static void restore(Product twin, Product target) {
    for (String name : missing(twin, target)) {
      Set<RasterDataNode> needed = new LinkedHashSet<>();
      if (collect(twin.getRasterDataNode(name), target, needed)) {
        for (RasterDataNode raster : needed) {
          if (raster instanceof Mask mask) {
            mask.getImageType().transferMask(mask, target);
          } else if (raster instanceof VirtualBand band) {
            ProductUtils.copyRasterDataNodeProperties(
                band, ProductUtils.copyVirtualBand(target, band, band.getName()));
          }
        }
      }
    }
  }

  /** Adds what a raster needs and then the raster. Returns false if stored pixels are lacking. */
  private static boolean collect(
      RasterDataNode raster, Product target, Set<RasterDataNode> needed) {
    if (target.getRasterDataNode(raster.getName()) != null) {
      return true;
    }
    Optional<String> expression = expression(raster);
    if (expression.isEmpty()) {
      return false;
    }
    try {
      boolean complete =
          Arrays.stream(BandArithmetic.getRefRasters(expression.get(), raster.getProduct()))
              .allMatch(used -> collect(used, target, needed));
      needed.add(raster);
      return complete;
    } catch (ParseException e) {
      return false;
    }
  }

  private static Optional<String> expression(RasterDataNode raster) {
    if (raster instanceof VirtualBand band) {
      return Optional.of(band.getExpression());
    } else if (raster instanceof Mask mask && mask.getImageType() instanceof Mask.BandMathsType) {
      return Optional.ofNullable(Mask.BandMathsType.getExpression(mask));
    } else if (raster instanceof Mask mask && mask.getImageType() instanceof Mask.RangeType) {
      return Optional.of(Mask.RangeType.getExpression(mask));
    }
    return Optional.empty();
  }
}
