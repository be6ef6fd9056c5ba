package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** Galactic GRAMS .spc, with the new or the old header. */
final class GramsReader {

  /** The version byte of the new header, and then that of the old one. */
  private static final int NEW = 0x4B;

  private static final int OLD = 0x4D;

  /** This and the next four are bits of the first byte. */
  private static final int SHORT_VALUES = 0x01;

  private static final int SEVERAL = 0x04;
  private static final int LABELS = 0x20;
  private static final int OWN_X = 0x40;
  private static final int STORED_X = 0x80;

  /** The exponent that stands for values in floating point. */
  private static final int FLOATS = -128;

  /** This and the next two are lengths in bytes. */
  private static final int SUBHEADER = 32;

  private static final int DIRECTORY_ENTRY = 12;
  private static final int LABELS_LENGTH = 30;

  private final BinaryFile file;
  private final boolean old;
  private final int flags;

  private GramsReader(BinaryFile file) {
    this.file = file;
    old = file.u8(1) == OLD;
    flags = file.u8(0);
  }

  /** One byte is all the signature there is, and bitmaps, TIFF files and text may have it too. */
  static boolean recognises(BinaryFile file) {
    if (file.length() < 32 || file.has(0, "BM") || file.has(0, "MM")) {
      return false;
    }
    boolean fits =
        file.u8(1) == NEW
            ? Math.abs(file.f64(8)) < 1e12 && Math.abs(file.f64(16)) < 1e12
            : file.u8(1) == OLD && file.f32(4) >= 1 && file.f32(4) == Math.rint(file.f32(4));
    return fits && !file.isText();
  }

  static List<Scan> read(BinaryFile file, Account account) {
    return new GramsReader(file).scans(account);
  }

  private List<Scan> scans(Account account) {
    boolean ownX = !old && has(OWN_X);
    double stated = old ? file.f32(4) : (double) file.u32(4);
    int points = ownX ? 0 : InputFiles.requirePoints(file.source, stated);
    long at = old ? 224 : 512;
    double[] x = new double[0];
    if (!old && !ownX && has(STORED_X)) {
      x = file.f32s(at, points);
      at += 4L * points;
    }
    // The old header has no count: its subfiles fill the file.
    long count = !has(SEVERAL) ? 1 : old ? Long.MAX_VALUE : file.u32(24);
    List<Scan> scans = new ArrayList<>();
    while (scans.size() < count && !(old && at == file.length())) {
      int exponent = has(SEVERAL) ? file.i8(at + 1) : old ? file.i16(2) : file.i8(3);
      exponent = !old && file.i8(3) == FLOATS ? FLOATS : exponent;
      at += SUBHEADER;
      if (ownX) {
        x = file.f32s(at, (double) file.u32(at - SUBHEADER + 16));
        points = x.length;
        at += 4L * points;
      }
      double[] y = values(at, points, exponent);
      at += (has(SHORT_VALUES) && exponent != FLOATS ? 2L : 4L) * points;
      Scan scan =
          x.length > 0
              ? new Scan(x, y)
              : old
                  ? Scan.spanning(file.f32(8), file.f32(12), y)
                  : Scan.spanning(file.f64(8), file.f64(16), y);
      scan.otherAxis = label(0).map(ScanWords::statedAxis).orElse(axis(file.u8(old ? 16 : 28)));
      scan.unit = label(1).map(ScanWords::statedUnit).orElse(unit(file.u8(old ? 17 : 29)));
      scan.instrument = old ? "" : file.text(45, 9);
      scans.add(scan);
    }
    // Subfiles with their own x may be followed by a directory, and any file by a log.
    long directory = ownX && stated > 0 ? DIRECTORY_ENTRY * count : 0;
    long log = old ? 0 : file.u32(248);
    account.leaveOutBytes(
        file, at + directory, log > 0 ? Math.min(log, file.length()) : file.length());
    return scans;
  }

  /** The label of x or of y, which takes the place of its code. */
  private Optional<String> label(int axis) {
    if (!has(LABELS)) {
      return Optional.empty();
    }
    int start = old ? 194 : 218;
    int at = axis == 0 ? start : file.find(new byte[1], start) + 1;
    int room = start + LABELS_LENGTH - at;
    return at < start || room <= 0
        ? Optional.empty()
        : Optional.of(file.text(at, room)).filter(text -> !text.isEmpty());
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private double[] values(long at, int points, int exponent) {
    if (exponent == FLOATS) {
      return file.f32s(at, points);
    }
    if (has(SHORT_VALUES)) {
      return file.array(at, points, 2, i -> Math.scalb((double) file.i16(i), exponent - 16));
    }
    // The old form has the high word first.
    int turn = old ? 16 : 0;
    return file.array(
        at,
        points,
        4,
        i -> Math.scalb((double) Integer.rotateLeft(file.i32(i), turn), exponent - 32));
  }

  private static String axis(int code) {
    return code == 3 ? "" : code == 1 ? ScanWords.WAVENUMBER : "GRAMS axis " + code;
  }

  private static Unit unit(int code) {
    switch (code) {
      case 0:
        return Unit.UNSTATED;
      case 2:
        return Unit.ABSORBANCE;
      case 4:
        return ScanWords.COUNTS;
      case 128:
        return Unit.TRANSMITTANCE;
      case 129:
        return ScanWords.UNSCALED_REFLECTANCE;
      default:
        return ScanWords.other("GRAMS signal " + code);
    }
  }
}
