package org.sparsedespeckle.cli.io;

import java.io.IOException;
import org.sparsedespeckle.cli.io.labels.GeoTransform;

/** Sound files of each kind that lies beside an image named {@code in}. */
final class TestSidecars {
  static final String WORLD = "10\r\n1\r\n2\r\n-10\r\n500006\r\n3999995.5\r\n";
  static final GeoTransform PLACE = new GeoTransform(500_000, 10, 2, 4_000_000, 1, -10);

  static final String AUX =
      """
      <PAMDataset>
        <SRS>PROJCS["UTM 33N",GEOGCS["WGS 84",AUTHORITY["EPSG","4326"]],AUTHORITY["EPSG","32633"]]</SRS>
        <GeoTransform> 5.0e+05, 10, 2, 4000000, 1, -10</GeoTransform>
        <GCPList Projection=""><GCP Pixel="1" Line="2" X="3" Y="4"/></GCPList>
        <Metadata><MDI key="SITE">Côte & sea</MDI></Metadata>
        <Metadata domain="xml:notes" format="xml"><a b="c">d</a></Metadata>
        <PAMRasterBand band="1">
          <Description>VV</Description><UnitType>dB</UnitType><Scale>0.5</Scale><Offset>1</Offset>
          <NoDataValue le_hex_equiv="0000000000000040">2.0000001</NoDataValue>
          <ColorTable><Entry c1="9" c2="9" c3="9" c4="255"/></ColorTable>
          <Metadata><MDI key="units">dB</MDI><MDI key="STATISTICS_MEAN">3</MDI></Metadata>
        </PAMRasterBand>
      </PAMDataset>""";

  private TestSidecars() {}

  /** Returns coefficients that count from 0 in the order of their tag, in one of two forms. */
  static String rpc(boolean rpb) {
    String names =
        rpb
            ? "errBias errRand lineOffset sampOffset latOffset longOffset heightOffset lineScale sampScale latScale longScale heightScale lineNumCoef lineDenCoef sampNumCoef sampDenCoef"
            : "ERR_BIAS ERR_RAND LINE_OFF SAMP_OFF LAT_OFF LONG_OFF HEIGHT_OFF LINE_SCALE SAMP_SCALE LAT_SCALE LONG_SCALE HEIGHT_SCALE LINE_NUM_COEFF LINE_DEN_COEFF SAMP_NUM_COEFF SAMP_DEN_COEFF";
    StringBuilder text = new StringBuilder(rpb ? "satId = \"XXX\";\nBEGIN_GROUP = IMAGE\n" : "");
    int next = 0;
    for (String name : names.split(" ")) {
      if (next < 12) {
        text.append(
            rpb ? "\t" + name + " = " + next + ";\n" : name + ": +00" + next + ".0 pixels\n");
        next++;
      } else {
        for (int term = 1; term <= 20; term++, next++) {
          String listed =
              (term == 1 ? name + " = (\n" : "")
                  + "\t+"
                  + next
                  + "E+00"
                  + (term == 20 ? ");\n" : ",\n");
          text.append(rpb ? listed : name + "_" + term + ": " + next + "\n");
        }
      }
    }
    return text.toString();
  }

  /** Returns a mask in which each band hides its own column. */
  static byte[] mask(int width, int height, int bands, int flags) throws IOException {
    TestTiff mask =
        new TestTiff(width, height, (band, x, y, part) -> x == band ? 0 : 255).type(1, 8);
    mask.bands = bands;
    return mask.tag(
            42112,
            "<GDALMetadata><Item name=\"INTERNAL_MASK_FLAGS_1\">"
                + flags
                + "</Item></GDALMetadata>")
        .bytes();
  }
}
