package org.sparsedespeckle.op.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

class TiffLabelsTest {
  private static final String XML =
      """
      <GDALMetadata>
        <Item name="DESCRIPTION" sample="0" role="description">VV</Item>
        <Item name="SCALE" sample="0" role="scale">0.01</Item>
        <Item name="OFFSET" sample="0" role="offset">-50</Item>
        <Item name="UNITTYPE" sample="0" role="unittype">dB</Item>
        <Item name="units" sample="1">amplitude</Item>
        <Item name="scale" sample="1">30</Item>
        <Item name="SPARSE_DESPECKLE_GUESS" sample="1">amplitude fill=9999</Item>
      </GDALMetadata>
      """;

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", "\r\n "})
  void readsWhatGdalReads(String start) {
    TiffLabels labels = new TiffLabels(start + XML, "");
    assertThat(labels.of(0)).isEqualTo(new Label("VV", "dB", "", 0.01, -50, Optional.empty()));
    assertThat(labels.of(0).toPhysical(4000)).isEqualTo(-10);
    assertThat(labels.of(1))
        .isEqualTo(new Label("", "amplitude", "amplitude fill=9999", 1, 0, Optional.empty()));
    assertThat(labels.of(2)).isEqualTo(Label.NONE);
  }

  @Test
  void aBandWithoutAUnitTakesTheFiles() {
    TiffLabels labels =
        new TiffLabels(XML.replace("</GDALM", "<Item name='units'>dB</Item></GDALM"), "");
    assertThat(labels.of(1).unit()).isEqualTo("amplitude");
    assertThat(labels.of(2).unit()).isEqualTo("dB");
  }

  @Test
  void takesNoEntitiesAndNoHugeText() {
    String entity = "<!DOCTYPE GDALMetadata [<!ENTITY v 'VH'>]>" + XML.replace("VV", "&v;");
    assertThat(new TiffLabels(entity, "").of(0)).isEqualTo(Label.NONE);
    assertThat(new TiffLabels(XML + " ".repeat(TiffLabels.LONGEST), "").of(0))
        .isEqualTo(Label.NONE);
  }

  @Test
  void readsAPaletteOnlyIfItIsGrey() {
    assertThat(new TiffLabels("", "65535, 514, 65535, 514, 65535, 514").of(0).toPhysical(1))
        .isEqualTo(2);
    assertThat(new TiffLabels("", "65535, 514, 0, 514, 65535, 514").of(0).greys()).isEmpty();
  }

  @Test
  void damagedTextGivesAUsableScale() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      char[] text = XML.toCharArray();
      text[random.nextInt(text.length)] = "0e<>&\"-N, ".charAt(random.nextInt(10));
      Label label = new TiffLabels(new String(text), new String(text)).of(0);
      assertThat(label.scale()).isFinite().isNotZero();
    }
  }
}
