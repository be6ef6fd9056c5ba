package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.jspecify.annotations.Nullable;

/** One figure of a validation, with its verdict. A number that it does not have is NaN. */
public final class Finding {
  public final String characteristic;
  public final String figure;
  public final double value;
  private double lower = Double.NaN;
  private double upper = Double.NaN;
  private int count;
  private boolean correlation;
  private @Nullable Limit limit;
  private Verdict verdict = Verdict.NONE;
  private String note = "";
  private final List<String> omitted = new ArrayList<>();
  private Set<Flag> flags = Collections.emptySet();

  Finding(String characteristic, String figure, double value) {
    this.characteristic = characteristic;
    this.figure = figure;
    this.value = value;
  }

  Finding(Characteristic characteristic, String figure, double value) {
    this(characteristic.toString(), figure, value);
  }

  static Finding missing(Characteristic characteristic, String figure, String needed) {
    return missing(characteristic.toString(), figure, needed);
  }

  static Finding missing(String characteristic, String figure, String needed) {
    return new Finding(characteristic, figure, Double.NaN)
        .concluded(Verdict.NOT_ASSESSED)
        .noting("Needs " + needed + ".");
  }

  /** An r or R², which needs more digits than other figures. */
  Finding asCorrelation() {
    correlation = true;
    return this;
  }

  public boolean isCorrelation() {
    return correlation;
  }

  Finding within(double halfWidth) {
    return between(value - halfWidth, value + halfWidth);
  }

  Finding between(double... ends) {
    lower = ends[0];
    upper = ends[1];
    return this;
  }

  Finding of(int values) {
    count = values;
    return this;
  }

  /** Holds the value against a limit. */
  Finding judged(Limit against) {
    limit = against;
    return concluded(Verdict.of(against.holds(value)));
  }

  Finding concluded(Verdict outcome) {
    verdict = outcome;
    return this;
  }

  /** Withholds the pass of a figure that pools parts of which one fails by itself. */
  Finding covering(List<Finding> parts) {
    List<Finding> failed = Lists.filter(parts, Finding::fails);
    return doubted(
        !fails() && !failed.isEmpty(),
        "A part of the data fails by itself: " + Names.list(failed, one -> one.figure) + ".");
  }

  /** Names the levels, batches or samples that the figure does not cover. */
  Finding omitting(List<String> parts, String lacking) {
    omitted.addAll(parts);
    return parts.isEmpty()
        ? this
        : noting("Left out, for want of " + lacking + ": " + Names.list(parts) + ".");
  }

  List<String> omitted() {
    return omitted;
  }

  boolean fails() {
    return verdict == Verdict.FAIL;
  }

  public boolean is(Characteristic other) {
    return characteristic.equals(other.toString());
  }

  /** Adds a reservation, which turns a pass into a caution. */
  Finding doubted(boolean doubt, String why) {
    verdict = verdict.doubted(doubt);
    return doubt ? noting(why) : this;
  }

  Finding noting(String text) {
    note = (note + " " + text).trim();
    return this;
  }

  /** Takes on the flags of the results that the figure rests on. */
  Finding from(Collection<Result> results) {
    return flagged(Samples.flags(results));
  }

  Finding flagged(Set<Flag> some) {
    flags = some;
    return this;
  }

  /** The ends of the 95 % interval. */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public int count() {
    return count;
  }

  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  public Verdict verdict() {
    return verdict.given(flags);
  }

  public String note() {
    return note;
  }

  public Set<Flag> flags() {
    return flags;
  }
}
