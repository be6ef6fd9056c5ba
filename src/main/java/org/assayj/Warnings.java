package org.assayj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What the user must be told although the work goes on. Each message is kept once, in order. */
public final class Warnings {
  private final Map<String, Problem> problems;
  private final String option;
  private final String subject;

  public Warnings() {
    this(new LinkedHashMap<>(), "", "");
  }

  private Warnings(Map<String, Problem> problems, String option, String subject) {
    this.problems = problems;
    this.option = option;
    this.subject = subject;
  }

  /** The same warnings, taking in those that arise while this option's input is read. */
  @Internal
  public Warnings under(String key) {
    return new Warnings(problems, key, subject);
  }

  /** The same warnings, taking in what is said of this file or picture. */
  @Internal
  public Warnings on(String source) {
    return new Warnings(problems, option, source);
  }

  public void add(String message) {
    add(Problem.Code.OTHER, message);
  }

  @Internal
  public void add(Problem.Code code, String text) {
    add(new Problem(code, subject, text));
  }

  @Internal
  public void add(Problem problem) {
    synchronized (problems) {
      problems.putIfAbsent(problem.message(), problem.under(option));
    }
  }

  @Internal
  public void leftOut(String text) {
    add(Problem.Code.LEFT_OUT, text);
  }

  @Internal
  public void assumed(String text) {
    add(Problem.Code.ASSUMED, text);
  }

  @Internal
  public void adjusted(String text) {
    add(Problem.Code.ADJUSTED, text);
  }

  @Internal
  public void ofCalibration(String text) {
    add(Problem.Code.CALIBRATION, text);
  }

  @Internal
  public void doubt(String text) {
    add(Problem.Code.DOUBT, text);
  }

  /** Takes back what has turned out to be no cause for a warning. */
  @Internal
  public void withdraw(Predicate<Problem> settled) {
    synchronized (problems) {
      problems.values().removeIf(settled);
    }
  }

  @Internal
  public List<Problem> problems() {
    synchronized (problems) {
      return new ArrayList<>(problems.values());
    }
  }

  public List<String> list() {
    return Lists.map(problems(), Problem::message);
  }
}
