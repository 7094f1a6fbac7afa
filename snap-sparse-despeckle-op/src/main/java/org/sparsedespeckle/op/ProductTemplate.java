package org.sparsedespeckle.op;

import org.esa.snap.core.dataio.ProductSubsetDef;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Mask;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.datamodel.TiePointGrid;
import org.esa.snap.core.util.ProductUtils;
import org.sparsedespeckle.core.Despeckler;

/**
 * Makes products of the filtered bands' size that have the source's geocoding, grids, masks,
 * vectors and metadata. That size need not be the scene's.
 */
final class ProductTemplate {
  private final Product source;
  private final Band model;

  /** Takes the size, and any geocoding of its own, from a band of the source. */
  ProductTemplate(Product source, Band model) {
    this.source = source;
    this.model = model;
  }

  Product emptyProduct(String name) {
    Product product =
        new Product(name, source.getProductType(), model.getRasterWidth(), model.getRasterHeight());
    product.setPreferredTileSize(Despeckler.tileSize(), Despeckler.tileSize());
    return product;
  }

  boolean fits(RasterDataNode raster) {
    return raster.getRasterWidth() == model.getRasterWidth()
        && raster.getRasterHeight() == model.getRasterHeight();
  }

  /** Copies all but the bands. Add those first: SNAP leaves out a mask whose bands are missing. */
  void passTo(Product target) {
    if (model.getRasterWidth() == source.getSceneRasterWidth()
        && model.getRasterHeight() == source.getSceneRasterHeight()) {
      ProductUtils.copyProductNodes(source, target);
    } else {
      passToOtherSize(target);
    }
    for (Band band : target.getBands()) {
      if (!fits(band)) {
        target.removeBand(band);
      }
    }
    for (Mask mask : target.getMaskGroup().toArray(new Mask[0])) {
      if (!fits(mask)) {
        target.getMaskGroup().remove(mask);
      }
    }
  }

  /** Gives a band the geocoding of a source band, if that is not the scene's. */
  void passGeoCoding(String from, Band to) {
    Band band = source.getBand(from);
    if (hasOwnGeoCoding(band)) {
      ProductUtils.copyGeoCoding(band, to);
    }
  }

  private boolean hasOwnGeoCoding(Band band) {
    return band.getGeoCoding() != null && band.getGeoCoding() != source.getSceneGeoCoding();
  }

  private void passToOtherSize(Product target) {
    ProductUtils.copyMetadata(source, target);
    ProductUtils.copyTimeInformation(source, target);
    target.setDescription(source.getDescription());
    MetadataElement abstracted = target.getMetadataRoot().getElement("Abstracted_Metadata");
    if (abstracted != null) {
      abstracted.setAttributeInt("num_samples_per_line", model.getRasterWidth());
      abstracted.setAttributeInt("num_output_lines", model.getRasterHeight());
    }
    int stepX = step(source.getSceneRasterWidth(), model.getRasterWidth());
    int stepY = step(source.getSceneRasterHeight(), model.getRasterHeight());
    if (hasOwnGeoCoding(model)) {
      ProductUtils.copyGeoCoding(model, target);
    } else if (stepX > 0 && stepY > 0) {
      // Like NISAR's second frequency, the band covers the scene with larger pixels.
      ProductSubsetDef coarser = new ProductSubsetDef();
      coarser.setSubSampling(stepX, stepY);
      for (TiePointGrid grid : source.getTiePointGrids()) {
        target.addTiePointGrid(TiePointGrid.createSubset(grid, coarser));
      }
      source.transferGeoCodingTo(target, coarser);
      if (abstracted != null) {
        multiply(abstracted, "range_spacing", stepX);
        multiply(abstracted, "azimuth_spacing", stepY);
        multiply(abstracted, "line_time_interval", stepY);
      }
    }
    ProductUtils.copyVectorData(source, target);
  }

  /**
   * Returns how many of the scene's pixels make one of the band's, or 0 if no whole number does.
   */
  private static int step(int scene, int band) {
    int step = Math.round((float) scene / band);
    return Math.abs(scene - step * band) < step ? step : 0;
  }

  private static void multiply(MetadataElement element, String name, int factor) {
    if (element.containsAttribute(name)) {
      element.setAttributeDouble(name, factor * element.getAttributeDouble(name));
    }
  }
}
