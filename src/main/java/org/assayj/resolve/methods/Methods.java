package org.assayj.resolve.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Method;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.classical.AbsorbanceSubtraction;
import org.assayj.resolve.classical.AmplitudeModulation;
import org.assayj.resolve.classical.AreaUnderCurve;
import org.assayj.resolve.classical.BivariateCalibration;
import org.assayj.resolve.classical.DirectAbsorbance;
import org.assayj.resolve.classical.QAbsorbanceRatio;
import org.assayj.resolve.classical.SimultaneousEquations;
import org.assayj.resolve.derivative.DerivativeRatio;
import org.assayj.resolve.derivative.DerivativeSubtraction;
import org.assayj.resolve.derivative.DerivativeZeroCrossing;
import org.assayj.resolve.derivative.DoubleDivisor;
import org.assayj.resolve.derivative.SuccessiveDerivativeRatio;
import org.assayj.resolve.derivative.UnlimitedDerivativeRatio;
import org.assayj.resolve.multivariate.ClassicalLeastSquares;
import org.assayj.resolve.multivariate.IntervalPartialLeastSquares;
import org.assayj.resolve.multivariate.InverseLeastSquares;
import org.assayj.resolve.multivariate.MultivariateCurveResolution;
import org.assayj.resolve.multivariate.PartialLeastSquares;
import org.assayj.resolve.multivariate.PrincipalComponentRegression;
import org.assayj.resolve.multivariate.RidgeRegression;
import org.assayj.resolve.ratio.ConcentrationValue;
import org.assayj.resolve.ratio.ConstantCenter;
import org.assayj.resolve.ratio.ExtendedRatioSubtraction;
import org.assayj.resolve.ratio.IndependentConcentrationExtraction;
import org.assayj.resolve.ratio.InducedAmplitudeModulation;
import org.assayj.resolve.ratio.MeanCentering;
import org.assayj.resolve.ratio.RatioDifference;
import org.assayj.resolve.ratio.RatioSubtraction;
import org.assayj.resolve.ratio.UnitySubtraction;
import org.assayj.resolve.ratio.ZeroOrderExtraction;
import org.assayj.resolve.zeroorder.DualWavelength;
import org.assayj.resolve.zeroorder.HPointStandardAddition;
import org.assayj.resolve.zeroorder.InducedConcentrationSubtraction;
import org.assayj.resolve.zeroorder.InducedDualWavelength;
import org.assayj.study.Component;
import org.assayj.study.Study;

/** Every resolution method. */
public final class Methods {
  private static final List<Method> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              new DualWavelength(),
              new InducedDualWavelength(),
              new InducedConcentrationSubtraction(),
              new HPointStandardAddition(),
              new RatioDifference(),
              new RatioSubtraction(),
              new ExtendedRatioSubtraction(),
              new ConstantCenter(),
              new InducedAmplitudeModulation(),
              new IndependentConcentrationExtraction(),
              new ZeroOrderExtraction(),
              new UnitySubtraction(),
              new MeanCentering(),
              new ConcentrationValue(),
              new DerivativeSubtraction(),
              new UnlimitedDerivativeRatio(),
              new DerivativeRatio(),
              new DerivativeZeroCrossing(),
              new DoubleDivisor(),
              new SuccessiveDerivativeRatio(),
              new DirectAbsorbance(),
              new SimultaneousEquations(),
              new QAbsorbanceRatio(),
              new AbsorbanceSubtraction(),
              new AmplitudeModulation(),
              new AreaUnderCurve(),
              new BivariateCalibration(),
              new ClassicalLeastSquares(),
              new InverseLeastSquares(),
              new PrincipalComponentRegression(),
              new PartialLeastSquares(),
              new RidgeRegression(),
              new IntervalPartialLeastSquares(),
              new MultivariateCurveResolution()));

  private Methods() {}

  /** {@return every method, in the order of the menu} */
  public static List<Method> all() {
    return ALL;
  }

  /**
   * Finds a method by its label.
   *
   * @param name the label in the menu, such as "Ratio Difference", in any case
   * @return the method
   * @throws InputException if no method has that label
   */
  public static Method named(String name) {
    return Lists.first(ALL, method -> Names.same(method.name(), name))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no method \"" + name + "\". The methods are " + ALL + "."));
  }

  /**
   * Ranks the methods, and generalised least squares, for these components.
   *
   * @hidden
   */
  @Internal
  public static Ranking rank(Standards standards, List<Component> components, Progress progress) {
    List<Ranking.Contender> contenders = new ArrayList<>();
    Settings generalised = Settings.NONE.with(Setting.WEIGHTING, "gls");
    contenders.add(
        new Ranking.Contender(
            new ClassicalLeastSquares(),
            generalised,
            false,
            generalised.with(Setting.BASELINE, "turbidity"),
            generalised.with(Setting.BASELINE, "linear"),
            generalised.with(Setting.BASELINE, "offset")));
    ALL.forEach(
        method ->
            contenders.add(
                new Ranking.Contender(
                    ranked(method), Settings.NONE, !(method instanceof RidgeRegression))));
    return new Ranking(contenders, named("Ridge Regression"), standards, components, progress);
  }

  /** The ranking spends time only on methods that have earned it on the measured sets. */
  private static Method ranked(Method method) {
    if (method instanceof IntervalPartialLeastSquares) {
      return new Untried(method, "it takes about as long as all the others together");
    }
    boolean addsNothing =
        method instanceof AreaUnderCurve
            || method instanceof BivariateCalibration
            || method instanceof SuccessiveDerivativeRatio
            || method instanceof HPointStandardAddition
            || method instanceof MultivariateCurveResolution;
    return addsNothing ? new Untried(method, "it has come first on no measured set") : method;
  }

  /**
   * Resolves a study as Resolve Mixture does: it tries the methods at their best settings, and
   * takes the best for each component. The known values of validation samples play no part in the
   * choice.
   *
   * @param study the spectra with their sample sheet
   * @param warnings receives what the analyst must know before trusting the results
   * @return the calibrations and results
   * @throws InputException if the study has no usable standards, or no method can give any
   *     component
   */
  public static Assay resolve(Study study, Warnings warnings) {
    Standards standards = Standards.of(study);
    return rank(standards, standards.components(), Progress.NONE).best(warnings);
  }
}
