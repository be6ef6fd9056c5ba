package org.assayj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What the user must be told although the work goes on. Pass one to a reader or a method, and show
 * its {@link #list} afterwards. Each message is kept once, in order. Several threads may add to it.
 */
public final class Warnings {
  private final Map<String, Problem> problems;
  private final String option;
  private final String subject;

  /** Makes an empty collection. */
  public Warnings() {
    this(new LinkedHashMap<>(), "", "");
  }

  private Warnings(Map<String, Problem> problems, String option, String subject) {
    this.problems = problems;
    this.option = option;
    this.subject = subject;
  }

  /**
   * The same warnings, taking in those that arise while this option's input is read.
   *
   * @hidden
   */
  @Internal
  public Warnings under(String key) {
    return new Warnings(problems, key, subject);
  }

  /**
   * The same warnings, taking in what is said of this file or picture.
   *
   * @hidden
   */
  @Internal
  public Warnings on(String source) {
    return new Warnings(problems, option, source);
  }

  /**
   * Adds a warning, unless the same words are there already.
   *
   * @param message whole sentences for the user
   */
  public void add(String message) {
    add(Problem.Code.OTHER, message);
  }

  /**
   * Adds a warning of some kind.
   *
   * @hidden
   */
  @Internal
  public void add(Problem.Code code, String text) {
    add(new Problem(code, subject, text));
  }

  /**
   * Adds a problem, unless the same words are there already.
   *
   * @hidden
   */
  @Internal
  public void add(Problem problem) {
    synchronized (problems) {
      problems.putIfAbsent(problem.message(), problem.under(option));
    }
  }

  /**
   * Says that a part of the input was not used.
   *
   * @hidden
   */
  @Internal
  public void leftOut(String text) {
    add(Problem.Code.LEFT_OUT, text);
  }

  /**
   * Says what was inferred where the input is silent.
   *
   * @hidden
   */
  @Internal
  public void assumed(String text) {
    add(Problem.Code.ASSUMED, text);
  }

  /**
   * Says how the data were changed.
   *
   * @hidden
   */
  @Internal
  public void adjusted(String text) {
    add(Problem.Code.ADJUSTED, text);
  }

  /**
   * Casts doubt on a calibration, and so on all its results.
   *
   * @hidden
   */
  @Internal
  public void ofCalibration(String text) {
    add(Problem.Code.CALIBRATION, text);
  }

  /**
   * Casts doubt on some data or results.
   *
   * @hidden
   */
  @Internal
  public void doubt(String text) {
    add(Problem.Code.DOUBT, text);
  }

  /**
   * Takes back what has turned out to be no cause for a warning.
   *
   * @hidden
   */
  @Internal
  public void withdraw(Predicate<Problem> settled) {
    synchronized (problems) {
      problems.values().removeIf(settled);
    }
  }

  /**
   * A copy of the warnings with their codes.
   *
   * @hidden
   */
  @Internal
  public List<Problem> problems() {
    synchronized (problems) {
      return new ArrayList<>(problems.values());
    }
  }

  /** {@return a copy of the messages, the earliest first} */
  public List<String> list() {
    return Lists.map(problems(), Problem::message);
  }
}
