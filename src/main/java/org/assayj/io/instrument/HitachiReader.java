package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** Hitachi .UDS, which states neither where its values start nor how many there are. */
final class HitachiReader {

  /** The byte at which the sample name, the date and the model begin. */
  private static final int TEXTS = 16;

  /** The settings are looked for within so many bytes. */
  private static final int SEARCHED = 2048;

  /** No detector measures a transmittance as small as this. */
  private static final double NO_LIGHT = 1e-10;

  private HitachiReader() {}

  static boolean recognises(BinaryFile file) {
    return file.has(0, "IIHIITAG");
  }

  static List<Scan> read(BinaryFile file, Account account) {
    // The values follow a text, and the lamp change wavelength, the step and the first wavelength.
    for (int at = TEXTS; at < SEARCHED && at + 32 <= file.length(); at++) {
      double step = file.f64(at + 8L);
      double first = file.f64(at + 16L);
      if (file.u8(at - 1L) == 0
          && isWavelength(file.f64(at))
          && step >= 0.01
          && step <= 100
          && isWavelength(first)) {
        List<Scan> scans = new ArrayList<>();
        // A further scan would start with the same settings.
        byte[] settings = Arrays.copyOfRange(file.bytes(), at, at + 24);
        for (int start = at; start >= 0; start = file.find(settings, start + 24)) {
          scans.add(values(file, start + 24L, first, step, account));
        }
        int date = file.find(new byte[1], TEXTS) + 1;
        int model = file.find(new byte[1], date) + 1;
        for (Scan scan : scans) {
          scan.name = file.text(TEXTS, date - TEXTS);
          scan.instrument = ("Hitachi " + file.text(model, Math.max(0, at - model))).trim();
        }
        account.warnings.assumed(
            " is a Hitachi file, whose values were taken as transmittance and turned into"
                + " absorbance. Compare a reading with the instrument's.");
        return scans;
      }
    }
    throw file.damaged("no wavelength scan was found in it");
  }

  private static boolean isWavelength(double nm) {
    return nm >= ScanWords.LEAST_NM && nm <= 4000;
  }

  /** The first wavelength comes again after the last value, and four fields later the last one. */
  private static Scan values(BinaryFile file, long at, double first, double step, Account account) {
    int points = 0;
    while (file.f64(at + 8L * points) != first) {
      points++;
    }
    double last = file.f64(at + 8L * (points + 4));
    if (!(Math.abs(first - (points - 1) * step - last) < step)) {
      throw file.damaged("its number of points does not fit its range");
    }
    double[] absorbance =
        Arrays.stream(file.f64s(at, points))
            .map(t -> t <= NO_LIGHT ? Double.NaN : -Math.log10(t))
            .toArray();
    if (Arrays.stream(absorbance).anyMatch(Double::isNaN)) {
      account.warnings.doubt(
          " has saturated points, at which no light came through. They have no absorbance.");
    }
    Scan scan = Scan.stepped(first, -step, absorbance);
    scan.unit = Unit.ABSORBANCE;
    return scan;
  }
}
