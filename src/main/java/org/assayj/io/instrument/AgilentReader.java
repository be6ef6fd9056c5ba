package org.assayj.io.instrument;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.ArrayList;
import java.util.List;
import org.assayj.InputException;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.spectrum.Unit;

/** Agilent 845x .SD and .KD, in which each spectrum is found by the labels of its two axes. */
final class AgilentReader {
  private static final byte[] ABSORBANCE = "Absorbance (AU)".getBytes(UTF_16LE);
  private static final byte[] WAVELENGTH = "Wavelength (nm)".getBytes(UTF_16LE);

  private static final byte[] SAMPLE_NAME = "SampleName".getBytes(UTF_16LE);

  private AgilentReader() {}

  static boolean recognises(BinaryFile file) {
    return file.has(5, "REGISTER FILE") || file.has(5, "R\0E\0G\0I\0S\0T\0E\0R\0");
  }

  static List<Scan> read(BinaryFile file, Account account) {
    List<Scan> scans = new ArrayList<>();
    int from = 0;
    for (int label = file.find(ABSORBANCE, 0); label >= 0; label = file.find(ABSORBANCE, from)) {
      leaveOutOtherCurves(file, from, label, account);
      long values = (long) label + ABSORBANCE.length;
      long points = file.u32(values + 4);
      double[] y = file.f64s(values + 9, (double) points);
      int axisLabel = file.find(WAVELENGTH, (int) (values + 9 + 8 * points));
      long axis = (long) axisLabel + WAVELENGTH.length;
      int next = file.find(ABSORBANCE, (int) (values + 9 + 8 * points));
      if (axisLabel < 0 || (next >= 0 && next < axisLabel) || file.u32(axis + 4) != points) {
        throw file.damaged("spectrum " + (scans.size() + 1) + " has no wavelengths");
      }
      Scan scan = Scan.stepped(file.f64(axis + 26), file.f64(axis + 34), y);
      scan.unit = Unit.ABSORBANCE;
      scan.instrument = "Agilent 845x";
      scan.name = sampleName(file, from, label);
      scans.add(scan);
      from = (int) axis;
    }
    if (scans.isEmpty() && file.find("(AU)".getBytes(US_ASCII), 0) >= 0) {
      throw InputException.in(
          file.source,
          " is an Agilent ChemStation file of the older kind, in which AssayJ cannot find the"
              + " wavelengths. In ChemStation, select the spectra and export them as CSV.");
    }
    leaveOutOtherCurves(file, from, file.length(), account);
    if (!scans.isEmpty() && file.find(SAMPLE_NAME, from) >= 0) {
      account.leaveOut("a last record", "for holding no absorbances. The file may be cut short");
    }
    account.warnings.assumed(
        " is an Agilent ChemStation file, whose layout is known from one example. Compare a"
            + " reading with the instrument's.");
    return scans;
  }

  /** Each curve has an axis, so one between two spectra belongs to values of another kind. */
  private static void leaveOutOtherCurves(BinaryFile file, int from, int to, Account account) {
    for (int at = file.find(WAVELENGTH, from);
        at >= 0 && at < to;
        at = file.find(WAVELENGTH, at + 1)) {
      account.leaveOut("the curve before byte " + at, "for holding no absorbances");
    }
  }

  /** The last name that is filled in before the values. */
  private static String sampleName(BinaryFile file, int from, int to) {
    String name = "";
    for (int at = file.find(SAMPLE_NAME, from);
        at >= 0 && at < to;
        at = file.find(SAMPLE_NAME, at + 1)) {
      long text = (long) at + SAMPLE_NAME.length + 8;
      long length = 2L * file.u16(text - 2);
      name = length > 0 && text + length <= to ? file.utf16(text, length) : name;
    }
    return name;
  }
}
