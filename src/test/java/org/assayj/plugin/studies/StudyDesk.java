package org.assayj.plugin.studies;

import static org.assayj.plugin.Hands.await;
import static org.assayj.plugin.Hands.part;
import static org.assayj.plugin.Hands.window;
import static org.assertj.core.api.Assertions.assertThat;

import ij.Executer;
import ij.IJ;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.Hands;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.plates.ByHand;
import org.assayj.plugin.shell.Desktop;
import org.assayj.runs.journal.Entry;

/**
 * Works in a real ImageJ until it crashes, or recovers from that. The arguments are crash or
 * recover, a folder, and perhaps one for pictures. A failed assertion ends it with 1.
 */
public final class StudyDesk {
  static final int CRASHED = 9;

  private static Path pictures;

  private StudyDesk() {}

  public static void main(String[] arguments) {
    try {
      pictures = arguments.length > 2 ? Path.of(arguments[2]) : null;
      Lab lab = new Lab(Path.of(arguments[1]));
      Desktop.start();
      if (arguments[0].equals("crash")) {
        work(lab);
        Runtime.getRuntime().halt(CRASHED);
      }
      recover(lab);
      System.exit(0);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static Run byHand(Lab lab, String label, String options) {
    return Bridge_.perform(
        Catalog.find(label).className,
        OptionText.parse(options.replace("~", lab.folder() + File.separator)),
        true,
        false);
  }

  private static void work(Lab lab) throws Exception {
    Bridge_.offerRecovery();
    assertThat(lab.folder().resolve(".assayj")).as("an idle plugin writes nothing").doesNotExist();
    byHand(lab, "Import Spectra", lab.scans("monday", 1) + " title=Monday");
    byHand(lab, "Ratio Difference", "analyte=x wavelengths=243,273 as=[First try]");
    Lab.type("x4", "x (µg/mL)", "4.01");
    Path picture = lab.plate();
    ByHand.setLimits(
        byHand(lab, "Analyze Plate", "image=[~raw/plate.png] " + Lab.LAYOUT), picture, 3, 119, 133);
    byHand(lab, "Ratio Difference", "analyte=x wavelengths=245,273 as=[Day 1]");
    byHand(lab, "Validate Method", "");
    lab.deleteRaw();
  }

  private static void recover(Lab lab) throws Exception {
    CompletableFuture<Void> offer = aside(Bridge_::offerRecovery);
    press("AssayJ", "Recover");
    offer.get();
    String study = "Study (not saved) - AssayJ";
    assertThat(Lab.column(lab.table("Show Study", ""), "State"))
        .containsExactly("open", "current", "outdated", "current", "current");

    CompletableFuture<Void> quit = aside(new Executer("Quit"));
    press("AssayJ", "Cancel");
    quit.get();
    assertThat(IJ.getInstance().quitting()).isFalse();

    select(study, 1);
    press(study, "Show");
    window("Analyze Plate - AssayJ");
    select(study, 2);
    press(study, "Show");
    window("Ratio Difference - AssayJ");
    shoot("Ratio Difference - AssayJ");
    shoot(study);
    press(study, "Settings...");
    assertThat(part(window("Ratio Difference"), JTextField.class, "wavelengths").getText())
        .isEqualTo("243,273");
    press("Ratio Difference", "Cancel");
    press(study, "Withdraw...");
    JTextField reason = part(window("Withdraw Run"), JTextField.class, "reason");
    EventQueue.invokeAndWait(() -> reason.setText("x4 was mistyped"));
    press("Withdraw Run", "OK");
    await("the withdrawal", () -> !Lab.deeds(Entry.Action.WITHDRAWAL).isEmpty());
    assertThat(Lab.deeds(Entry.Action.WITHDRAWAL).get(0).subject).isEqualTo("First try");

    assertThat(byHand(lab, "Save Study", "save=[~study]").warnings().list()).isEmpty();
    window("study.assayj - AssayJ");
    assertThat(byHand(lab, "Verify Study", "").hasFailedCheck()).isFalse();
    Bridge_.start(
        "Open Study", Map.of("study", lab.folder().resolve("study.assayj").toString()), false);
    await("the plate to close", () -> Hands.shown("Analyze Plate - AssayJ").isEmpty());
    window("Monday");
  }

  private static CompletableFuture<Void> aside(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  private static void select(String title, int row) throws Exception {
    JTable table = part(window(title), JTable.class, "contents");
    EventQueue.invokeAndWait(() -> table.setRowSelectionInterval(row, row));
  }

  private static void press(String title, String label) throws Exception {
    shoot(title);
    Hands.press(window(title), label);
  }

  private static void shoot(String title) throws Exception {
    if (pictures != null) {
      Window window = window(title);
      window.toFront();
      Thread.sleep(1500);
      ImageIO.write(
          new Robot().createScreenCapture(window.getBounds()),
          "png",
          pictures.resolve(title + ".png").toFile());
    }
  }
}
