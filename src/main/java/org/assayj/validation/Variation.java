package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** How the results move when one setting of the method is changed on purpose. */
public final class Variation {
  public final String setting;
  public final String from;
  public final String to;

  /** Why the changed method gives no results; empty text if it does. */
  public final String refusal;

  final List<Result> used = new ArrayList<>();
  private final List<Double> changes = new ArrayList<>();

  /**
   * The two lists hold one component's results for the same samples; the second none if refused.
   */
  public Variation(
      String setting,
      String from,
      String to,
      List<Result> before,
      List<Result> after,
      String refusal) {
    this.setting = setting;
    this.from = from;
    this.to = to;
    this.refusal = refusal;
    Role role = Validation.known(before).isEmpty() ? Role.UNKNOWN : Role.VALIDATION;
    for (int i = 0; i < after.size(); i++) {
      Result old = before.get(i);
      double change =
          100 * (after.get(i).found().orElse(Double.NaN) / old.found().orElse(Double.NaN) - 1);
      if (old.sample().role() == role && !Samples.lacks(old) && Double.isFinite(change)) {
        used.add(old);
        changes.add(change);
      }
    }
  }

  public int count() {
    return changes.size();
  }

  /** In percent of the result; NaN without samples. */
  public double meanChange() {
    return changes.stream().mapToDouble(change -> change).average().orElse(Double.NaN);
  }

  public double largestChange() {
    return changes.stream().mapToDouble(Math::abs).max().orElse(Double.NaN);
  }
}
