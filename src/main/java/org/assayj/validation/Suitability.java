package org.assayj.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Specification;

/** One figure that shows whether the system was fit for use on the day, against its limits. */
@Internal
public final class Suitability {
  public final String component;
  public final String figure;

  /** The check standard or the replicates that it is of; empty text for a whole plate. */
  public final String sample;

  /** The median of the readings; NaN if there are none. */
  public final double value;

  public final double lowest;
  public final double highest;
  public final int n;
  public final Optional<Specification> limits;
  public final Set<Flag> flags;
  public final Verdict verdict;
  public final String note;

  /** Whether it stands in the way of a pass for the component's batches. */
  private final boolean withholds;

  private Suitability(Draft draft, double[] readings, Verdict verdict, String note) {
    component = draft.component;
    figure = draft.figure;
    limits = draft.limits;
    sample = draft.sample;
    flags = Collections.unmodifiableSet(new TreeSet<>(draft.flags));
    value = readings.length == 0 ? Double.NaN : Vectors.median(readings);
    lowest = readings.length < 2 ? Double.NaN : StatUtils.min(readings);
    highest = readings.length < 2 ? Double.NaN : StatUtils.max(readings);
    n = Math.max(readings.length, draft.replicates);
    this.verdict = verdict;
    this.note = note.trim();
    withholds =
        verdict == Verdict.FAIL
            || verdict == Verdict.FLAGGED
            || (verdict == Verdict.NOT_ASSESSED && draft.demanded);
  }

  /** Why the component's batches get no pass; empty if this figure is no reason. */
  public Optional<Reservation> reservation() {
    String what = figure + (sample.isEmpty() ? "" : " of " + sample);
    return !withholds
        ? Optional.empty()
        : Optional.of(
            new Reservation(
                component,
                verdict == Verdict.FAIL
                    ? "System suitability failed: " + what + "."
                    : "System suitability was not shown: "
                        + what
                        + (verdict == Verdict.FLAGGED ? " is flagged." : " was not assessed.")));
  }

  /** A figure with its limits, before it has its readings. */
  public static final class Draft {
    private final String component;
    private final String figure;
    private final Optional<Specification> limits;

    /** Limits that the analyst has set must be met; a default may go untested. */
    private final boolean demanded;

    public String sample = "";
    public Set<Flag> flags = Collections.emptySet();

    /** For a figure that is one number from several lanes, how many those are. */
    public int replicates;

    public Draft(
        String component, String figure, Optional<Specification> limits, boolean demanded) {
      this.component = component;
      this.figure = figure;
      this.limits = limits;
      this.demanded = demanded;
    }

    /** Judges the median. Single readings outside the limits turn a pass into a caution. */
    public Suitability judged(String note, double... readings) {
      Verdict verdict =
          limits
              .map(
                  given ->
                      Verdict.of(readings.length > 0 && given.admits(Vectors.median(readings)))
                          .doubted(!Arrays.stream(readings).allMatch(given::admits))
                          .given(flags))
              .orElse(Verdict.NONE);
      boolean rounded =
          readings.length > 0
              && limits
                  .filter(given -> given.admitsByRounding(Vectors.median(readings)))
                  .isPresent();
      return new Suitability(
          this,
          readings,
          verdict,
          note + (rounded ? " Rounded to the digits of its limit, it is within it." : ""));
    }

    /** For a figure that could not be measured, or whose readings cannot be held against limits. */
    public Suitability open(String why, double... readings) {
      return new Suitability(
          this, readings, limits.isPresent() ? Verdict.NOT_ASSESSED : Verdict.NONE, why);
    }

    /** For a figure that has no meaning here. Only limits that were demanded leave it open. */
    public Suitability needless(String why) {
      return demanded ? open(why) : new Draft(component, figure, Optional.empty(), false).open(why);
    }
  }
}
