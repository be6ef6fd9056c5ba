package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** JASCO .jws, in its flat and its compound form. */
final class JascoReader {
  private static final int NANOMETRES = 0x10000103;
  private static final int WAVENUMBERS = 0x10000100;
  private static final int FLAT_DATA = 0x740;
  private static final int MOST_CHANNELS = 4;

  private JascoReader() {}

  static boolean isFlat(BinaryFile file) {
    return file.has(0, "L~S ");
  }

  static List<Scan> readFlat(BinaryFile file, Warnings warnings) {
    long points = file.u32(0x84);
    if (file.u16(0x82) > 1) {
      throw InputException.in(
          file.source, " has several channels in a layout that is not known. Export it as text.");
    }
    // The stated last x is the planned one, which a scan that was stopped never reached.
    Scan scan = Scan.stepped(file.f64(0x88), file.f64(0x98), file.f32s(FLAT_DATA, (double) points));
    scan.otherAxis = axis(file.i32(0xA0));
    scan.unit = unit(file.i32(0xA4));
    scan.instrument = ("JASCO " + file.text(0x140, 32)).trim();
    scan.name = file.text(0x180, 64);
    return Collections.singletonList(scan);
  }

  static boolean isCompound(CompoundFile file) {
    return file.has("DataInfo") && file.has("Y-Data");
  }

  static List<Scan> readCompound(CompoundFile file, Warnings warnings) {
    BinaryFile info = file.stream("DataInfo");
    BinaryFile values = file.stream("Y-Data");
    long channels = info.u32(12);
    long points = info.u32(20);
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw info.damaged("it states " + channels + " channels");
    }
    String name = "";
    if (file.has("SampleInfo")) {
      BinaryFile sample = file.stream("SampleInfo");
      name = sample.utf16(8, sample.u32(4));
    }
    List<Scan> scans = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      double[] y = values.f32s(4 * points * channel, (double) points);
      Scan scan =
          file.has("X-Data")
              ? new Scan(file.stream("X-Data").f32s(0, (double) points), y)
              : Scan.stepped(info.f64(24), info.f64(40), y);
      scan.otherAxis = axis(info.i32(48));
      scan.unit = unit(info.i32(52 + 4L * channel));
      scan.instrument = instrument(file);
      String base = name.isEmpty() ? Names.ofFile(file.source()) : name;
      scan.name = channels == 1 ? name : base + " " + scan.unit;
      scans.add(scan);
    }
    return scans;
  }

  /** The model is the second text of its stream. */
  private static String instrument(CompoundFile file) {
    if (!file.has("ModuleInfo")) {
      return "JASCO";
    }
    BinaryFile module = file.stream("ModuleInfo");
    long at = module.length() < 8 ? 0 : 12 + module.u32(4);
    boolean fits =
        at > 0 && at + 4 <= module.length() && at + 4 + module.u32(at) <= module.length();
    return fits ? ("JASCO " + module.utf16(at + 4, module.u32(at))).trim() : "JASCO";
  }

  private static String axis(int code) {
    return code == NANOMETRES
        ? ""
        : code == WAVENUMBERS ? ScanWords.WAVENUMBER : "time or another axis";
  }

  private static Unit unit(int code) {
    switch (code) {
      case 0:
        return Unit.PERCENT_TRANSMITTANCE;
      case 2:
        return ScanWords.REFLECTANCE;
      case 3:
        return Unit.ABSORBANCE;
      case 0x1001:
        return ScanWords.other("Circular dichroism");
      case 0x2001:
        return ScanWords.other("Detector voltage");
      default:
        return ScanWords.other("JASCO signal " + code);
    }
  }
}
