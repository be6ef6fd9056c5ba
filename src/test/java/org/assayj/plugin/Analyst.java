package org.assayj.plugin;

import static org.assayj.plugin.Hands.await;
import static org.assayj.plugin.Hands.find;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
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
}
