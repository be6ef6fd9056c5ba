package org.assayj.io.instrument;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.Scan;
import org.assayj.spectrum.Unit;

/** Agilent 845x .KD, in which each spectrum is found by the labels of its two axes. */
final class AgilentReader {
  private static final byte[] ABSORBANCE = "Absorbance (AU)".getBytes(UTF_16LE);
  private static final byte[] WAVELENGTH = "Wavelength (nm)".getBytes(UTF_16LE);

  private AgilentReader() {}

  static boolean recognises(BinaryFile file) {
    return file.has(5, "REGISTER FILE") || file.has(5, "R\0E\0G\0I\0S\0T\0E\0R\0");
  }

  static List<Scan> read(BinaryFile file, Warnings warnings) {
    List<Scan> scans = new ArrayList<>();
    for (int label = file.find(ABSORBANCE, 0); label >= 0; ) {
      long values = (long) label + ABSORBANCE.length;
      long points = file.u32(values + 4);
      double[] y = file.f64s(values + 9, (double) points);
      int axisLabel = file.find(WAVELENGTH, (int) (values + 9 + 8 * points));
      long axis = (long) axisLabel + WAVELENGTH.length;
      if (axisLabel < 0 || file.u32(axis + 4) != points) {
        throw file.damaged("spectrum " + (scans.size() + 1) + " has no wavelengths");
      }
      Scan scan = Scan.stepped(file.f64(axis + 26), file.f64(axis + 34), y);
      scan.unit = Unit.ABSORBANCE;
      scan.instrument = "Agilent 845x";
      scans.add(scan);
      label = file.find(ABSORBANCE, (int) axis);
    }
    warnings
        .on(file.source)
        .assumed(
            " is an Agilent ChemStation file, whose layout is known from one example. Compare a"
                + " reading with the instrument's.");
    return scans;
  }
}
