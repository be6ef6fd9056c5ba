package org.assayj.plugin;

import java.awt.GraphicsEnvironment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import org.assayj.Internal;
import org.assayj.plugin.shell.Desktop;
import org.assayj.plugin.shell.Shell;

/** The entry point of assayj.jar. It loads no ImageJ class, since a macro must patch them first. */
@Internal
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0 && !GraphicsEnvironment.isHeadless()) {
      Desktop.start();
      Bridge_.offerRecovery();
      return;
    }
    System.setProperty("java.awt.headless", "true");
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8"));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, "UTF-8"));
    System.exit(Shell.run(Arrays.asList(arguments), System.out, System.err));
  }
}
