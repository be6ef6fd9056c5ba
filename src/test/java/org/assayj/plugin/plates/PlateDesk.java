package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.assayj.Lists;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.windows.Outcome;
import org.assayj.runs.RunRecord;

/** The example plate and its window, with a mouse for them. Places are in the picture's pixels. */
final class PlateDesk {
  private static final int PATIENCE_MS = 30_000;
  private static final int PAUSE_MS = 20;

  final Window window;
  final ImagePlus image;

  /** Runs Analyze Plate as the menu does once its dialog is answered. */
  PlateDesk(Map<String, String> options) throws Exception {
    Outcome.show(Bridge_.perform(AnalyzePlateCommand.class.getName(), options, true, true), false);
    window = window("Analyze Plate - AssayJ");
    image = WindowManager.getImage(ExamplePlate.TITLE);
  }

  static <T> T onSwing(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    EventQueue.invokeLater(task);
    return task.get();
  }

  static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
    for (int waited = 0; waited < PATIENCE_MS; waited += PAUSE_MS) {
      Optional<T> seen = onSwing(look);
      if (seen.isPresent()) {
        return seen.get();
      }
      Thread.sleep(PAUSE_MS);
    }
    List<String> said =
        onSwing(
            () ->
                Stream.of(Window.getWindows())
                    .flatMap(window -> parts(window, JTextArea.class))
                    .map(JTextArea::getText)
                    .toList());
    throw new IllegalStateException("Waited in vain for " + what + ". The windows say " + said);
  }

  static Window window(String title) throws Exception {
    return await(
        title,
        () ->
            Stream.of(Window.getWindows())
                .filter(window -> window.isShowing() && titleOf(window).startsWith(title))
                .findFirst());
  }

  private static String titleOf(Window window) {
    return window instanceof Dialog dialog
        ? dialog.getTitle()
        : window instanceof Frame frame ? frame.getTitle() : "";
  }

  static <T> Stream<T> parts(Container whole, Class<T> kind) {
    return Stream.concat(
        Stream.of(whole).filter(kind::isInstance).map(kind::cast),
        Stream.of(whole.getComponents())
            .filter(Container.class::isInstance)
            .flatMap(part -> parts((Container) part, kind)));
  }

  static Optional<JButton> button(Window window, String label) {
    return Lists.first(
        parts(window, JButton.class).toList(),
        button -> button.isShowing() && button.isEnabled() && label.equals(button.getText()));
  }

  /** It does not wait for the button's work, which may be a dialog. */
  static void press(Window window, String label) throws Exception {
    EventQueue.invokeLater(await(label, () -> button(window, label))::doClick);
  }

  /** The last run, as it goes into a report. */
  static RunRecord record() {
    List<RunRecord> runs = Session.current().runs.all();
    return runs.get(runs.size() - 1);
  }

  interface Deed {
    void run() throws Exception;
  }

  /** Does something that measures the plate again, and gives the options that are then recorded. */
  Map<String, String> correct(Deed deed) throws Exception {
    RunRecord before = Lists.first(Session.current().runs.offered(), PlateDesk::isAnalysis).get();
    deed.run();
    return await(
            "the correction",
            () ->
                Lists.first(Session.current().runs.offered(), PlateDesk::isAnalysis)
                    .filter(run -> !run.equals(before)))
        .options;
  }

  Map<String, String> correctBy(String button) throws Exception {
    return correct(() -> press(window, button));
  }

  private static boolean isAnalysis(RunRecord run) {
    return run.label.equals("Analyze Plate");
  }

  void click(double x, double y) throws Exception {
    mouse(MouseEvent.MOUSE_PRESSED, x, y);
    mouse(MouseEvent.MOUSE_RELEASED, x, y);
  }

  void drag(double x, double y, double toX, double toY) throws Exception {
    mouse(MouseEvent.MOUSE_PRESSED, x, y);
    mouse(MouseEvent.MOUSE_DRAGGED, (x + toX) / 2, (y + toY) / 2);
    mouse(MouseEvent.MOUSE_DRAGGED, toX, toY);
    mouse(MouseEvent.MOUSE_RELEASED, toX, toY);
  }

  /** The events go straight to the canvas, so that no window manager is needed. */
  private void mouse(int kind, double x, double y) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          ImageCanvas canvas = image.getCanvas();
          // ImageJ knows where a polygon's handles are only once it has drawn them.
          Graphics pen = canvas.getGraphics();
          canvas.paint(pen);
          pen.dispose();
          canvas.dispatchEvent(
              new MouseEvent(
                  canvas,
                  kind,
                  System.currentTimeMillis(),
                  kind == MouseEvent.MOUSE_RELEASED ? 0 : InputEvent.BUTTON1_DOWN_MASK,
                  canvas.screenXD(x),
                  canvas.screenYD(y),
                  1,
                  false,
                  MouseEvent.BUTTON1));
        });
  }

  JTable table() {
    return parts(window, JTable.class).findFirst().orElseThrow();
  }

  /** A column of the window's table, as it is shown. */
  List<String> shown(String column) throws Exception {
    return onSwing(
        () -> {
          BandList list = (BandList) table().getModel();
          return Lists.of(list.getRowCount(), row -> list.getValueAt(row, list.findColumn(column)));
        });
  }

  /** Waits until the window says this, above its plots or above its buttons. */
  void awaitWords(String words) throws Exception {
    await(
        words,
        () ->
            parts(window, JTextArea.class)
                .filter(text -> text.getText().contains(words))
                .findAny());
  }
}
