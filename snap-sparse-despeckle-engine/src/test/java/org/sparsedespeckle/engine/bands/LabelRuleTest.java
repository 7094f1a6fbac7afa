package org.sparsedespeckle.engine.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.ChipDataset;

class LabelRuleTest {
  private static final BandInfo I = stored("i_VV", "real");
  private static final BandInfo Q = stored("q_VV", "imaginary");
  private static final BandInfo POWER =
      virtual("Intensity_VV", "intensity", "i_VV == 0.0 ? 0.0 : i_VV * i_VV + q_VV * q_VV");
  private static final BandJob PAIR = new BandJob("Intensity_VV", I, Q, false);
  private static final BandInfo SIGMA = stored("Sigma0_VV", "intensity");
  private static final BandInfo ANGLE = stored("localIncidenceAngle", "deg");

  private static BandInfo stored(String name, String unit) {
    return ChipDataset.info(name, unit);
  }

  private static BandInfo virtual(String name, String unit, String expression) {
    return new BandInfo(0, name, unit, expression, false, false, "", false);
  }

  private static BandPlan plan(List<BandInfo> bands, String... names) {
    List<BandInfo> named =
        Stream.of(names)
            .flatMap(name -> bands.stream().filter(band -> band.name().equals(name)))
            .toList();
    return new LabelRule(bands, "sourceBands", false).plan(named);
  }

  @ParameterizedTest
  @CsvSource({
    "band_1, '', true",
    "Amplitude_VH, amplitude, true",
    "Gamma0_VH_db, intensity_db, true",
    "HH, dB, true",
    "HH, DN, true",
    "Gamma0_VH, m²/m², true",
    "C11, intensity, true",
    "elevation, meters, false",
    "elevation, '', false",
    "incidenceAngleFromEllipsoid, '', false",
    "layoverShadowMask, bit, false",
    "coh_IW1_VV, '', false",
    "Phase_VV, phase, false",
    "Sigma0_VH_ratio, ratio, false",
    "Sigma0_VH_mask, '', false",
    "NESZ_VV, intensity, false",
    "NEBZ_HH, dB, false",
    "NEGZ_HV, intensity_db, false",
    "NEP_VH, intensity, false",
    "HHHV, intensity, false",
    "i_HHVV, real, false",
    "HHHH, intensity, true",
    "linci, '', false",
    "VV_masked, '', true",
    "sigma0_noise_removed, '', true",
    "VH-VV, dB, true",
    "Entropy, entropy, false",
    "Anisotropy, '', false",
    "Alpha, alpha, false",
    "temperature, K, false"
  })
  void filtersBackscatterAndCopiesTheRest(String name, String unit, boolean filtered) {
    BandPlan plan = plan(List.of(SIGMA, stored(name, unit)));
    assertThat(plan.jobs()).hasSize(filtered ? 2 : 1);
    assertThat(plan.copied()).isEqualTo(filtered ? List.of() : List.of(name));
  }

  @Test
  void copiesFlagsAndClasses() {
    assertThat(
            plan(List.of(SIGMA, new BandInfo(0, "cover", "", "", true, true, "", false))).copied())
        .containsExactly("cover");
  }

  @Test
  void leavesOutVirtualViewsOfTheNoisyBands() {
    BandInfo phase = virtual("Phase_VV", "phase", "atan2(q_VV, i_VV)");
    BandInfo land = virtual("land", "", "X > 5");
    assertThat(plan(List.of(I, Q, POWER, phase, land)))
        .isEqualTo(new BandPlan(List.of(PAIR), List.of("land"), false));
  }

  @Test
  void filtersVirtualBackscatterIfNoneIsStored() {
    BandInfo view = virtual("Sigma0_HH", "intensity", "X * Y");
    assertThat(plan(List.of(ANGLE, view)).jobs()).containsExactly(BandJob.of(view));
  }

  @Test
  void keepsOnlyNamedBandsAndNeverFiltersAnAngle() {
    BandPlan plan = plan(List.of(I, Q, SIGMA, ANGLE), "Sigma0_VV", "localIncidenceAngle");
    assertThat(plan)
        .isEqualTo(new BandPlan(List.of(BandJob.of(SIGMA)), List.of(ANGLE.name()), true));
  }

  @Test
  void pairsByNameInAnyOrder() {
    BandInfo iVh = stored("i_VH", "real");
    BandInfo qVh = stored("q_VH", "imaginary");
    assertThat(plan(List.of(I, iVh, qVh, Q)).jobs())
        .containsExactly(PAIR, new BandJob("Intensity_VH", iVh, qVh, false));
  }

  @ParameterizedTest
  @CsvSource({
    "i, real, q, imaginary, Intensity",
    "i_HH, '', q_HH, '', Intensity_HH",
    "HH_real, real, HH_imag, imaginary, Intensity_HH",
    "a_1, real, b_1, imaginary, Intensity_1"
  })
  void namesAPairsIntensity(String i, String iUnit, String q, String qUnit, String name) {
    assertThat(plan(List.of(stored(i, iUnit), stored(q, qUnit))).jobs())
        .containsExactly(new BandJob(name, stored(i, iUnit), stored(q, qUnit), false));
  }

  @Test
  void readsVirtualIntensityFromItsPairAndOnlyOnce() {
    List<BandInfo> bands = List.of(I, Q, POWER);
    assertThat(plan(bands, "Intensity_VV").jobs()).containsExactly(PAIR);
    assertThat(plan(bands, "i_VV", "q_VV", "Intensity_VV").jobs()).containsExactly(PAIR);
  }

  @Test
  void readsVirtualDecibelsFromTheirPair() {
    BandInfo db =
        virtual("dB", "intensity_db", "i_VV == 0.0 ? 0.0 : 10.0*log10(i_VV * i_VV + q_VV * q_VV)");
    assertThat(plan(List.of(I, Q, db), "dB").jobs()).containsExactly(new BandJob("dB", I, Q, true));
  }

  @Test
  void keepsAnyOtherExpression() {
    BandInfo scaled = virtual("Sigma0_VV", "intensity", "(i_VV * i_VV + q_VV * q_VV) / 7");
    assertThat(plan(List.of(I, Q, scaled), "Sigma0_VV").jobs()).containsExactly(BandJob.of(scaled));
  }

  @Test
  void filtersOnceAPairWhoseIntensityIsStoredToo() {
    List<BandInfo> bands = List.of(I, Q, stored("Intensity_VV", "intensity"));
    assertThat(plan(bands).jobs()).containsExactly(PAIR);
    assertThat(plan(bands, "i_VV", "q_VV", "Intensity_VV").jobs()).containsExactly(PAIR);
  }

  @Test
  void aPairIsIntensityWhateverTheUnitParameter() {
    Settings settings = Settings.defaults().with(Parameter.UNIT, "amplitude");
    assertThat(UnitLabels.stated(PAIR, settings)).contains(Unit.INTENSITY);
    assertThat(UnitLabels.stated(BandJob.of(SIGMA), settings)).contains(Unit.AMPLITUDE);
  }

  @ParameterizedTest
  @CsvSource({
    "x, amplitude_db, amplitude_db",
    "x, dB, intensity_db",
    "x, sigma0 (dB), intensity_db",
    "x, m2/m2, intensity",
    "x, m2 m-2, intensity",
    "x, linear power, intensity",
    "x, Amplitude, amplitude",
    "x, '', ''",
    "x, DN, ''",
    "sandbank, '', ''",
    "example, '', ''",
    "sigma0 dB, '', intensity_db",
    "Amplitude_VV, '', amplitude",
    "Amplitude_VV, intensity, intensity",
    "Sigma0_VV_db, '', intensity_db"
  })
  void labelsOnlyAStatedUnitInSnapsWords(String name, String unit, String label) {
    BandJob job = BandJob.of(stored(name, unit));
    assertThat(
            UnitLabels.stated(job, Settings.defaults())
                .map(u -> UnitLabels.label(job, u))
                .orElse(""))
        .isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({
    "VH-VV, CONTRAST",
    "VV/VH, CONTRAST",
    "Sigma0_VH_db - Sigma0_VV_db, CONTRAST",
    "VV_minus_VH, CONTRAST",
    "VV_VH_ratio, CONTRAST",
    "change, CONTRAST",
    "VV_20211119, BACKSCATTER",
    "Sigma0_VV-2020, BACKSCATTER",
    "band_3, OPEN",
    "exchange, OPEN"
  })
  void tellsAKindFromTheName(String name, String kind) {
    assertThat(BandJob.of(stored(name, "")).kind()).hasToString(kind);
  }

  @Test
  void triesADoubtfulBandWhereThereIsNoOther() {
    BandInfo odd = stored("scene", "furlongs");
    assertThat(plan(List.of(odd, ANGLE)))
        .isEqualTo(new BandPlan(List.of(BandJob.of(odd)), List.of(ANGLE.name()), false));
  }

  @Test
  void aDecompositionHasNothingToFilter() {
    List<BandInfo> bands =
        List.of(
            stored("Entropy", "entropy"), stored("Anisotropy", ""), stored("Lambda1", "lambda"));

    assertThatThrownBy(() -> plan(bands)).hasMessageContaining("no backscatter");
  }

  @Test
  void anInterferogramKeepsItsPhaseOrIsRefused() {
    BandInfo i = stored("i_ifg_VV", "real");
    BandInfo q = stored("q_ifg_VV", "imaginary");
    BandInfo phase = virtual("Phase_ifg_VV", "phase", "atan2(q_ifg_VV, i_ifg_VV)");

    assertThat(plan(List.of(i, q, phase, stored("coh_VV", "coherence"))).copied())
        .containsExactlyInAnyOrder("i_ifg_VV", "q_ifg_VV", "Phase_ifg_VV", "coh_VV");
    assertThat(plan(List.of(i, q), "i_ifg_VV", "q_ifg_VV").copied()).hasSize(2);
    assertThatThrownBy(() -> plan(List.of(stored("interferogram", BandInfo.PACKED))))
        .hasMessageContaining("phase");
  }

  @Test
  void refusesWithARemedy() {

    assertThatThrownBy(() -> plan(List.of(I, Q), "i_VV")).hasMessageContaining("both its i and q");
    assertThatThrownBy(() -> plan(List.of(I, stored("q_VH", "imaginary"))))
        .hasMessageContaining("both its i and q");
    assertThatThrownBy(() -> plan(List.of()))
        .hasMessageStartingWith("The product has no bands: give");
    assertThatThrownBy(() -> plan(List.of(ANGLE))).hasMessageContaining("no backscatter");
    assertThatThrownBy(() -> plan(List.of(stored("C11", "intensity"), stored("C12_real", "real"))))
        .hasMessageContaining("whole matrix");
  }
}
