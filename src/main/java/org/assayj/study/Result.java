package org.assayj.study;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Recovery;

/** One component found in one sample, by a spectral method or on a plate. */
public final class Result {
  private final Sample sample;
  private final Component component;
  private final String method;
  private final OptionalDouble found;
  private final OptionalDouble uncertainty;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  /**
   * A value that could not be computed is empty, and a flag says why.
   *
   * @hidden
   */
  @Internal
  public Result(
      Sample sample,
      Component component,
      String method,
      OptionalDouble found,
      OptionalDouble uncertainty,
      Set<Flag> flags) {
    this.sample = sample;
    this.component = component;
    this.method = method;
    this.found = found;
    this.uncertainty = uncertainty;
    this.flags.addAll(flags);
  }

  /** {@return the sample's row of the sheet} */
  public Sample sample() {
    return sample;
  }

  /** {@return the substance that was determined} */
  public Component component() {
    return component;
  }

  /** {@return the name of the method that gave the result} */
  public String method() {
    return method;
  }

  /**
   * {@return what was found, in the component's unit and before any dilution} It is empty if it
   * could not be computed.
   */
  public OptionalDouble found() {
    return found;
  }

  /**
   * {@return the half-width of the 95 % interval, in the component's unit} It is empty if it could
   * not be computed.
   */
  public OptionalDouble uncertainty() {
    return uncertainty;
  }

  /** {@return the known content, in the component's unit; empty if it is not known} */
  public OptionalDouble known() {
    return sample.known(component);
  }

  /**
   * {@return found over known, in percent} It is empty if nothing was found, or the sample is
   * excluded or not known to hold any.
   */
  public OptionalDouble recovery() {
    double known = known().orElse(0);
    return found.isPresent() && known > 0 && !sample.isExcluded()
        ? OptionalDouble.of(100 * found.getAsDouble() / known)
        : OptionalDouble.empty();
  }

  /** {@return the reasons not to trust the result; none for a sound one} */
  public Set<Flag> flags() {
    return Collections.unmodifiableSet(flags);
  }

  /**
   * The same reading, of a sample of which more is known.
   *
   * @hidden
   */
  @Internal
  public Result of(Sample other) {
    return new Result(other, component, method, found, uncertainty, flags);
  }

  /**
   * The same result with other flags.
   *
   * @hidden
   */
  @Internal
  public Result flagged(Set<Flag> others) {
    return new Result(sample, component, method, found, uncertainty, others);
  }

  /**
   * The agreement with the known values over those results that have both.
   *
   * @hidden
   */
  @Internal
  public static Recovery recoveryOf(Collection<Result> results) {
    List<Result> both = Lists.filter(results, r -> r.found.isPresent() && r.known().isPresent());
    return new Recovery(
        both.stream().mapToDouble(r -> r.found.getAsDouble()).toArray(),
        both.stream().mapToDouble(r -> r.known().getAsDouble()).toArray());
  }
}
