package org.assayj.plugin.host;

import ij.Macro;
import ij.plugin.frame.Recorder;
import java.awt.HeadlessException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** ImageJ's macro recorder and interpreter. */
public final class Macros {
  /**
   * The macro language has escapes for Latin-1 alone. Other letters go to fromCharCode, which takes
   * at most 100 codes, in runs of up to 40 letters of one or two codes each.
   */
  private static final Pattern FOREIGN = Pattern.compile("([\\x80-\\xff])|[^\\x00-\\xff]{1,40}");

  private Macros() {}

  /** Adds a macro line to the Recorder, in the language that it is set to. */
  public static void record(String line) {
    Recorder.recordString(
        (!Recorder.scriptMode() ? inAscii(line) : line.startsWith("run(") ? "IJ." + line : line)
            + "\n");
  }

  /**
   * A statement with every other character of its strings escaped. ImageJ saves a macro as UTF-8,
   * but runs the file as Latin-1.
   */
  public static String inAscii(String line) {
    if (line.startsWith("//")) {
      return line;
    }
    Matcher foreign = FOREIGN.matcher(line);
    StringBuffer plain = new StringBuffer();
    while (foreign.find()) {
      String escape =
          foreign.group(1) != null
              ? "\\" + Integer.toOctalString(foreign.group().charAt(0))
              : foreign
                  .group()
                  .chars()
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", ", "\" + fromCharCode(", ") + \""));
      foreign.appendReplacement(plain, Matcher.quoteReplacement(escape));
    }
    return foreign.appendTail(plain).toString();
  }

  /** ImageJ has no type for the exception that stops a macro, and knows it by this one constant. */
  public static boolean isAbort(Throwable thrown) {
    return Macro.MACRO_CANCELED.equals(thrown.getMessage());
  }

  /** Whether a window could not open. The patcher's refusal of a dialog has no type of its own. */
  public static boolean lacksDisplay(Throwable thrown) {
    return thrown instanceof HeadlessException
        || "Cannot instantiate headless dialog except in macro mode".equals(thrown.getMessage());
  }

  /** ImageJ renames a thread once run() has been called on it, with or without options. */
  public static boolean isMacroThread() {
    return Thread.currentThread().getName().startsWith("Run$_");
  }
}
