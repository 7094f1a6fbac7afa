package org.sparsedespeckle.op;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.util.ProductUtils;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.op.internal.BandJob;
import org.sparsedespeckle.op.internal.BandPlan;
import org.sparsedespeckle.op.internal.BandSamples;
import org.sparsedespeckle.op.internal.NoData;
import org.sparsedespeckle.op.internal.UnitLabels;

/** The target product: its bands, and everything that it inherits from the source. */
final class Result {
  private final Product source;
  private final Product target;
  private final Logger log;
  private final RunRecord record;

  Result(Product source, BandPlan plan, Settings settings, boolean ratios, Logger log) {
    this.source = source;
    this.log = log;
    target =
        new Product(
            source.getName() + "_Spk",
            source.getProductType(),
            source.getSceneRasterWidth(),
            source.getSceneRasterHeight());
    target.setPreferredTileSize(Despeckler.tileSize(), Despeckler.tileSize());
    plan.jobs().forEach(job -> addFiltered(job, settings));
    if (ratios) {
      plan.jobs().forEach(this::addRatio);
    }
    List<Band> copies = new ArrayList<>();
    plan.copied().forEach(name -> copies.add(ProductUtils.copyBand(name, source, target, true)));
    // After the bands, because SNAP leaves out a mask whose bands are missing.
    ProductUtils.copyProductNodes(source, target);
    for (BandJob job : plan.jobs()) {
      inheritGeoCoding(job.band().name(), job.name());
      if (ratios) {
        inheritGeoCoding(job.band().name(), job.ratioName());
      }
    }
    for (Band copy : copies) {
      inheritGeoCoding(copy.getName(), copy.getName());
      dropBrokenExpression(copy);
    }
    String quicklook = target.getQuicklookBandName();
    if (quicklook != null && target.getBand(quicklook) == null) {
      target.setQuicklookBandName(plan.jobs().get(0).name());
    }
    MetadataElement abstracted = target.getMetadataRoot().getElement("Abstracted_Metadata");
    if (abstracted != null) {
      abstracted.setAttributeString("SAMPLE_TYPE", "DETECTED");
    }
    record = RunRecord.addTo(target.getMetadataRoot(), settings);
  }

  Product product() {
    return target;
  }

  /** Gives each computed band the pixels of its namesake. */
  void takePixels(Product computed) {
    for (Band band : computed.getBands()) {
      // Only the full resolution, so that the pyramid is built on the target's own geocoding.
      target.getBand(band.getName()).setSourceImage(band.getSourceImage().getImage(0));
    }
  }

  /** Writes what was measured in a band into the product and the log. */
  void record(BandJob job, Estimate estimate) {
    record.add(job.name(), estimate);
    String prefix = "Sparse-Despeckle, " + job.name() + ": ";
    log.info(
        prefix
            + String.format(
                Locale.ROOT,
                "%s, %.2f looks, correlation %.2f in rows and %.2f in columns. %s",
                estimate.unit(),
                estimate.looks(),
                estimate.correlationX(),
                estimate.correlationY(),
                String.join(" ", estimate.notes())));
    Band band = target.getBand(job.name());
    String label = UnitLabels.label(job, estimate.unit());
    if (!label.equals(band.getUnit())) {
      log.warning(
          prefix
              + "the band states no unit and its values are "
              + estimate.unit()
              + ". Later operators in the same graph were set up for "
              + band.getUnit()
              + ": if there are any, set unit="
              + estimate.unit()
              + ".");
      band.setUnit(label);
    }
  }

  private void addFiltered(BandJob job, Settings settings) {
    Band band = target.addBand(job.name(), ProductData.TYPE_FLOAT32);
    band.setUnit(UnitLabels.label(job, UnitLabels.expected(job, settings)));
    band.setDescription(
        job.imaginary() == null
            ? source.getBand(job.band().name()).getDescription()
            : "Intensity from complex data");
    NoData noData = new BandSamples(source, job).noData();
    band.setNoDataValue(noData.value());
    band.setNoDataValueUsed(noData.used());
  }

  private void addRatio(BandJob job) {
    Band band = target.addBand(job.ratioName(), ProductData.TYPE_FLOAT32);
    band.setUnit("ratio");
    band.setDescription("Noisy over filtered intensity of " + job.name());
    band.setNoDataValue(Double.NaN);
    band.setNoDataValueUsed(true);
  }

  private void inheritGeoCoding(String from, String to) {
    Band band = source.getBand(from);
    if (band.getGeoCoding() != null && band.getGeoCoding() != source.getSceneGeoCoding()) {
      ProductUtils.copyGeoCoding(band, target.getBand(to));
    }
  }

  private void dropBrokenExpression(Band copy) {
    String expression = copy.getValidPixelExpression();
    if (expression != null
        && !expression.isBlank()
        && !target.isCompatibleBandArithmeticExpression(expression)) {
      log.warning(
          "Sparse-Despeckle, "
              + copy.getName()
              + ": the valid-pixel expression is dropped, as it needs a band that is not kept.");
      copy.setValidPixelExpression("");
    }
  }
}
