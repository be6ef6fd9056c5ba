package org.assayj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Saturation;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;

/** Absorbance spectra on one axis, each joined with its row of the sample sheet. */
public final class Study {

  /** Transmittances lead back to about 1 for a blank: to between this and the next. */
  private static final double LEAST_BLANK = 0.7;

  private static final double MOST_BLANK = 1.2;

  private final SampleSheet sheet;
  private final List<Spectrum> spectra;
  private final double ceiling;

  private Study(SampleSheet sheet, List<Spectrum> spectra, double ceiling) {
    this.sheet = sheet;
    this.spectra = Collections.unmodifiableList(spectra);
    this.ceiling = ceiling;
  }

  /**
   * Joins spectra with their rows by name, whatever its case, spacing or file extension. A spectrum
   * without a row is an unknown. Transmittance is turned into absorbance, and all spectra are put
   * on the wavelengths that they share. Known concentrations are corrected by any purity and salt
   * factor in their row.
   *
   * @param spectra the spectra, with names that differ
   * @param sheet the roles and concentrations
   * @param warnings hears what was converted, assumed or left out
   * @return the study
   * @throws InputException if there are no spectra, a row fits no spectrum or several, the spectra
   *     share no range, their units cannot be assayed together, or a purity or salt factor cannot
   *     be applied
   */
  public static Study join(List<Spectrum> spectra, SampleSheet sheet, Warnings warnings) {
    return join(
        spectra,
        sheet,
        rows -> CorrectedRows.ofStandards(sheet.components(), rows, warnings),
        warnings);
  }

  /**
   * The same for a saved method, with the marks of the purities and salt factors that it has in it.
   *
   * @hidden
   */
  @Internal
  public static Study forMethod(
      List<Spectrum> spectra, SampleSheet sheet, List<Detail> marks, Warnings warnings) {
    return join(
        spectra,
        sheet,
        rows -> CorrectedRows.ofSavedMethod(sheet.components(), rows, marks, warnings),
        warnings);
  }

  private static Study join(
      List<Spectrum> spectra,
      SampleSheet sheet,
      UnaryOperator<List<Sample>> correct,
      Warnings warnings) {
    if (spectra.isEmpty()) {
      throw new InputException("There are no spectra. Open some with Import Spectra.");
    }
    List<Sample> rows = correct.apply(Matching.rowsFor(spectra, sheet));
    Exclusions.tell(rows, warnings);
    List<Spectrum> kept = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    boolean anyUsable = spectra.stream().anyMatch(s -> s.unit().kind() != Unit.Kind.OTHER);
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      if (anyUsable
          && spectrum.unit().kind() == Unit.Kind.OTHER
          && rows.get(i).role() == Role.UNKNOWN) {
        warnings.leftOut(
            "\""
                + spectrum.name()
                + "\" is left out: it holds "
                + spectrum.unit()
                + ", not absorbance or transmittance against wavelength.");
      } else {
        kept.add(spectrum);
        samples.add(rows.get(i));
      }
    }
    Study study =
        new Study(
            new SampleSheet(sheet.components(), samples, sheet.origin()),
            Absorbances.of(kept, row -> samples.get(row).isExcluded(), warnings),
            Saturation.USUAL_CEILING);
    study.refuseUnlabelledTransmittance();
    return study;
  }

  /** Fractions of one pass for absorbances, except that they fall as the concentration rises. */
  private void refuseUnlabelledTransmittance() {
    List<Spectrum> counted =
        Lists.map(
            Lists.filter(Lists.places(spectra.size()), row -> !samples().get(row).isExcluded()),
            spectra::get);
    if (!counted.stream()
            .allMatch(s -> s.unit().kind() == Unit.Kind.UNSTATED && Absorbances.staysWithin(s, 1))
        || counted.stream().noneMatch(s -> Absorbances.looksLikeTransmittance(s, 1))) {
      return;
    }

    double[] highest =
        components().stream()
            .mapToDouble(
                c ->
                    samples().stream()
                        .filter(s -> s.role() == Role.STANDARD)
                        .mapToDouble(s -> s.known(c).orElse(0))
                        .max()
                        .orElse(0))
            .toArray();
    int[] rows =
        IntStream.concat(
                Arrays.stream(indicesOf(Role.STANDARD)), Arrays.stream(indicesOf(Role.BLANK)))
            .toArray();
    double[] contents =
        Vectors.of(
            rows.length,
            n ->
                IntStream.range(0, highest.length)
                    .filter(c -> highest[c] > 0)
                    .mapToDouble(
                        c ->
                            samples().get(rows[n]).known(components().get(c)).orElse(0)
                                / highest[c])
                    .sum());
    if (rows.length == 0) {
      return;
    }
    Line trend =
        Line.fit(
            contents, Vectors.of(rows.length, n -> StatUtils.mean(spectra.get(rows[n]).values())));
    if (trend.slope() < 0 && trend.intercept() > LEAST_BLANK && trend.intercept() < MOST_BLANK) {
      throw new InputException(
          "The spectra state no unit, and they fall from about 1 as the concentration rises, as"
              + " transmittance does. Give unit=transmittance, or unit=absorbance if they are"
              + " absorbances.");
    }
  }

  /**
   * Sets the absorbance from which a point counts as saturated.
   *
   * @param absorbance the highest absorbance that the instrument reads well
   * @return a copy of the study with that ceiling
   * @throws InputException if it is not above zero
   */
  public Study withCeiling(double absorbance) {
    if (!(absorbance > 0)) {
      throw InputException.at(
          "ceiling", "give the highest absorbance that the instrument reads well, such as 3.");
    }
    return new Study(sheet, spectra, absorbance);
  }

  /** {@return the absorbance from which a point counts as saturated; 3 unless another was set} */
  public double ceiling() {
    return ceiling;
  }

  /** {@return the wavelengths that all the spectra are on} */
  public Axis axis() {
    return spectra.get(0).axis();
  }

  /** {@return the sheet with one row per spectrum, in the spectra's order} */
  public SampleSheet sheet() {
    return sheet;
  }

  /** {@return the substances of the sheet} */
  public List<Component> components() {
    return sheet.components();
  }

  /** {@return the row of each spectrum, in the spectra's order} */
  public List<Sample> samples() {
    return sheet.samples();
  }

  /** {@return the spectra, as absorbances on the common axis} */
  public List<Spectrum> spectra() {
    return spectra;
  }

  /**
   * The positions of the samples that have a role.
   *
   * @hidden
   */
  @Internal
  public int[] indicesOf(Role role) {
    return IntStream.range(0, spectra.size())
        .filter(i -> samples().get(i).role() == role)
        .toArray();
  }
}
