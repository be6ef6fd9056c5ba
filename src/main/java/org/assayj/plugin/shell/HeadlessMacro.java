package org.assayj.plugin.shell;

import ij.IJ;
import ij.macro.Interpreter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import net.imagej.patcher.LegacyInjector;
import org.assayj.InputException;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.options.Catalog;

/** Runs an ImageJ macro without a display. */
public final class HeadlessMacro {
  private static final Pattern EXIT_WITH_MESSAGE = Pattern.compile("\\bexit\\s*\\(\\s*[^)\\s]");

  private static volatile boolean failed;

  private HeadlessMacro() {}

  /** ImageJ lets a macro go on when one that it has called stops; the exit code still tells. */
  public static void noteFailure() {
    failed = true;
  }

  /** Returns the exit code: 1 if the macro aborted. */
  static int run(Path file, String argument, PrintStream err) {
    String code;
    try {
      code = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new InputException(
          "Cannot read the macro " + file + ". Check that it is a file and exists.", e);
    }
    LegacyInjector.preinit();
    return Patched.run(code, argument, err);
  }

  /** Apart from its caller, so that no ImageJ class loads before it is patched. */
  private static final class Patched {
    static int run(String code, String argument, PrintStream err) {
      // Any command makes ImageJ build its table of commands.
      IJ.run("Clear Results");
      Catalog.entries().forEach(Desktop::install);
      Interpreter macro = new Interpreter();
      boolean exitedWithMessage = false;
      try {
        macro.run(code, argument);
      } catch (RuntimeException e) {
        if (Macros.lacksDisplay(e)) {
          throw new InputException(
              "Line "
                  + macro.getLineNumber()
                  + " of the macro asks the user, but the shell has no display. Give"
                  + " the answer in the macro or as its argument, or run it in ImageJ.",
              e);
        }
        if (!Macros.isAbort(e)) {
          throw e;
        }
        // ImageJ ends exit() and exit("why") alike; only the second is a failure.
        String[] lines = code.split("\n", -1);
        int line = macro.getLineNumber();
        exitedWithMessage =
            line >= 1 && line <= lines.length && EXIT_WITH_MESSAGE.matcher(lines[line - 1]).find();
      }
      if (failed
          || exitedWithMessage
          || macro.wasError()
          || macro.getErrorMessage() != null
          || IJ.getErrorMessage() != null) {
        err.println("The macro did not run through.");
        return Shell.BAD_INPUT;
      }
      return 0;
    }
  }
}
