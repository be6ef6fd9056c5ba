package org.assayj.greenness;

/** A published way to score a procedure. */
public abstract class Metric {
  private final String name;

  Metric(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  /** Puts this metric's questions to the procedure. */
  public final Interview interview(Procedure procedure) {
    Interview interview = new Interview(procedure);
    assess(interview);
    return interview;
  }

  abstract void assess(Interview interview);
}
