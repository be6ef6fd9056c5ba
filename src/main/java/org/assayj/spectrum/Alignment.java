package org.assayj.spectrum;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;

/** Puts spectra from different scans on one axis. */
@Internal
public final class Alignment {
  private Alignment() {}

  /**
   * The spectra on the range that they share. They take the coarsest one's wavelengths, since
   * reading between the points of a fine scan loses far less than the reverse.
   */
  public static List<Spectrum> align(List<Spectrum> spectra, Warnings warnings) {
    Axis first = spectra.get(0).axis();
    if (spectra.stream().allMatch(spectrum -> spectrum.axis().equals(first))) {
      return spectra;
    }
    Spectrum startsLast =
        Collections.max(spectra, Comparator.comparingDouble(s -> s.axis().range().from()));
    Spectrum endsFirst =
        Collections.min(spectra, Comparator.comparingDouble(s -> s.axis().range().to()));
    double from = startsLast.axis().range().from();
    double to = endsFirst.axis().range().to();
    Axis coarsest =
        Collections.min(
                spectra,
                Comparator.comparingInt(s -> s.axis().lastUpTo(to) - s.axis().firstFrom(from)))
            .axis();
    if (coarsest.lastUpTo(to) <= coarsest.firstFrom(from)) {
      throw new InputException(
          "The spectra share no wavelength range: "
              + describe(startsLast)
              + ", but "
              + describe(endsFirst)
              + ". Take the one that does not belong out of the folder or table, and import"
              + " again.");
    }
    Axis common = coarsest.crop(new Range(from, to));
    warnings.adjusted(
        "The spectra have different wavelength axes. They were aligned on their common range, "
            + common.range()
            + " nm ("
            + common.size()
            + " points), by linear interpolation.");
    return Lists.map(spectra, spectrum -> spectrum.resample(common));
  }

  private static String describe(Spectrum spectrum) {
    return "\"" + spectrum.name() + "\" covers " + spectrum.axis().range() + " nm";
  }
}
