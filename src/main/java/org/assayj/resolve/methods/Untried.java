package org.assayj.resolve.methods;

import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;

/** Stands in the ranking for a method that it does not try, to say why. */
final class Untried extends Method {
  private final String reason;

  Untried(Method method, String reason) {
    super(method.name());
    this.reason = reason;
  }

  @Override
  protected void plan(Plan plan) {
    throw refusal();
  }

  @Override
  protected Readout steps(Steps steps) {
    throw refusal();
  }

  private Unworkable refusal() {
    return new Unworkable("Not tried: " + reason + ". Run it by itself.");
  }
}
