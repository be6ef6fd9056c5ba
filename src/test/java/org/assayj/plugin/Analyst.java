package org.assayj.plugin;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;

/** Works Ratio Difference's dialog in an ImageJ that has AssayJ only as an installed plugin. */
public final class Analyst {
  private Analyst() {}

  /** Prints the recorded macro, the results, and the results of its replay. */
  public static void main(String[] arguments) {
    try {
      work(arguments[0]);
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void work(String folder) throws Exception {
    new ImageJ(ImageJ.EMBEDDED);
    Recorder recorder = new Recorder();
    IJ.doCommand("Ratio Difference");
    await("the dialog", () -> find("spectra") != null);
    EventQueue.invokeAndWait(
        () -> {
          ((JComboBox<?>) find("spectra")).setSelectedItem(folder + "/spectra.csv");
          ((JComboBox<?>) find("samples")).setSelectedItem(folder + "/samples.csv");
        });
    await("the components", () -> ((JComboBox<?>) find("analyte")).getItemCount() == 3);
    EventQueue.invokeAndWait(() -> ((JComboBox<?>) find("analyte")).setSelectedIndex(1));
    JTextField wavelengths = (JTextField) find("wavelengths");
    await(
        "a click on the preview",
        () -> {
          Component preview = find("preview");
          for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
            preview.dispatchEvent(
                new MouseEvent(
                    preview, id, 0, 0, preview.getWidth() / 3, 100, 1, false, MouseEvent.BUTTON1));
          }
          return wavelengths.getText().contains(",");
        });
    EventQueue.invokeAndWait(() -> wavelengths.getRootPane().getDefaultButton().doClick());
    await("the run's window", () -> WindowManager.getFrame("Ratio Difference - AssayJ") != null);
    String macro = recorder.getText();
    System.out.println(macro + "====");
    printResults();
    System.out.println("====");
    IJ.run("Clear Results");
    IJ.runMacro(macro);
    printResults();
  }

  private static void printResults() {
    ResultsTable results = ResultsTable.getResultsTable();
    for (int row = 0; row < results.size(); row++) {
      System.out.println(
          results.getStringValue("Sample", row)
              + " "
              + results.getValue("Found", row)
              + " "
              + results.getValue("Uncertainty", row));
    }
  }

  public static void await(String what, BooleanSupplier condition) throws Exception {
    AtomicBoolean met = new AtomicBoolean();
    for (int tries = 0; tries < 600 && !met.get(); tries++) {
      Thread.sleep(100);
      EventQueue.invokeAndWait(() -> met.set(condition.getAsBoolean()));
    }
    if (!met.get()) {
      throw new IllegalStateException("Waited in vain for " + what);
    }
  }

  /** All parts of the windows on screen. */
  public static Stream<Component> parts() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing).flatMap(Analyst::parts);
  }

  public static Component find(String name) {
    return parts().filter(part -> name.equals(part.getName())).findFirst().orElse(null);
  }

  private static Stream<Component> parts(Component whole) {
    return Stream.concat(
        Stream.of(whole),
        whole instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(Analyst::parts)
            : Stream.empty());
  }
}
