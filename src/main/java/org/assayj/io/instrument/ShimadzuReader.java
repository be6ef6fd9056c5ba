package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** Shimadzu .spc: the compound files of UVProbe, and the flat ones of the software before it. */
final class ShimadzuReader {
  private static final String DATA = "DataSpectrumStorage/Data/";
  private static final int OLD_HEADER = 120;

  private ShimadzuReader() {}

  static boolean isUvProbe(CompoundFile file) {
    return !file.storages("DataStorage").isEmpty();
  }

  static List<Scan> readUvProbe(CompoundFile file, Account account) {
    List<Scan> scans = new ArrayList<>();
    for (CompoundFile storage : file.storages("DataStorage")) {
      for (CompoundFile group : storage.storages("DataSetGroup")) {
        for (CompoundFile set : group.storages("DataSet")) {
          if (!set.has("DataSpectrumStorage")) {
            account.leaveOut(set.node().getName(), "for holding no spectrum");
            continue;
          }
          for (int part = 1; part == 1 || set.has(DATA + "Y Data." + part); part++) {
            scans.add(dataSet(set, part, scans.isEmpty()));
          }
        }
      }
    }
    return scans;
  }

  private static Scan dataSet(CompoundFile set, int part, boolean first) {
    BinaryFile header = set.stream(DATA + "Data Header." + part);
    long points = header.u32(0);
    BinaryFile values = set.stream(DATA + "Y Data." + part);
    if (values.length() != 8 * points) {
      throw InputFiles.miscounted(set.source(), (double) points, values.length() / 8);
    }
    Scan scan =
        new Scan(
            set.stream(DATA + "X Data." + part).f64s(0, (double) points),
            values.f64s(0, (double) points));
    scan.unit = unit(header.i32(4));
    scan.instrument = "Shimadzu";
    if (set.has("DataSetHeaderInfo")) {
      BinaryFile info = set.stream("DataSetHeaderInfo");
      // The first data set is the scan itself; later ones are what the analyst made of it.
      if (!first) {
        String file = InputFiles.stem(set.source());
        scan.name = file + " - " + info.text(1, info.u8(0));
      }
      int software = info.find(new byte[] {7, 'U', 'V', 'P', 'r', 'o', 'b', 'e'}, 0);
      if (software >= 0) {
        // After the version and the laboratory's own name for the instrument comes its series.
        long at = software;
        for (int skipped = 0; skipped < 3; skipped++) {
          at += 1 + info.u8(at);
        }
        scan.instrument = ("Shimadzu " + info.text(at + 1, info.u8(at))).trim();
      }
    }
    return scan;
  }

  private static Unit unit(int mode) {
    switch (mode) {
      case 1:
        return Unit.PERCENT_TRANSMITTANCE;
      case 2:
        return Unit.ABSORBANCE;
      case 4:
        return ScanWords.REFLECTANCE;
      default:
        return ScanWords.other("UVProbe mode " + mode);
    }
  }

  /**
   * There is no signature. The limits of the scan must make sense, and the length must fit or, for
   * a file that is cut short, the first words be the usual ones.
   */
  static boolean isOld(BinaryFile file) {
    return file.length() >= OLD_HEADER
        && Math.min(file.f32(10), file.f32(14)) >= ScanWords.LEAST_NM
        && Math.max(file.f32(10), file.f32(14)) < 1e4
        && (file.length() == OLD_HEADER + 4 * file.u16(OLD_HEADER - 2)
            || file.u16(2) == 2
            || file.has(0, "\0\b"))
        && !GramsReader.recognises(file);
  }

  static List<Scan> readOld(BinaryFile file, Account account) {
    int points = file.u16(OLD_HEADER - 2);
    Scan scan = Scan.spanning(file.f32(10), file.f32(14), file.f32s(OLD_HEADER, points));
    if (file.length() != OLD_HEADER + 4 * points) {
      throw file.damaged("its length does not fit its number of points");
    }
    // No field for the unit is known, and no absorbance is as large as a typical %T.
    boolean absorbance = Arrays.stream(scan.y).allMatch(value -> value <= 10);
    scan.unit = absorbance ? Unit.ABSORBANCE : Unit.UNSTATED;
    scan.instrument = "Shimadzu";
    account.warnings.assumed(
        " is in Shimadzu's older format, whose unit and scan direction are inferred. Compare"
            + " the curve with the instrument's.");
    return Collections.singletonList(scan);
  }
}
