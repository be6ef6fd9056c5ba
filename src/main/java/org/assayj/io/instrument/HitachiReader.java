package org.assayj.io.instrument;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Unit;

/** Hitachi .UDS, which states neither where its values start nor how many there are. */
final class HitachiReader {
  private static final int TEXTS = 16;
  private static final int SEARCHED = 2048;

  private HitachiReader() {}

  static boolean recognises(BinaryFile file) {
    return file.has(0, "IIHIITAG");
  }

  static List<Scan> read(BinaryFile file, Warnings warnings) {
    // The values follow a text, and the lamp change wavelength, the step and the first wavelength.
    for (int at = TEXTS; at < SEARCHED && at + 32 <= file.length(); at++) {
      double step = file.f64(at + 8L);
      double first = file.f64(at + 16L);
      if (file.u8(at - 1L) == 0
          && isWavelength(file.f64(at))
          && step >= 0.01
          && step <= 100
          && isWavelength(first)) {
        Scan scan = values(file, at + 24L, first, step);
        int date = file.find(new byte[1], TEXTS) + 1;
        int model = file.find(new byte[1], date) + 1;
        scan.name = file.text(TEXTS, date - TEXTS);
        scan.instrument = ("Hitachi " + file.text(model, Math.max(0, at - model))).trim();
        warnings
            .on(file.source)
            .assumed(
                " is a Hitachi file, whose values were taken as transmittance and turned into"
                    + " absorbance. Compare a reading with the instrument's.");
        return Collections.singletonList(scan);
      }
    }
    throw file.damaged("no wavelength scan was found in it");
  }

  private static boolean isWavelength(double nm) {
    return nm >= ScanWords.LEAST_NM && nm <= 4000;
  }

  /** The first wavelength comes again after the last value, and four fields later the last one. */
  private static Scan values(BinaryFile file, long at, double first, double step) {
    int points = 0;
    while (file.f64(at + 8L * points) != first) {
      points++;
    }
    double last = file.f64(at + 8L * (points + 4));
    if (!(Math.abs(first - (points - 1) * step - last) < step)) {
      throw file.damaged("its number of points does not fit its range");
    }
    double[] absorbance =
        Arrays.stream(file.f64s(at, points)).map(t -> t <= 1e-10 ? 10 : -Math.log10(t)).toArray();
    Scan scan = Scan.stepped(first, -step, absorbance);
    scan.unit = Unit.ABSORBANCE;
    return scan;
  }
}
