package org.assayj.plugin.validate;

import org.assayj.InputException;
import org.assayj.plugin.command.Run;
import org.assayj.validation.Protocol;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that judges recoveries and their scatter. */
abstract class RecoveryCommand extends DataCommand {
  private static final String USUAL = "98-102";

  @Parameter(
      label = "Recovery limits (%)",
      description = "The range in which a mean recovery must lie. Default: 98-102.",
      required = false,
      persist = false)
  @Nullable String recovery;

  @Parameter(
      label = "Highest RSD (%)",
      description = "The largest relative standard deviation that passes. Default: 2.",
      required = false,
      persist = false)
  @Nullable Double rsd;

  Protocol protocol(Run run) {
    String text = recovery == null ? USUAL : recovery;
    double[] ends = Limits.range("recovery", text, USUAL);
    if (ends[0] >= 100 || ends[1] <= 100) {
      throw InputException.at(
          "recovery", "the limits must lie on either side of 100, as in " + USUAL + ".");
    }
    run.record("recovery", text);
    Protocol protocol = new Protocol();
    protocol.lowestRecovery = ends[0];
    protocol.highestRecovery = ends[1];
    protocol.rsd = Limits.number(run, "rsd", rsd, protocol.rsd, 100);
    return protocol;
  }
}
