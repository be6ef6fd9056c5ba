package org.assayj.io.instrument;

import java.util.List;
import org.assayj.Numbers;
import org.assayj.Version;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/** Writes JCAMP-DX 4.24 with explicit x-y pairs, which keep every digit and any axis. */
public final class JcampWriter {
  private final StringBuilder text = new StringBuilder();

  private JcampWriter() {}

  /** Several spectra become the blocks of a compound file. */
  public static String format(String title, List<Spectrum> spectra) {
    JcampWriter writer = new JcampWriter();
    boolean compound = spectra.size() > 1;
    if (compound) {
      writer.start(title, "LINK");
      writer.record("BLOCKS", Integer.toString(spectra.size()));
    }
    for (int i = 0; i < spectra.size(); i++) {
      writer.block(spectra.get(i), compound ? i + 1 : 0);
    }
    if (compound) {
      writer.record("END", "");
    }
    return writer.text.toString();
  }

  /** A value as a record can hold it: on one line, and without the mark that starts a comment. */
  public static String storable(String value) {
    return value.replaceAll("[\\r\\n]+", " ").replaceAll("\\$(?=\\$)", "\\$ ").trim();
  }

  private void start(String title, String type) {
    record("TITLE", title);
    record("JCAMP-DX", "4.24");
    record("DATA TYPE", type);
    record("ORIGIN", "AssayJ " + Version.current());
    record("OWNER", "");
  }

  private void block(Spectrum spectrum, int id) {
    double[] x = spectrum.axis().toArray();
    double[] y = spectrum.values();
    String label = spectrum.unit().label();
    boolean infrared = label.endsWith(ScanWords.WAVENUMBER);
    start(spectrum.name(), infrared ? "INFRARED SPECTRUM" : "UV/VIS SPECTRUM");
    if (id > 0) {
      record("BLOCK_ID", Integer.toString(id));
    }
    if (!spectrum.detail(Spectrum.INSTRUMENT).isEmpty()) {
      record("SPECTROMETER/DATA SYSTEM", spectrum.detail(Spectrum.INSTRUMENT));
    }
    record(
        "XUNITS",
        infrared ? "1/CM" : label.contains(" against ") ? "ARBITRARY UNITS" : "NANOMETERS");
    record("YUNITS", units(spectrum.unit()));
    record(JcampReader.EXPORTED_UNIT, ExportHeader.words(spectrum.unit()));
    record("XFACTOR", "1");
    record("YFACTOR", "1");
    record("FIRSTX", number(x[0]));
    record("LASTX", number(x[x.length - 1]));
    record("NPOINTS", Integer.toString(x.length));
    record("FIRSTY", number(y[0]));
    record("XYPOINTS", "(XY..XY)");
    for (int i = 0; i < x.length; i++) {
      text.append(number(x[i])).append(", ").append(number(y[i])).append('\n');
    }
    record("END", "");
  }

  private static String units(Unit unit) {
    switch (unit.kind()) {
      case ABSORBANCE:
        return "ABSORBANCE";
      case PERCENT_TRANSMITTANCE:
      case TRANSMITTANCE:
        return "TRANSMITTANCE";
      default:
        return "ARBITRARY UNITS";
    }
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "?";
  }

  private void record(String label, String value) {
    text.append("##").append(label).append('=').append(storable(value)).append('\n');
  }
}
