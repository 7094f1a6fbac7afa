package org.sparsedespeckle.op.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.Band;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Part;

/**
 * A polarimetric matrix of a product, as the filter reads it and as the result shows it.
 *
 * @param title what the metadata, the log and the preview call it, such as {@code T3}
 * @param elements in the order of {@link MatrixKind#elements}
 * @param bands the source's bands that it takes the place of
 */
public record Matrix(String title, MatrixKind kind, List<Element> elements, List<Band> bands) {
  /**
   * One band of the result.
   *
   * @param origin the source band that it lies on
   * @param toBand turns the filter's output into the band's samples, in place
   */
  public record Element(
      String name,
      String unit,
      boolean diagonal,
      Band origin,
      SampleSource samples,
      NoData noData,
      UnaryOperator<float[]> toBand) {
    public String ratioName() {
      return name + "_ratio";
    }
  }

  /** Returns what {@code Despeckler.prepareMatrix} takes. */
  public List<SampleSource> sources() {
    return elements.stream().map(Element::samples).toList();
  }

  /**
   * Returns a matrix whose elements are bands. They keep their names and no-data values.
   *
   * @param labelled whether the names tell a later run that the bands are a matrix. If not, units
   *     would make it take the cross terms for i and q.
   */
  static Matrix stored(SourceBands source, MatrixJob job, boolean labelled) {
    List<Element> elements =
        IntStream.range(0, job.parts().size())
            .mapToObj(i -> stored(source, job, i, labelled))
            .toList();
    return of(source, job, job.names().get(0), elements);
  }

  private static Element stored(SourceBands source, MatrixJob job, int index, boolean labelled) {
    MatrixKind.Element place = job.kind().elements().get(index);
    Part part = job.parts().get(index);
    Band band = source.band(part.band().name());
    String name =
        job.names().get(index).equals(part.band().name()) ? band.getName() : job.names().get(index);
    String unit = labelled ? place.unit() : Inputs.UNKNOWN;
    BandSamples power = new BandSamples(source, new BandJob(name, part.band(), null, false));
    NoData noData = power.noData();
    if (place.isDiagonal()) {
      return new Element(
          name, unit, true, band, power, noData, out -> power.toBand(out, Unit.INTENSITY));
    }
    PartSamples term = new PartSamples(source, part, List.of());
    return new Element(name, unit, false, band, term, noData, out -> term.toBand(out, noData));
  }

  /**
   * Returns a matrix of complex channels. Like SNAP's it declares no no-data value, and is 0 where
   * all channels are. Whatever else is missing is NaN.
   */
  static Matrix formed(SourceBands source, MatrixJob job, List<String> names) {
    List<Band> bands = bands(source, job);
    List<Band> witnesses =
        bands.stream()
                .allMatch(band -> band.isNoDataValueUsed() && band.getGeophysicalNoDataValue() != 0)
            ? bands
            : List.of();
    NoData noData =
        NoData.of(false, 0, !witnesses.isEmpty() || bands.stream().anyMatch(BandSamples::isMasked));
    List<SampleSource> samples = job.elements(part -> new PartSamples(source, part, witnesses));
    List<MatrixKind.Element> places = job.kind().elements();
    List<Element> elements =
        IntStream.range(0, places.size())
            .mapToObj(
                i ->
                    new Element(
                        names.get(i),
                        places.get(i).unit(),
                        places.get(i).isDiagonal(),
                        bands.get(0),
                        samples.get(i),
                        noData,
                        out -> out))
            .toList();
    return of(source, job, names.get(0), elements);
  }

  private static Matrix of(
      SourceBands source, MatrixJob job, String first, List<Element> elements) {
    String title = job.kind() + (first.matches("(?is)[ct]11.*") ? first.substring(3) : "_" + first);
    return new Matrix(title, job.kind(), elements, bands(source, job));
  }

  private static List<Band> bands(SourceBands source, MatrixJob job) {
    return job.bands().stream().map(band -> source.band(band.name())).toList();
  }
}
