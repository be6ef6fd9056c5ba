package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** JASCO .jws, in its flat and its compound form, and the batches of .jwb. */
final class JascoReader {

  /** The code of the axis, as is the next. */
  private static final int NANOMETRES = 0x10000103;

  private static final int WAVENUMBERS = 0x10000100;

  /** The byte at which the values of a flat file usually start. */
  private static final int FLAT_DATA = 0x740;

  /** A file that states more channels is taken as damaged. */
  private static final int MOST_CHANNELS = 4;

  /**
   * In the stream DataInfo, the byte of a batch's size, and then that of its temperatures or times.
   */
  private static final int BATCH_COUNT = 60;

  private static final int BATCH_VALUES = 92;

  private JascoReader() {}

  static boolean isFlat(BinaryFile file) {
    return file.has(0, "L~S ");
  }

  static List<Scan> readFlat(BinaryFile file, Account account) {
    long points = file.u32(0x84);
    int channels = requireChannels(file, Math.max(1, file.u16(0x82)));
    long length = 4 * points * channels;
    file.require(FLAT_DATA, length);
    if (file.u32(0xC8) != length) {
      throw InputFiles.miscounted(
          file.source, (double) points * channels, (int) (file.u32(0xC8) / 4));
    }
    long start = startOfData(file, length, account);
    List<Scan> scans = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      // The stated last x is the planned one, which a scan that was stopped never reached.
      Scan scan =
          Scan.stepped(
              file.f64(0x88),
              file.f64(0x98),
              file.f32s(start + 4 * points * channel, (double) points));
      int code = file.i32(0xA4 + 4L * channel);
      scan.otherAxis = axis(file.i32(0xA0));
      // The code of %T is zero, and so is that of a slot that was never filled.
      scan.unit = channel > 0 && code == 0 ? Unit.UNSTATED : unit(code);
      scan.instrument = ("JASCO " + file.text(0x140, 32)).trim();
      scan.name =
          name(file.source, file.text(0x180, 64), channels == 1 ? "" : channelName(scan, channel));
      scans.add(scan);
    }
    return scans;
  }

  /** Bytes to spare are a longer header or a trailer. Only zeros at one end tell which. */
  private static long startOfData(BinaryFile file, long length, Account account) {
    long fromEnd = file.length() - length;
    boolean zerosAfter = file.isPadding(FLAT_DATA + length, file.length());
    if (fromEnd > FLAT_DATA && zerosAfter == file.isPadding(FLAT_DATA, fromEnd)) {
      throw InputException.in(
          file.source,
          " is a JASCO file with "
              + (fromEnd - FLAT_DATA)
              + " bytes more than its header accounts for, so it is not known where its values"
              + " start. Export it from Spectra Manager as text.");
    }
    if (!zerosAfter) {
      account.warnings.assumed(
          " has a longer header than JASCO's usual one. The values were taken from its end. Compare"
              + " a reading with the instrument's.");
    }
    return zerosAfter ? FLAT_DATA : fromEnd;
  }

  private static int requireChannels(BinaryFile file, long channels) {
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw file.damaged("it states " + channels + " channels");
    }
    return (int) channels;
  }

  private static String channelName(Scan scan, int channel) {
    return scan.unit.equals(Unit.UNSTATED) ? "channel " + (channel + 1) : scan.unit.label();
  }

  private static String name(String source, String sample, String part) {
    return part.isEmpty()
        ? sample
        : (sample.isEmpty() ? InputFiles.stem(source) : sample) + " " + part;
  }

  static boolean isCompound(CompoundFile file) {
    return file.has("DataInfo") && file.has("Y-Data");
  }

  static List<Scan> readCompound(CompoundFile file, Account account) {
    BinaryFile info = file.stream("DataInfo");
    BinaryFile values = file.stream("Y-Data");
    long spectra = Math.max(1, info.u32(4));
    int channels = requireChannels(info, info.u32(12));
    int points = InputFiles.requirePoints(file.source(), (double) info.u32(20));
    if (values.length() != 4 * spectra * channels * points) {
      throw InputFiles.miscounted(
          file.source(), (double) spectra * channels * points, values.length() / 4);
    }
    if (spectra > 1 && channels > 1) {
      account.warnings.assumed(
          " holds several spectra of several channels, whose order is inferred. Compare the curves"
              + " with the instrument's.");
    }
    String sample = "";
    if (file.has("SampleInfo")) {
      BinaryFile stream = file.stream("SampleInfo");
      sample = stream.utf16(8, stream.u32(4));
    }
    double[] x = file.has("X-Data") ? file.stream("X-Data").f32s(0, points) : new double[0];
    String instrument = instrument(file);
    List<Scan> scans = new ArrayList<>();
    for (String member : members(info, (int) spectra, channels)) {
      for (int channel = 0; channel < channels; channel++) {
        double[] y = values.f32s(4L * points * scans.size(), points);
        Scan scan = x.length > 0 ? new Scan(x, y) : Scan.stepped(info.f64(24), info.f64(40), y);
        scan.otherAxis = axis(info.i32(48));
        scan.unit = unit(info.i32(52 + 4L * channel));
        scan.instrument = instrument;
        scan.name =
            name(
                file.source(),
                sample,
                (member + " " + (channels == 1 ? "" : channelName(scan, channel))).trim());
        scans.add(scan);
      }
    }
    return scans;
  }

  /**
   * What tells the spectra of a batch apart: the temperature or time of each, or else its number.
   */
  private static List<String> members(BinaryFile info, int spectra, int channels) {
    if (spectra == 1) {
      return Collections.singletonList("");
    }
    if (channels == 1
        && BATCH_VALUES + 8L * spectra <= info.length()
        && info.u32(BATCH_COUNT) == spectra) {
      double[] values = info.f64s(BATCH_VALUES, spectra);
      if (Arrays.stream(values)
          .allMatch(value -> value == 0 || (Math.abs(value) > 1e-6 && Math.abs(value) < 1e9))) {
        List<String> shown =
            Lists.of(spectra, i -> Numbers.exact(Numbers.significant(values[i], 4)));
        if (new HashSet<>(shown).size() == spectra) {
          return shown;
        }
      }
    }
    return Lists.of(spectra, i -> Integer.toString(i + 1));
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
