package org.assayj.resolve.model;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Sample;

/**
 * The concentrations of a component that fit a sample's spectrum equally well. They always include
 * the result, and leave out its ordinary error.
 */
@Internal
public final class FeasibleRange {
  /** What the spectrum shows of foreign matter. */
  public enum Foreign {
    UNSEEN,
    SEEN,
    /** More than the analyst has allowed for. */
    BEYOND_SHARE
  }

  public final Sample sample;
  public final Component component;
  public final double found;
  public final double lowest;
  public final double highest;
  public final Foreign foreign;

  FeasibleRange(Sample sample, Component component, double found, double[] ends, Foreign foreign) {
    this.sample = sample;
    this.component = component;
    this.found = found;
    this.foreign = foreign;

    lowest = Math.min(found, Math.max(0, ends[0]));
    highest = Math.max(found, ends[1]);
  }

  /** The result with an interval that reaches beyond the farther end by its ordinary error. */
  Result widened(Result result) {
    Set<Flag> flags = new HashSet<>(result.flags());
    if (foreign != Foreign.UNSEEN) {
      flags.add(Flag.UNEXPLAINED);
    }
    return new Result(
        sample,
        component,
        result.method(),
        result.found(),
        OptionalDouble.of(
            result.uncertainty().getAsDouble() + Math.max(found - lowest, highest - found)),
        flags);
  }
}
