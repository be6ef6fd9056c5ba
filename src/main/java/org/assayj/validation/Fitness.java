package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Specification;

/** Whether a run is exact enough to tell a batch within its limits from one outside them. */
final class Fitness {
  /**
   * So much of a result's variance is taken to come from the calibration, which replicates do not
   * lessen. A straight line on five standards has about this share.
   */
  private static final double OF_CALIBRATION = 0.25;

  private Fitness() {}

  /**
   * A sentence for each sign that the run may be off by more than the limits allow.
   *
   * @param batch the contents of one component by one method; not empty
   * @param percent their mean, in percent of the label claim
   * @param run all results of the run
   */
  static List<String> doubts(
      List<Content> batch, double percent, Specification limits, List<Result> run) {
    double leeway = limits.leeway(percent, 100);
    List<String> doubts = new ArrayList<>();
    double uncertainty = uncertaintyOfMean(batch);
    if (uncertainty > leeway) {
      doubts.add(
          "The mean is uncertain by about ±"
              + Numbers.fixed(uncertainty, 1)
              + " % of the claim, which is more than these limits can tell apart. Check the"
              + " standards, or measure more of them and more replicates.");
    }
    OptionalDouble recovery = recovery(batch.get(0).result, run);
    if (Math.abs(recovery.orElse(100) - 100) > leeway) {
      doubts.add(
          "The validation samples are found at "
              + Numbers.fixed(recovery.getAsDouble(), 1)
              + " %, which is further off than these limits allow.");
    }
    return doubts;
  }

  /** In percent of the claim; 0 where no result has an interval. */
  private static double uncertaintyOfMean(List<Content> batch) {
    double[] single =
        batch.stream()
            .mapToDouble(one -> 100 * one.uncertainty() / one.claim)
            .filter(Double::isFinite)
            .toArray();
    return single.length == 0
        ? 0
        : StatUtils.mean(single) * Math.sqrt(OF_CALIBRATION + (1 - OF_CALIBRATION) / single.length);
  }

  /** A flagged validation sample, such as one beyond the range, says nothing of a sound tablet. */
  private static OptionalDouble recovery(Result like, List<Result> run) {
    return Result.recoveryOf(
            Lists.filter(
                run,
                one ->
                    one.sample().role() == Role.VALIDATION
                        && one.flags().isEmpty()
                        && one.component().equals(like.component())
                        && one.method().equals(like.method())))
        .mean();
  }
}
