package org.assayj.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/**
 * A study resolved: a calibration for each component, and a result for each sample and component.
 * Get one from {@link #calibrate(Method, Study, Settings, Warnings)} for a method of your choice,
 * or from {@link org.assayj.resolve.methods.Methods#resolve} for the best.
 */
public final class Assay {
  private final Standards standards;
  private final List<Calibration> calibrations;
  private final CalibratedMethod method;
  private final List<Result> results = new ArrayList<>();
  private final Warnings cautions = new Warnings();

  Assay(Standards standards, List<Calibration> calibrations, Warnings warnings) {
    this.standards = standards;
    this.calibrations = Lists.copy(calibrations);
    Study study = standards.study();
    standards.survey.warnings.forEach(cautions::ofCalibration);
    method =
        new CalibratedMethod(
            standards.survey.background,
            Lists.map(calibrations, Calibration::determination),
            study.ceiling(),
            CalibratedMethod.treatmentOf(study.spectra().get(0)));
    Map<Component, Set<Sample>> outliers = new HashMap<>();
    for (Calibration calibration : calibrations) {
      Cautions.tell(calibration, cautions);
      outliers.put(calibration.analyte(), Outliers.of(calibration, cautions));
    }
    cautions.problems().forEach(warnings::add);
    for (Result result : method.apply(study, warnings)) {
      Set<Flag> flags = new HashSet<>(result.flags());
      if (requireNonNull(outliers.get(result.component())).contains(result.sample())) {
        flags.add(Flag.OUTLIER);
      }
      if (result.sample().role() != Role.STANDARD && hasDoubtfulStandards()) {
        flags.add(Flag.DOUBTFUL_STANDARDS);
      }
      results.add(result.flagged(flags));
    }
  }

  /**
   * Leaves out the values of unexplained spectra whose interval is wider than the whole calibrated
   * range.
   */
  Assay withoutGuesses(Warnings warnings) {
    for (Calibration calibration : calibrations) {
      double highest = calibration.limits().highest();
      List<String> names = new ArrayList<>();
      results.replaceAll(
          result -> {
            if (!result.component().equals(calibration.analyte())
                || !result.flags().contains(Flag.UNEXPLAINED)
                || result.uncertainty().orElse(0) <= Math.max(highest, result.found().orElse(0))) {
              return result;
            }
            names.add(result.sample().name());
            return new Result(
                result.sample(),
                result.component(),
                result.method(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                EnumSet.of(Flag.UNEXPLAINED));
          });
      if (!names.isEmpty()) {
        warnings.leftOut(
            "There is no value for "
                + calibration.analyte()
                + " in "
                + Names.list(names)
                + ": those spectra are no sum of the standards' spectra, and any value would fit."
                + (standards.survey.hasMixtures
                    ? ""
                    : " If the components do not add up, as when they react or form a complex,"
                        + " calibrate with mixed standards; Calibration Design plans them."));
      }
    }
    return this;
  }

  /**
   * Calibrates a method on the standards of a study, and applies it to all the study's spectra.
   *
   * @param method one of {@link org.assayj.resolve.methods.Methods#all}
   * @param study the spectra with their sample sheet
   * @param given the settings to use; those that are left out are chosen automatically. Without an
   *     analyte, every component that the method can give is calibrated.
   * @param warnings receives what the analyst must know before trusting the results, such as a leak
   *     or a component without a result
   * @return the calibrations and results
   * @throws org.assayj.InputException if the study has no usable standards, a setting does not fit
   *     the spectra, or the method cannot resolve this mixture
   */
  public static Assay calibrate(Method method, Study study, Settings given, Warnings warnings) {
    return calibrate(method, Standards.of(study), given, warnings, Progress.NONE);
  }

  /**
   * The same on standards that are ready, perhaps those of recovered spectra.
   *
   * @hidden
   */
  @Internal
  public static Assay calibrate(
      Method method, Standards standards, Settings given, Warnings warnings, Progress progress) {
    Standards suited = standards.suitedTo(method);
    return new Assay(
        suited, Analytes.calibrate(method, suited, given, warnings, progress), warnings);
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public Standards standards() {
    return standards;
  }

  /** {@return a calibration for each component that the method could give} */
  public List<Calibration> calibrations() {
    return calibrations;
  }

  /**
   * The warnings about the calibration itself.
   *
   * @hidden
   */
  @Internal
  public List<String> cautions() {
    return cautions.list();
  }

  /**
   * Whether the standards disagree so that every result may be biased.
   *
   * @hidden
   */
  @Internal
  public boolean hasDoubtfulStandards() {
    return standards.disagreement().biasesResults();
  }

  /**
   * {@return the calibrated method without its standards, which can be saved and applied to other
   * spectra}
   */
  public CalibratedMethod method() {
    return method;
  }

  /**
   * {@return a result for each spectrum and calibrated component, in the order of the spectra,
   * standards included}
   */
  public List<Result> results() {
    return Collections.unmodifiableList(results);
  }

  /**
   * The spectra that the method has recovered on its way, each set once.
   *
   * @hidden
   */
  @Internal
  public List<Recovered> recovered() {
    Map<String, Recovered> byName = new LinkedHashMap<>();
    calibrations.forEach(
        calibration ->
            calibration.working().recovered().forEach(set -> byName.putIfAbsent(set.name(), set)));
    // Where two calibrations recover one component, its own is the one that its result rests on.
    calibrations.forEach(
        calibration ->
            calibration.working().recovered().stream()
                .filter(
                    set -> set.components.equals(Collections.singletonList(calibration.analyte())))
                .forEach(set -> byName.put(set.name(), set)));
    return new ArrayList<>(byName.values());
  }
}
