package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.study.Result;

/** Robustness: the worst mean change of the results for each kind of setting that was changed. */
final class Variations {
  private static final String FIGURE = "Mean change %";

  private Variations() {}

  static List<Finding> judge(List<Variation> variations, Protocol protocol) {
    if (variations.isEmpty()) {
      return Collections.singletonList(
          Finding.missing(
              Characteristic.ROBUSTNESS,
              FIGURE,
              "the spectra and standards of a method that has a wavelength, divisor or Δλ; or"
                  + " results under changed conditions, named in a column condition"));
    }
    return Lists.map(
        Lists.groups(variations, one -> one.setting),
        some -> ofSetting(some, Limit.atMost(protocol.tolerance())));
  }

  /**
   * A change that costs a sample its result shows no robustness, however little the others move.
   */
  private static Finding ofSetting(List<Variation> all, Limit limit) {
    Finding finding = ofChanges(all, limit);
    List<Result> behind = new ArrayList<>();
    for (Variation one : all) {
      behind.addAll(one.used);
      behind.addAll(one.lost);
    }
    List<Variation> losing = Lists.filter(all, one -> !one.lost.isEmpty());
    if (losing.isEmpty()) {
      return finding.verdict().isJudged() ? finding.from(behind) : finding;
    }
    return (finding.verdict().isJudged()
            ? finding
            : new Finding(Characteristic.ROBUSTNESS, finding.figure, Double.NaN)
                .concluded(Verdict.CAUTION))
        .from(behind)
        .doubted(true, "Some samples give no result at " + Names.list(losing, one -> one.to) + ".");
  }

  private static Finding ofChanges(List<Variation> all, Limit limit) {
    String figure = FIGURE + " with " + all.get(0).setting;
    List<Variation> tried = Lists.filter(all, one -> one.count() > 0);
    if (tried.isEmpty()) {
      return Finding.missing(
          Characteristic.ROBUSTNESS,
          figure,
          "validation samples or unknowns, and room to change the setting");
    }
    Variation worst =
        Collections.max(tried, Comparator.comparingDouble(one -> Math.abs(one.meanChange())));
    double single = tried.stream().mapToDouble(Variation::largestChange).max().orElse(0);
    // A slight change can show that a method is frail, but not that it is robust.
    if (limit.holds(single) && tried.stream().allMatch(Variation::isSlight)) {
      return Finding.missing(
          Characteristic.ROBUSTNESS,
          figure,
          "a change of consequence, which " + worst.to + " in place of " + worst.from + " is not");
    }
    return new Finding(Characteristic.ROBUSTNESS, figure, Math.abs(worst.meanChange()))
        .of(worst.count())
        .judged(limit)
        .noting("At " + worst.to + " in place of " + worst.from + ".")
        .doubted(
            !limit.holds(single),
            "Single samples change by up to " + limit.shown(single, 2) + " %.")
        .doubted(
            all.stream().anyMatch(one -> !one.refusal.isEmpty()),
            "Some changes could not be tried: see the table Robustness.");
  }
}
