package org.sparsedespeckle.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.internal.preparation.RecordBytes;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Request;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.simulation.Speckle;

class PlanTest {
  private static final int SIDE = 96;
  private static final Chip GROUND = Grounds.farmland(SIDE, SIDE, 1);
  private static final Region PART = new Region(20, 30, 40, 30);
  private static final Settings FAST = Settings.defaults().with(Parameter.PRESET, "fast");

  private static Chip date(int seed) {
    return GROUND.under(Speckle.white(4, seed));
  }

  private static Chip part(int seed) {
    Random random = new Random(seed);
    return GROUND.map(power -> 100 * Math.sqrt(power) * random.nextGaussian());
  }

  private static ChipDataset dualPol() {
    return new ChipDataset()
        .add("VV", "", date(1))
        .add("angle", "deg", GROUND)
        .add("VH", "", date(2));
  }

  /** Returns the elements of the C2 of two channels, under some names. */
  private static ChipDataset c2(List<String> names) {
    ChipDataset channels = new ChipDataset();
    IntStream.range(0, 4).forEach(i -> channels.add("band_" + (i + 1), "", part(i)));
    ChipDataset matrix = new ChipDataset();
    Plan.of(channels, new Request(FAST, List.of(), Optional.of(MatrixKind.C2), false))
        .filtered()
        .forEach(band -> matrix.add(names.get(band.index()), "", Chip.of(band.samples())));
    return matrix;
  }

  private static Run run(Dataset dataset, Settings settings, String... names) {
    return Plan.of(dataset, Request.of(settings, List.of(names))).measure(done -> {});
  }

  private static List<String> lines(List<Report.Line> lines) {
    return lines.stream().map(Report.Line::toString).toList();
  }

  @Test
  void saysWhatWillHappenToEachBand() {
    Plan plan =
        Plan.byLabels(
            dualPol().add("band_4", "", GROUND),
            Request.of(FAST, List.of(" vh", "", "2", "band_4")));
    assertThat(lines(plan.describe(0)))
        .containsExactly(
            "Band VH: filtered.",
            "Band angle: copied, since its name or unit is not that of backscatter.",
            "Band band_4: filtered if it shows speckle.",
            "Left out, since --bands does not name them: VV.");
    assertThatThrownBy(() -> run(dualPol(), FAST, "HH"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("There is no band 'HH': choose from VV, angle, VH.");
  }

  @Test
  void aNoteThatSeveralBandsShareIsSaidOnce() {
    assertThat(lines(run(dualPol(), FAST).report().get(0)))
        .filteredOn(line -> line.contains("No unit"))
        .singleElement()
        .asString()
        .startsWith("Bands VV, VH: ");
    assertThat(lines(run(dualPol().add("HH", "", date(3)), FAST).report().get(0)))
        .filteredOn(line -> line.contains("No unit"))
        .singleElement()
        .asString()
        .startsWith("All 3 bands: ");
  }

  @ParameterizedTest
  @CsvSource({
    "balanced, false, true",
    "balanced, true, false",
    "fast, false, false",
    "paper, auto, false"
  })
  void saysWhenKeepTargetsCostsTheFaintDetails(String preset, String keep, boolean said) {
    Settings settings =
        Settings.defaults().with(Parameter.PRESET, preset).with(Parameter.KEEP_TARGETS, keep);
    assertThat(
            Plan.byLabels(dualPol(), Request.of(settings, List.of()))
                .describe(0)
                .get(0)
                .text()
                .contains("faint details"))
        .isEqualTo(said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.0,7", "2,auto,7", "vh=7,VV=2", "1=2,3=7"})
  void looksGoToTheirBands(String looks) {
    assertThat(run(dualPol(), FAST.with(Parameter.LOOKS, looks)).estimates())
        .extracting(BandEstimate::looks)
        .containsExactly(2.0, 7.0);
  }

  @Test
  void aPolarisationNamesItsBandOnEveryDate() {
    ChipDataset stack =
        new ChipDataset()
            .add("Sigma0_VV_ref", "", date(1))
            .add("Sigma0_VH_ref", "", date(2))
            .add("Sigma0_VV_sec1", "", date(3));
    assertThat(run(stack, FAST.with(Parameter.LOOKS, "vv=2,VH=7")).estimates())
        .extracting(BandEstimate::looks)
        .containsExactly(2.0, 7.0, 2.0);
  }

  @Test
  void aBandWithoutGivenLooksIsMeasured() {
    assertThat(run(dualPol(), FAST.with(Parameter.LOOKS, "VH=7")).estimates())
        .extracting(BandEstimate::summary)
        .satisfiesExactly(
            vv -> assertThat(vv).contains("(estimated)"),
            vh -> assertThat(vh).contains("7.0 (given)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,4 | | has 4 values, and 2 bands are filtered",
        "angle=3 | | choose from VV, VH",
        "VV=2,1=3 | | two values for VV",
        "2.0,7 | VH VV | give them by name"
      })
  void looksThatFitNoBandAreRefused(String looks, String names, String remedy) {
    assertThatThrownBy(
            () ->
                run(
                    dualPol(),
                    FAST.with(Parameter.LOOKS, looks),
                    Objects.toString(names, "").split(" ")))
        .hasMessageContaining(remedy);
  }

  @Test
  void backscatterBesideAMatrixIsFilteredWithItsOwnLooks() {
    ChipDataset dataset =
        c2(MatrixKind.C2.names(""))
            .add("VV", "", date(1))
            .add("Span", "intensity", "C11 + C22", GROUND);
    Run run = run(dataset, FAST.with(Parameter.LOOKS, "C11=1,VV=4"));
    assertThat(run.plan().titles()).containsExactly("C2", "VV");
    assertThat(run.estimates())
        .extracting(BandEstimate::looks)
        .containsExactly(1.0, 1.0, 1.0, 1.0, 4.0);
    assertThat(run.plan().products().get(0).copied())
        .extracting(BandInfo::name)
        .containsExactly("Span");
    assertThatThrownBy(() -> run(dataset, FAST.with(Parameter.LOOKS, "C11=1,C22=2")))
        .hasMessageContaining("the matrix of C11");
  }

  @Test
  void aUnitIsRefusedWhereOnlyComplexSamplesAreFiltered() {
    ChipDataset pair =
        new ChipDataset().add("i_VV", "real", part(1)).add("q_VV", "imaginary", part(2));
    Settings decibels = FAST.with(Parameter.UNIT, "db");
    assertThatThrownBy(() -> run(pair, decibels)).hasMessageContaining("leave out --unit");
    assertThat(run(pair.add("HH", "", date(1).map(Chip::decibels)), decibels).estimates())
        .extracting(BandEstimate::unit)
        .containsExactly(Unit.INTENSITY, Unit.DB);
  }

  static Stream<Dataset> groups() {
    return Stream.of(
        new ChipDataset()
            .add("angle", "", GROUND.with((x, y) -> 30))
            .add("sea", "", GROUND.with((x, y) -> 1).under(Speckle.white(4, 9)))
            .add("VV", "", date(1))
            .add("VH", "", date(2)),
        new ChipDataset().add("i_VV", "", part(1)).add("q_VV", "", part(2)),
        c2(List.of("band_1", "band_2", "band_3", "band_4")));
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aSavedGroupGivesTheSameBits(Dataset dataset) {
    Run run = run(dataset, FAST.with(Parameter.JOINT, true));
    assertThat(run.groups().stream().flatMap(group -> group.bands().stream()))
        .containsExactlyInAnyOrderElementsOf(
            run.plan().filtered().stream().map(FilteredBand::index).toList());
    assertThat(run.groups().get(0).inputs()).hasSizeGreaterThan(1);
    for (Group group : run.groups()) {
      Group restored = Group.restore(group.save(), dataset);
      assertThat(restored.bands()).isEqualTo(group.bands());
      assertThat(restored.filter(PART, () -> {})).isDeepEqualTo(group.filter(PART, () -> {}));
    }
  }

  private record OfAnotherVersion(String version) {}

  @Test
  void aGroupOfAnotherVersionIsRefused() {
    assertThatThrownBy(
            () -> Group.restore(RecordBytes.write(new OfAnotherVersion("1.0.0")), dualPol()))
        .hasMessageContaining("another version");
  }
}
