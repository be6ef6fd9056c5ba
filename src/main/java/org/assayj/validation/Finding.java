package org.assayj.validation;

import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import org.assayj.study.Flag;
import org.assayj.study.Result;

/** One figure of a validation, with its verdict. A number that it does not have is NaN. */
public final class Finding {
  public final String characteristic;
  public final String figure;
  public final double value;
  private double lower = Double.NaN;
  private double upper = Double.NaN;
  private int count;
  private boolean correlation;
  private String limit = "";
  private Verdict verdict = Verdict.NONE;
  private String note = "";
  private Set<Flag> flags = Collections.emptySet();

  Finding(String characteristic, String figure, double value) {
    this.characteristic = characteristic;
    this.figure = figure;
    this.value = value;
  }

  static Finding missing(String characteristic, String figure, String needed) {
    return new Finding(characteristic, figure, Double.NaN)
        .judged("", Verdict.NOT_ASSESSED)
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

  Finding judged(String against, Verdict outcome) {
    limit = against;
    verdict = outcome;
    return this;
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

  Finding from(Collection<Result> results) {
    flags = Samples.flags(results);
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

  public String limit() {
    return limit;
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
