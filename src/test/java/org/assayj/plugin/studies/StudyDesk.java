package org.assayj.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;

import ij.Executer;
import ij.IJ;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.assayj.plugin.Bridge_;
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
    await(() -> window("Analyze Plate - AssayJ"));
    select(study, 2);
    press(study, "Show");
    await(() -> window("Ratio Difference - AssayJ"));
    shoot("Ratio Difference - AssayJ");
    shoot(study);
    press(study, "Settings...");
    assertThat(
            part("Ratio Difference", JTextField.class, one -> "wavelengths".equals(one.getName()))
                .getText())
        .isEqualTo("243,273");
    press("Ratio Difference", "Cancel");
    press(study, "Withdraw...");
    JTextField reason =
        part("Withdraw Run", JTextField.class, one -> "reason".equals(one.getName()));
    EventQueue.invokeAndWait(() -> reason.setText("x4 was mistyped"));
    press("Withdraw Run", "OK");
    await(() -> Lab.deeds(Entry.Action.WITHDRAWAL).stream().findFirst());
    assertThat(Lab.deeds(Entry.Action.WITHDRAWAL).get(0).subject).isEqualTo("First try");

    assertThat(byHand(lab, "Save Study", "save=[~study]").warnings().list()).isEmpty();
    await(() -> window("study.assayj - AssayJ"));
    assertThat(byHand(lab, "Verify Study", "").hasFailedCheck()).isFalse();
    Bridge_.start(
        "Open Study", Map.of("study", lab.folder().resolve("study.assayj").toString()), false);
    await(() -> Optional.of(true).filter(any -> window("Analyze Plate - AssayJ").isEmpty()));
    await(() -> window("Monday"));
  }

  private static CompletableFuture<Void> aside(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  private static void select(String title, int row) throws Exception {
    JTable table = part(title, JTable.class, one -> "contents".equals(one.getName()));
    EventQueue.invokeAndWait(() -> table.setRowSelectionInterval(row, row));
  }

  private static void press(String title, String label) throws Exception {
    JButton button = part(title, JButton.class, one -> label.equals(one.getText()));
    shoot(title);
    EventQueue.invokeAndWait(button::doClick);
  }

  private static void shoot(String title) throws Exception {
    if (pictures != null) {
      Window window = await(() -> window(title));
      window.toFront();
      Thread.sleep(1500);
      ImageIO.write(
          new Robot().createScreenCapture(window.getBounds()),
          "png",
          pictures.resolve(title + ".png").toFile());
    }
  }

  private static <T> T part(String title, Class<T> type, Predicate<T> wanted) throws Exception {
    return await(
        () ->
            window(title)
                .flatMap(
                    window ->
                        parts(window)
                            .filter(type::isInstance)
                            .map(type::cast)
                            .filter(wanted)
                            .findFirst()));
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Stream.concat(
            Stream.of(whole), Arrays.stream(container.getComponents()).flatMap(StudyDesk::parts))
        : Stream.of(whole);
  }

  private static Optional<Window> window(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .filter(
            one ->
                title.equals(
                    one instanceof Frame frame
                        ? frame.getTitle()
                        : one instanceof Dialog dialog ? dialog.getTitle() : ""))
        .findFirst();
  }

  private static <T> T await(Supplier<Optional<T>> thing) throws Exception {
    AtomicReference<Optional<T>> found = new AtomicReference<>(Optional.empty());
    for (int tries = 0; tries < 1200 && found.get().isEmpty(); tries++) {
      Thread.sleep(50);
      EventQueue.invokeAndWait(() -> found.set(thing.get()));
    }
    return found.get().orElseThrow();
  }
}
