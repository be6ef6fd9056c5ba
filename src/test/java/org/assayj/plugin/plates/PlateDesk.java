package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.assayj.Lists;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.Hands;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.windows.Outcome;
import org.assayj.runs.RunRecord;

/** The example plate and its window, with a mouse for them. Places are in the picture's pixels. */
final class PlateDesk {

  final Window window;
  final ImagePlus image;

  /** Runs Analyze Plate as the menu does once its dialog is answered. */
  PlateDesk(Map<String, String> options) throws Exception {
    Outcome.show(Bridge_.perform(AnalyzePlateCommand.class.getName(), options, true, true), false);
    window = Hands.window("Analyze Plate - AssayJ");
    image = WindowManager.getImage(ExamplePlate.TITLE);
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
    return Hands.found(
            "the correction",
            () ->
                Lists.first(Session.current().runs.offered(), PlateDesk::isAnalysis)
                    .filter(run -> !run.equals(before)))
        .options;
  }

  Map<String, String> correctBy(String button) throws Exception {
    return correct(() -> Hands.press(window, button));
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
    return Hands.parts(window, JTable.class).findFirst().orElseThrow();
  }

  /** A column of the window's table, as it is shown. */
  List<String> shown(String column) throws Exception {
    return Hands.onSwing(
        () -> {
          BandList list = (BandList) table().getModel();
          return Lists.of(list.getRowCount(), row -> list.getValueAt(row, list.findColumn(column)));
        });
  }

  /** Waits until the window says this, above its plots or above its buttons. */
  void awaitWords(String words) throws Exception {
    Hands.found(
        words,
        () ->
            Hands.parts(window, JTextArea.class)
                .filter(text -> text.getText().contains(words))
                .findAny());
  }
}
