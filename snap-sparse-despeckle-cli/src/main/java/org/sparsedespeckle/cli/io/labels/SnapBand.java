package org.sparsedespeckle.cli.io.labels;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.cli.io.labels.Metadata.Role;

/** What SNAP says of a band in the DIMAP header that it keeps in its GeoTIFFs. */
public record SnapBand(Xml info) {
  /** Returns the stored bands, in order. Other programs use the same tag, and give none. */
  public static List<SnapBand> parse(String xml) throws XMLStreamException {
    // The processing history that follows the bands can run to megabytes.
    int start = xml.indexOf("<Image_Interpretation>");
    int end = xml.indexOf("</Image_Interpretation>");
    if (start < 0 || end < start) {
      return List.of();
    }
    return Xml.parse(xml.substring(start, end) + "</Image_Interpretation>")
        .all("Spectral_Band_Info")
        .stream()
        .filter(info -> !info.value("VIRTUAL_BAND").equals("true"))
        .filter(info -> info.all("Filter_Band_Info").isEmpty())
        .map(SnapBand::new)
        .toList();
  }

  public Metadata metadata() {
    boolean used = info.value("NO_DATA_VALUE_USED").equals("true");
    return Metadata.NONE
        .with(Role.DESCRIPTION, info.value("BAND_NAME"))
        .with(Role.UNITTYPE, info.value("PHYSICAL_UNIT"))
        .with(Role.SCALE, info.value("SCALING_FACTOR"))
        .with(Role.OFFSET, info.value("SCALING_OFFSET"))
        .with(Role.NODATA, used ? info.value("NO_DATA_VALUE") : "");
  }

  /** Returns whether the stored numbers are no backscatter by any scale and offset. */
  public boolean isLogScaled() {
    return info.value("LOG10_SCALED").equals("true");
  }
}
