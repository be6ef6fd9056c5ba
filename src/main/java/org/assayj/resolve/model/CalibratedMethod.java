package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Saturation;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/** All that is needed to assay new spectra, without the standards. */
public final class CalibratedMethod {
  final Background background;
  final List<Determination> determinations;
  final double ceiling;
  final String treatment;
  private final int[] columns;
  private final double[] sensitivities;
  private final Upsets upsets;
  private final List<Optional<Feasible>> feasible;

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public CalibratedMethod(
      Background background, List<Determination> determinations, double ceiling, String treatment) {
    this.background = background;
    this.determinations = Lists.copy(determinations);
    this.ceiling = ceiling;
    this.treatment = treatment;
    upsets = new Upsets(background, Lists.map(determinations, one -> one.model.weights()));
    columns =
        determinations.stream()
            .mapToInt(one -> background.components.indexOf(one.component))
            .toArray();
    feasible =
        Lists.map(
            determinations,
            one ->
                Optional.ofNullable(one.ambiguity)
                    .map(
                        foreign ->
                            new Feasible(
                                background,
                                foreign,
                                one.model,
                                background.components.indexOf(one.component))));
    sensitivities =
        determinations.stream()
            .mapToDouble(
                one -> background.screen.sensitivity(background.bands.sums(one.model.weights())))
            .toArray();
  }

  /**
   * What has been done to a spectrum since it was measured; empty text for plain absorbance.
   *
   * @hidden
   */
  @Internal
  public static String treatmentOf(Spectrum spectrum) {
    String processing = spectrum.detail(Spectrum.PROCESSING);
    return processing.isEmpty() && spectrum.unit().kind() == Unit.Kind.DERIVED
        ? spectrum.unit().label()
        : processing;
  }

  /** {@return the wavelengths that the method was calibrated on} */
  public Axis axis() {
    return background.axis;
  }

  /** {@return a determination for each component that the method gives} */
  public List<Determination> determinations() {
    return determinations;
  }

  /**
   * Finds the concentrations in the spectra of a study. Spectra on other wavelengths than the
   * standards' are interpolated, and the intervals allow for it.
   *
   * @param study the spectra with their sample sheet; its standards do not change the calibration
   * @param warnings receives what makes the results doubtful, such as a coarser scan
   * @return a result for each spectrum and component, in the order of the spectra
   * @throws InputException if the spectra do not cover the wavelengths that the method reads, or
   *     are derivatives where it expects absorbances
   */
  public List<Result> apply(Study study, Warnings warnings) {
    checkTreatment(study.spectra().get(0), warnings);
    Regrid regrid = new Regrid(axis(), study.axis());
    CalibratedMethod method = regrid.adapt(this, warnings);
    List<Result> results =
        IntStream.range(0, study.samples().size())
            .mapToObj(
                i -> {
                  Spectrum spectrum = study.spectra().get(i);
                  double[] values = spectrum.values();
                  if (Double.isNaN(values[0])) {
                    return unread(study.samples().get(i));
                  }
                  return method.results(
                      study.samples().get(i),
                      regrid.values(values),
                      regrid.points(Saturation.points(spectrum, ceiling)));
                })
            .flatMap(List::stream)
            .collect(Collectors.toList());
    for (Determination one : determinations) {
      results = one.byAdditions ? HPoint.corrected(results, one.component, warnings) : results;
    }
    return results;
  }

  /**
   * Whether the intervals span what is feasible beside foreign matter.
   *
   * @hidden
   */
  @Internal
  public boolean spansFeasible() {
    return feasible.stream().anyMatch(Optional::isPresent);
  }

  /**
   * For each spectrum and component, what is feasible; nothing for a method that does not tell.
   *
   * @hidden
   */
  @Internal
  public List<FeasibleRange> feasibleRanges(Study study) {
    Regrid regrid = new Regrid(axis(), study.axis());
    CalibratedMethod method = regrid.adapt(this, new Warnings());
    List<FeasibleRange> ranges = new ArrayList<>();
    for (int i = 0; i < study.samples().size(); i++) {
      Sample sample = study.samples().get(i);
      if (!sample.isExcluded()) {
        double[] spectrum = regrid.values(study.spectra().get(i).values());
        method.feasible.forEach(one -> one.ifPresent(own -> ranges.add(own.of(sample, spectrum))));
      }
    }
    return ranges;
  }

  /**
   * Finds the concentrations alone in very many spectra, on all cores. Nothing is checked or
   * flagged.
   *
   * @param spectra the absorbances of each spectrum, at the wavelengths of {@link #axis}
   * @return for each of the {@link #determinations}, a concentration for each spectrum
   * @throws InputException if a spectrum has another number of points than the axis
   */
  public double[][] concentrations(double[][] spectra) {
    LinearModel[] models =
        determinations.stream().map(Determination::model).toArray(LinearModel[]::new);
    double[][] found = new double[models.length][spectra.length];
    IntStream.range(0, spectra.length)
        .parallel()
        .forEach(
            i -> {
              double[] spectrum = onAxis(spectra[i]);
              for (int m = 0; m < models.length; m += 2) {
                // Two at a time, so that the arithmetic is done while the spectrum comes in from
                // memory.
                int next = Math.min(m + 1, models.length - 1);
                double[] both = models[m].weights().dotWith(models[next].weights(), spectrum);
                found[m][i] = both[0] + models[m].offset();
                found[next][i] = both[1] + models[next].offset();
              }
            });
    return found;
  }

  /**
   * Finds the concentrations in very many spectra with their intervals and flags, on all cores.
   *
   * @param spectra the absorbances of each spectrum, at the wavelengths of {@link #axis}
   * @return for each spectrum, a result for each of the {@link #determinations}; their samples have
   *     no names
   * @throws InputException if a spectrum has another number of points than the axis
   */
  public List<List<Result>> results(double[][] spectra) {
    Sample nameless = Sample.unknown("");
    ResultStore store = new ResultStore(nameless, determinations, spectra.length);
    IntStream.range(0, spectra.length)
        .parallel()
        .forEach(
            i ->
                store.keep(
                    i,
                    results(nameless, onAxis(spectra[i]), Saturation.points(spectra[i], ceiling))));
    return store;
  }

  /** Only an excluded spectrum can be without values. It keeps its rows. */
  private List<Result> unread(Sample sample) {
    OptionalDouble none = OptionalDouble.empty();
    return Lists.map(
        determinations,
        one ->
            new Result(sample, one.component, one.method, none, none, EnumSet.noneOf(Flag.class)));
  }

  private double[] onAxis(double[] spectrum) {
    if (spectrum.length != axis().size()) {
      throw new InputException(
          "A spectrum has "
              + spectrum.length
              + " points, but the method's axis has "
              + axis().size()
              + ". Resample it onto that axis.");
    }
    return spectrum;
  }

  private List<Result> results(Sample sample, double[] spectrum, BitSet saturated) {
    // The components of one curve resolution share its impure samples.
    double[] screened =
        feasible.get(0).isPresent() ? feasible.get(0).get().cleared(spectrum) : spectrum;
    SpectrumScreen.Fit fit = background.screen.fit(background.bands.means(screened));
    Upsets.Effect[] effects = upsets.effects(screened, fit);
    List<Result> results = new ArrayList<>(determinations.size());
    for (int d = 0; d < columns.length; d++) {
      Determination determination = determinations.get(d);
      Set<Flag> flags =
          fit.exceeds(background.screen.limit)
              ? EnumSet.of(Flag.UNEXPLAINED)
              : EnumSet.noneOf(Flag.class);
      if (determination.model.weights().touches(saturated)) {
        flags.add(Flag.SATURATED);
      }
      Result result =
          determination.result(
              sample,
              spectrum,
              fit.composition,
              columns[d],
              fit.hidden() * sensitivities[d],
              effects[d],
              flags);
      results.add(
          feasible.get(d).isPresent()
              ? feasible.get(d).get().of(sample, spectrum).widened(result)
              : result);
    }
    return results;
  }

  /**
   * For each spectrum, what most likely keeps the calibrated components from explaining it.
   *
   * @hidden
   */
  @Internal
  public List<Upset> likelyUpsets(Study study) {
    Regrid regrid = new Regrid(axis(), study.axis());
    CalibratedMethod method = regrid.adapt(this, new Warnings());
    Background known = method.background;
    return Lists.map(
        Lists.map(study.spectra(), spectrum -> regrid.values(spectrum.values())),
        values -> method.upsets.likeliest(values, known.screen.fit(known.bands.means(values))));
  }

  /**
   * Fits each spectrum with the unit spectra of the calibrated components, to show what they leave
   * unexplained.
   *
   * @param study the spectra to fit
   * @return measured minus fitted for each spectrum, on {@link #axis}; NaN where it was saturated
   *     in the calibration or not scanned
   * @throws InputException if the spectra do not cover the wavelengths that the method reads
   */
  public List<Spectrum> residuals(Study study) {
    Regrid regrid = new Regrid(axis(), study.axis());
    Background known = regrid.adapt(this, new Warnings()).background;
    return Lists.map(
        study.spectra(),
        spectrum -> {
          double[] residual = known.residual(regrid.values(spectrum.values()));
          Arrays.setAll(
              residual,
              i -> study.axis().range().contains(axis().get(i)) ? residual[i] : Double.NaN);
          return Spectrum.of(
              spectrum.name(), axis(), residual, new Unit(Unit.Kind.DERIVED, "Measured − fitted"));
        });
  }

  private void checkTreatment(Spectrum spectrum, Warnings warnings) {
    String theirs = treatmentOf(spectrum);
    if (theirs.equals(treatment)) {
      return;
    }
    String difference =
        "The method was calibrated on spectra that were "
            + describe(treatment)
            + ", but these are "
            + describe(theirs)
            + ".";
    // A file keeps a derivative's unit, but not the steps that led to it.
    if (spectrum.unit().kind() == Unit.Kind.DERIVED && treatment.isEmpty()) {
      throw new InputException(difference + " Apply it to the spectra as measured.");
    }
    warnings.doubt(difference + " The results hold only if both have had the same treatment.");
  }

  private static String describe(String treatment) {
    return treatment.isEmpty() ? "not known to be processed" : "processed (" + treatment + ")";
  }
}
