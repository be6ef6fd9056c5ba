package org.assayj.plugin.command;

import java.util.Arrays;
import java.util.List;
import org.assayj.Lists;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.jspecify.annotations.Nullable;

/** The option by which the user says what the values of spectra are. */
public final class UnitOption {
  public static final String LABEL = "Values are";
  public static final String DESCRIPTION =
      "What the values are, where the source does not say or is wrong. Transmittance is a fraction"
          + " of one.";

  public static final String AS_STATED = "as stated";
  public static final String ABSORBANCE = "absorbance";
  public static final String PERCENT = "%T";
  public static final String FRACTION = "transmittance";

  private UnitOption() {}

  /** The spectra in the unit that the user states, whatever their source says. */
  public static List<Spectrum> apply(@Nullable String word, List<Spectrum> spectra) {
    int stated = Arrays.asList(ABSORBANCE, PERCENT, FRACTION).indexOf(word);
    Unit[] units = {Unit.ABSORBANCE, Unit.PERCENT_TRANSMITTANCE, Unit.TRANSMITTANCE};
    return stated < 0 ? spectra : Lists.map(spectra, spectrum -> spectrum.withUnit(units[stated]));
  }
}
