package org.assayj.resolve;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.study.Component;

/** What the analyst must know about a calibration before trusting it. */
final class Cautions {
  /** Half of the 2 % that an assay may usually be off by. */
  private static final double TOLERATED_LEAK = 0.01;

  /** The analyte's own standards must be read back within the usual 98 to 102 %. */
  private static final double TOLERATED_OWN_ERROR = 0.02;

  private Cautions() {}

  static void tell(Calibration calibration, Warnings warnings) {
    // A bad standard looks like a leak or like noise, and other settings would not mend it.
    if (!calibration.steps().standards.disagreement().finding.isPresent()) {
      ofSettings(calibration, warnings);
    }
    ofLine(calibration, warnings);
  }

  private static void ofSettings(Calibration calibration, Warnings warnings) {
    Steps steps = calibration.steps();
    Standards standards = steps.standards;
    Component analyte = calibration.analyte();
    OptionalDouble observed = calibration.observedError();

    for (Component component : standards.survey.components) {
      double leak = calibration.prediction().leak(component);
      if (Math.abs(leak) > TOLERATED_LEAK
          && !component.equals(analyte)
          && !calibration.isJudgedByStandards()) {
        warnings.ofCalibration(
            component
                + " leaks into the result for "
                + analyte
                + " by "
                + Numbers.rounded(100 * leak, 2)
                + " %, with "
                + amount(standards, component)
                + " and "
                + amount(standards, analyte)
                + ". Try other settings, or Rank Methods.");
      }
    }
    double[] own = standards.pure(analyte).read(steps.concentration());
    double ownError =
        StatUtils.mean(own) / StatUtils.mean(standards.pure(analyte).concentrations) - 1;
    if (Math.abs(ownError) > TOLERATED_OWN_ERROR && !steps.method.has(Method.Trait.MULTIVARIATE)) {
      warnings.ofCalibration(
          "At these settings "
              + analyte
              + " alone is read back wrong by "
              + Numbers.rounded(100 * ownError, 2)
              + " %. Try other settings, or Rank Methods.");
    }
    if (observed.orElse(0) > Refusals.HOPELESS) {
      warnings.ofCalibration(
          "The result for "
              + analyte
              + " is very uncertain: standards that are left out are found with an error of "
              + Numbers.rounded(100 * observed.getAsDouble(), 2)
              + " %. Check their concentrations, or add more.");
    } else if (!observed.isPresent() && calibration.prediction().noise() > Refusals.HOPELESS) {
      warnings.ofCalibration(
          "The result for "
              + analyte
              + " is very uncertain: noise alone is about "
              + Numbers.rounded(100 * calibration.prediction().noise(), 2)
              + " % of a typical value. Try other settings, or Rank Methods.");
    }
  }

  private static void ofLine(Calibration calibration, Warnings warnings) {
    Steps steps = calibration.steps();
    Standards standards = steps.standards;
    Component analyte = calibration.analyte();
    if (!calibration.line().line().hasIntercept()) {
      warnings.ofCalibration(
          calibration.line().component()
              + " has standards at one level only, so its line goes through the origin and its"
              + " linearity is untested.");
    }
    if (standards.isMixed() && !steps.method.has(Method.Trait.MULTIVARIATE)) {
      warnings.ofCalibration(
          "Not every component has a pure standard, so the unit spectra were estimated from the"
              + " mixed standards by least squares.");
    }
    if (steps.concentration().model().weights().touches(standards.noise().saturated())) {
      warnings.ofCalibration(
          "The settings for "
              + analyte
              + " read where the spectra are saturated, so the calibration itself is in doubt. Keep"
              + " within "
              + standards.survey.usable
              + " nm.");
    }
    calibration.working().warnings.forEach(warnings::ofCalibration);
  }

  private static String amount(Standards standards, Component component) {
    return (component
            + " at "
            + Numbers.rounded(standards.typical(component), 3)
            + " "
            + component.unit())
        .trim();
  }
}
