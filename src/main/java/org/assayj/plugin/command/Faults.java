package org.assayj.plugin.command;

import java.util.Arrays;
import org.assayj.InputException;
import org.assayj.Problem;
import org.assayj.Version;

/** Words for what went wrong through no mistake of the user's. */
public final class Faults {
  private Faults() {}

  public static Problem of(Throwable fault) {
    return fault instanceof InputException
        ? ((InputException) fault).problem()
        : new Problem(Problem.Code.OTHER, "", describe(fault));
  }

  private static String describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more (Edit > Options > Memory, or java -Xmx4g), or"
          + " take fewer files at a time.";
    }
    String place =
        Arrays.stream(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.assayj"))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return "AssayJ "
        + Version.current()
        + " met a fault of its own and gave no result. Please report it: "
        + fault
        + place;
  }
}
