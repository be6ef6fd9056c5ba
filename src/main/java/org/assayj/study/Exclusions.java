package org.assayj.study;

import java.util.Collection;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;

/** Puts excluded samples on record, in the same words wherever they are left out. */
@Internal
public final class Exclusions {
  private Exclusions() {}

  /** Names each excluded one among these samples, with its reason. */
  public static void tell(Collection<Sample> samples, Warnings warnings) {
    for (Sample sample : Lists.filter(samples, Sample::isExcluded)) {
      // Replicate lanes may share a name.
      String lane = sample.cell(Heading.LANE).map(cell -> " in lane " + cell.text).orElse("");
      warnings.leftOut(
          "\""
              + sample.name()
              + "\""
              + lane
              + " is excluded "
              + why(sample.reason())
              + ", and counts in no calibration, summary or test."
              + (sample.reason().isEmpty()
                  ? " Say why in a column \"reason\" of the sample sheet."
                  : ""));
    }
  }

  /** The words that follow "excluded". */
  public static String why(String reason) {
    return reason.isEmpty() ? "without a reason" : "(" + reason + ")";
  }
}
