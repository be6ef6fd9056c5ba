package org.assayj.validation;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Summary;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Specification;

/** The assay of one component in one batch, against its specification. */
@Internal
public final class BatchVerdict {
  /** The batch, or without one the name that its samples share. */
  public final String batch;

  public final Component component;
  public final String method;
  public final List<String> samples;

  /** Per dosage unit, over the results that have one; the mean is NaN if none has. */
  public final Summary amounts;

  /** Of the amounts and the claim. */
  public final String unit;

  /** NaN where there is none, as are then the percentages. */
  public final double claim;

  public final Set<Flag> flags;

  /** In percent of the claim; empty if none was given. */
  public final Optional<Specification> limits;

  /** One of pass, caution, fail and not assessed. */
  public final Verdict verdict;

  /** Whole sentences; empty text for a plain pass. */
  public final String reason;

  private BatchVerdict(Draft draft) {
    batch = draft.batch;
    component = draft.component;
    method = draft.method;
    samples = Lists.copy(draft.samples);
    amounts = draft.amounts;
    unit = draft.unit;
    claim = draft.claim;
    flags = Collections.unmodifiableSet(new TreeSet<>(draft.flags));
    limits = draft.limits;
    verdict = draft.verdict;
    reason = draft.reason;
  }

  /**
   * The mean in percent of the label claim, not rounded. {@link Specification#reported} rounds it.
   */
  public double percent() {
    return 100 / claim * amounts.mean;
  }

  /** The lower end of the 95 % interval of {@link #percent}; NaN for a single result. */
  public double lower() {
    return 100 / claim * (amounts.mean - amounts.halfWidth());
  }

  public double upper() {
    return 100 / claim * (amounts.mean + amounts.halfWidth());
  }

  public int n() {
    return amounts.n;
  }

  /** In percent; NaN for a single result. */
  public double rsd() {
    return amounts.rsd();
  }

  /** The mean as it was held against the limits; empty if it was not. */
  public Optional<BigDecimal> reported() {
    return limits
        .filter(given -> Double.isFinite(percent()))
        .map(given -> given.reported(percent()));
  }

  /** The parts of a verdict while it is worked out, or read from a file. */
  public static final class Draft {
    private final String batch;
    private final Component component;
    private final String method;
    public List<String> samples = Collections.emptyList();
    public Summary amounts = Summary.of();
    public String unit = "";
    public double claim = Double.NaN;
    public Set<Flag> flags = Collections.emptySet();
    public Optional<Specification> limits = Optional.empty();
    public Verdict verdict = Verdict.NOT_ASSESSED;
    public String reason = "";

    public Draft(String batch, Component component, String method) {
      this.batch = batch;
      this.component = component;
      this.method = method;
    }

    public BatchVerdict done() {
      return new BatchVerdict(this);
    }
  }
}
