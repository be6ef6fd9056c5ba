package org.assayj.resolve.multivariate;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.ResolvedCurves;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Sketch;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.Working;
import org.assayj.resolve.model.Ambiguity;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Range;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/**
 * MCR-ALS: the spectra of the components and of whatever is foreign, from standards and samples
 * together. That is one answer of many which fit alike, so each interval spans them all.
 */
public final class MultivariateCurveResolution extends Method {
  @Internal public static final String NAME = "Multivariate Curve Resolution";

  /** A unit spectrum that dips below zero by this share of its top is no absorbance. */
  private static final double DEEPEST_DIP = 0.2;

  /**
   * Baselines and wavelengths wander from scan to scan, and it takes so many to show by how much.
   */
  private static final int SPARE_STANDARDS = 3;

  public MultivariateCurveResolution() {
    super(NAME, Trait.MULTIVARIATE, Trait.SHARED_SETTINGS, Trait.FOREIGN_MATTER);
  }

  @Override
  protected void plan(Plan plan) {
    Standards standards = plan.standards();
    for (int k = 0; k < standards.components().size(); k++) {
      double[] means = standards.noise().bands().means(standards.all().units()[k]);
      if (!(StatUtils.min(means) > -DEEPEST_DIP * StatUtils.max(means))) {
        throw new Unworkable(
            name()
                + " takes spectra that are nowhere below zero, but that of "
                + standards.components().get(k)
                + " is. Use absorbances as measured, with standards that follow Beer's law, or else"
                + " Partial Least Squares.");
      }
    }
    if (share(plan.settings()) > 1) {
      throw InputException.at("share", "it is in percent, and so at most 100.");
    }
    if (!plan.settings().has(Setting.FOREIGN)) {
      plan.vary(
          fixed -> Stream.of(fixed.with(Setting.FOREIGN, ResolvedCurves.foreignIn(standards))));
    }
    plan.wholeRange(false);
  }

  private static double share(Settings settings) {
    return settings.has(Setting.SHARE) ? settings.number(Setting.SHARE) / 100 : 1;
  }

  @Override
  protected Readout steps(Steps steps) {
    Standards standards = steps.standards();
    Range range = steps.settings().range(Setting.RANGE);
    int asked = (int) steps.settings().number(Setting.FOREIGN);
    ResolvedCurves curves = standards.resolvedCurves(range, asked);
    int own = standards.components().indexOf(steps.analyte());
    double[][] fit = Matrices.fit(curves.spectra, curves.spectra);
    if (!Steps.isSeparated(Vectors.dot(fit[own], curves.spectra[own]))) {
      throw Unworkable.at(
          "range",
          "in "
              + range
              + " nm "
              + steps.analyte()
              + " cannot be told from the other components and the foreign ones. Widen the range.");
    }
    Readout concentration = steps.sample().weigh(Weights.of(curves.points[0], fit[own]));
    steps.requireSignal(steps.analyte(), concentration, standards.typical(steps.analyte()));
    steps.refine(
        plain ->
            plain.spanning(
                new Ambiguity(
                    curves.impure, share(steps.settings()), curves.impure.length < asked)));
    steps.show(
        working -> {
          working.spectra(Setting.RANGE);
          draw(standards, working, curves, fit);
          working.factor("Foreign components", curves.impure.length);
          working.factor("Lack of fit, %", 100 * curves.lackOfFit);
          if (curves.impure.length > 0
              && standards.spectra().length < standards.components().size() + SPARE_STANDARDS) {
            working.warn(
                "So few standards hardly show how a clean spectrum scatters, and some of that may"
                    + " have been taken for foreign matter. Scan at least "
                    + SPARE_STANDARDS
                    + " more standards than there are components.");
          }
          if (curves.impure.length < asked) {

            working.warn(
                "The samples show "
                    + curves.impure.length
                    + " of the "
                    + asked
                    + " foreign components that were asked for. One that does not show may have the"
                    + " very shape of a component, so each sample gets the whole range that its"
                    + " spectrum has room for. If there is no such substance, leave foreign out.");
          }
        });
    return concentration;
  }

  private static void draw(
      Standards standards, Working working, ResolvedCurves curves, double[][] fit) {
    double[] at = Vectors.of(curves.points.length, n -> standards.axis().get(curves.points[n]));
    List<Component> components = standards.components();
    Sketch resolved = working.sketch("Resolved spectra", "Absorbance per unit of concentration");
    for (int k = 0; k < components.size(); k++) {
      resolved.add(components.get(k).name(), Sketch.Pen.LINE, at, curves.spectra[k]);
    }
    if (curves.impure.length > 0) {
      Sketch foreign = working.sketch("Likely foreign spectra", "Absorbance, at the least");
      double[][] impure = curves.seen(standards, curves.impure);
      for (int j = 0; j < impure.length; j++) {
        int k = components.size() + j;
        // Each is as large as it is in the impure sample that holds most of it.
        foreign.add(
            "foreign " + (j + 1),
            Sketch.Pen.LINE,
            at,
            Vectors.times(curves.spectra[k], StatUtils.max(Matrices.times(impure, fit[k]))));
      }
    }
  }
}
