package org.assayj.plugin.validate;

import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.assess.Source;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.validation.Series;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that tests results against those of a reference method. */
abstract class ReferenceCommand extends DataCommand {
  @Parameter(
      label = "Reference method",
      description =
          "The reference method's run, output folder or table; a table may give just mean, sd and"
              + " n. Leave it empty where one table holds all methods.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String against;

  /** What the option against names. The option data must have been read first. */
  final List<Source> referenceSources(Run run) {
    if (against == null) {
      return Collections.emptyList();
    }
    List<Source> theirs = sources(run, "against", against);
    if (!Collections.disjoint(
        DataOption.names("data", run.options().getOrDefault("data", "")),
        DataOption.names("against", run.options().getOrDefault("against", "")))) {
      throw InputException.at(
          "against", "it names what data names too. Pick the other method's run or file.");
    }
    return theirs;
  }

  /** What a word of the option basis stands for; null for "auto". */
  static Series.@Nullable Quantity quantity(String basis) {
    switch (basis) {
      case "recovery":
        return Series.Quantity.RECOVERY;
      case "label claim":
        return Series.Quantity.OF_CLAIM;
      case "found":
        return Series.Quantity.FOUND;
      default:
        return null;
    }
  }
}
