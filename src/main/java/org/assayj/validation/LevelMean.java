package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Lists;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;

/** The mean and SD of one level or batch: under one set of conditions, or over all of them. */
public final class LevelMean {
  public final String batch;
  public final String level;

  /** Whether it is over all conditions, as opposed to one day of one analyst on one instrument. */
  public final boolean interDay;

  /** Those of the set; over all conditions, the factors that varied. */
  public final String conditions;

  public final Series.Quantity quantity;
  public final String unit;
  public final Summary summary;

  private LevelMean(Replicates some, boolean interDay, String conditions) {
    batch = some.batch;
    level = some.level;
    quantity = some.areKnown() ? Series.Quantity.RECOVERY : Series.Quantity.FOUND;
    unit = some.areKnown() ? "%" : some.results.get(0).component().unit();
    summary = some.summary();
    this.interDay = interDay;
    this.conditions = conditions;
  }

  /** For each level and batch whose conditions vary: each set, and then all of them together. */
  static List<LevelMean> of(List<Result> results) {
    List<LevelMean> means = new ArrayList<>();
    for (Replicates all : Replicates.allOf(results)) {
      Replicates one = IntermediatePrecision.placed(all);
      List<Heading> factors = one.varied();
      if (!factors.isEmpty()) {
        one.sets().forEach(set -> means.add(new LevelMean(set, false, set.conditions(factors))));
        means.add(
            new LevelMean(one, true, "every " + Lists.join(factors, Heading::toString, " and ")));
      }
    }
    return means;
  }
}
