package org.assayj.plugin.plates;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingWorker;
import org.assayj.InputException;
import org.assayj.plate.Segment;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.spectra.SpectraWindow;
import org.assayj.plugin.widgets.Chooser;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.PlateOverlay;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;

/** Takes the corrections to a plate, from its image and from buttons, and leads on to amounts. */
final class PlateWindow {
  private static final String HOW =
      "Click a band or lane to see its limits. To correct, click it, or the origin, the front or a"
          + " corner, and drag its handles.";

  private static @Nullable PlateWindow current;

  private final ImagePlus image;
  private final JFrame frame = new JFrame("Analyze Plate - AssayJ");

  private final JTextArea hint = Widgets.paragraph(HOW);
  private final BandsView view;
  private final NamesDialog names = new NamesDialog();
  private final Deque<Corrections> earlier = new ArrayDeque<>();
  private final PlateMouse mouse;
  private final JButton confirm = button("Origin and front are right", this::confirmLines);
  private final Consumer<Corrections> corrected;
  private boolean quantified;
  private Corrections state;
  private boolean busy;

  private PlateWindow(ImagePlus image, Corrections first, Consumer<Corrections> corrected) {
    this.corrected = corrected;
    this.image = image;
    state = first;
    view = new BandsView(first, this::selectedInView);
    mouse = new PlateMouse(image, () -> state, this::picked, pick -> correct(pick::changed));
  }

  /** Replaces the window of the plate before. The listener hears of every correction. */
  static void open(PlateSource source, Corrections state, Consumer<Corrections> corrected) {
    ImagePlus image = source.display();
    PlateOptions replayable =
        ShownPlate.file(image)
            .map(file -> state.options.with("image", file.path.toString()))
            .orElse(state.options);
    Widgets.onSwing(
        () -> {
          if (current != null) {
            current.frame.dispose();
          }
          if (image.getCanvas() != null) {
            current = new PlateWindow(image, state.under(replayable), corrected);
            current.build();
          }
        });
  }

  /** Shows another command's analysis on the image, and in its window if it has one. */
  static void follow(ImagePlus image, Corrections other) {
    ShownPlate.show(image, other);
    Widgets.onSwing(
        () -> {
          PlateWindow window = current;
          if (window == null || !window.image.equals(image)) {
            return;
          }
          window.quantified = true;
          if (!window
              .state
              .options
              .without("image")
              .text()
              .equals(other.options.without("image").text())) {
            window.earlier.push(window.state);
            window.state = other;
            window.present();
          }
          window.showSelection();
        });
  }

  private void build() {
    frame.add(view.panel);
    frame.add(buttons(), BorderLayout.SOUTH);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            mouse.stop();
            if (PlateWindow.this.equals(current)) {
              current = null;
              ShownPlate.select(image, state, Collections.emptyList());
            }
          }
        });
    present();
    refreshResults();
    Screen.open(frame);
    SideBySide.arrange(image.getWindow(), new PlateOverlay(state.plate).area(), frame);
  }

  private JComponent buttons() {
    hint.setRows(2);
    Box south = Box.createVerticalBox();
    JPanel advice = new JPanel(new BorderLayout());
    advice.add(hint);
    advice.add(Widgets.row(FlowLayout.RIGHT, confirm), BorderLayout.EAST);
    south.add(advice);
    south.add(
        Widgets.row(
            FlowLayout.LEFT,
            button("Add lane", this::addLane),
            button("Add band", this::addBand),
            button("Remove", this::remove),
            button("Undo", this::undo),
            button("Full table", () -> ImageJTables.showAsResults(allColumns())),
            button("Save all...", this::save),
            button("Help", () -> Manual.open("Analyze Plate"))));
    south.add(
        Widgets.row(
            FlowLayout.LEFT,
            new JLabel("For amounts:"),
            button("1. Name bands...", () -> name(() -> {})),
            button("2. Sample sheet...", this::sheet),
            button("3. Quantify...", this::quantify)));
    return south;
  }

  /** A mistake shows in the line above the buttons. */
  private JButton button(String label, Runnable action) {
    return Widgets.button(
        label,
        () -> {
          try {
            if (!busy) {
              action.run();
            }
          } catch (InputException e) {
            complain(String.valueOf(e.getMessage()));
          }
        });
  }

  private void picked(Optional<Pick> pick) {
    say(pick.map(part -> part.hint).orElse(HOW));
    view.select(pick.map(part -> part.lane).orElse(0), pick.flatMap(part -> part.band));
    showSelection();
  }

  /** A row picks its band as a click does, so that Remove never takes another than the one seen. */
  private void selectedInView() {
    Optional<Pick> pick = view.band().map(band -> Pick.band(state, band));
    if (!busy && ShownPlate.fits(image)) {
      mouse.hold(pick);
      say(pick.map(part -> part.hint).orElse(HOW));
    }
    showSelection();
  }

  private void showSelection() {
    ShownPlate.select(image, state, view.selection());
  }

  private Roi drawn(String what) {
    Roi roi = image.getRoi();
    if (roi == null || mouse.held().isPresent()) {
      throw new InputException("First draw a rectangle on the plate around the " + what + ".");
    }
    return roi;
  }

  private void confirmLines() {
    correct(state::confirmLines);
  }

  private void addLane() {
    Segment lane = RoiLayout.lane(drawn("lane"), state.plate.tracks().get(0).width());
    correct(() -> state.addLane(lane));
  }

  private void addBand() {
    Roi band = drawn("band");
    correct(() -> Pick.addBand(state, band));
  }

  private void remove() {
    Pick held =
        mouse
            .held()
            .orElseThrow(() -> new InputException("First click the band or lane on the plate."));
    correct(held::removed);
  }

  private void name(Runnable then) {
    names
        .ask(view.panel, state.plate.chromatogram())
        .ifPresent(given -> correct(() -> state.name(given), then));
  }

  private void sheet() {
    Runnable open =
        () -> {
          LaneSheet.askIfOfAnotherPlate(view.panel, image.getTitle());
          SpectraWindow.show(
              LaneSheet.prepare(state.plate.chromatogram(), names.unit.getText().trim()));
          say("In the sheet, mark the standards and type their amounts. Then press Quantify.");
        };
    if (state.options.has("bands")) {
      open.run();
    } else {
      name(open);
    }
  }

  private void correct(Supplier<Corrections> correction) {
    correct(correction, () -> {});
  }

  /** A large photo takes seconds, so the work is done aside. If it fails, all stays as it was. */
  private void correct(Supplier<Corrections> correction, Runnable then) {
    if (busy || isStale()) {
      return;
    }
    busy = true;
    say("Measuring the plate again...");
    frame.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
    new SwingWorker<Corrections, Void>() {
      @Override
      protected Corrections doInBackground() {
        return correction.get();
      }

      @Override
      protected void done() {
        busy = false;
        frame.setCursor(null);
        try {
          Corrections next = get();
          if (frame.isDisplayable()) {
            earlier.push(state);
            adopt(next);
            then.run();
          }
        } catch (ExecutionException | InterruptedException e) {
          Throwable cause = e.getCause();
          complain(
              cause instanceof InputException
                  ? String.valueOf(cause.getMessage())
                  : "The correction failed: " + cause);
          mouse.held().ifPresent(part -> image.deleteRoi());
        }
      }
    }.execute();
  }

  private void undo() {
    if (earlier.isEmpty()) {
      throw new InputException("There is no correction to undo.");
    }
    if (!isStale()) {
      adopt(earlier.pop());
    }
  }

  private boolean isStale() {
    if (ShownPlate.fits(image)) {
      return false;
    }
    complain("The picture has been closed, cropped or turned. Run Analyze Plate again.");
    return true;
  }

  private void adopt(Corrections next) {
    state = next;
    image.deleteRoi();
    say(HOW);
    present();
    refreshResults();
    Macros.record(state.macro());
    corrected.accept(state);
    if (quantified) {
      complain("The amounts that you found are from before this correction. Press Quantify again.");
    }
  }

  private Table allColumns() {
    return PlateTables.bands(state.plate.chromatogram());
  }

  /** Results that are on screen must not show numbers from before a correction. */
  private void refreshResults() {
    if (IJ.isResultsWindow()) {
      ImageJTables.showAsResults(allColumns());
    }
  }

  private void present() {
    ShownPlate.show(image, state);
    confirm.setVisible(state.plate.chromatogram().rfGuessed());
    view.show(state);
    showSelection();
  }

  private void say(String text) {
    hint.setText(text);
    hint.setForeground(Widgets.INK);
  }

  private void complain(String text) {
    hint.setText(text);
    hint.setForeground(Widgets.ALERT);
  }

  private void save() {
    Chooser.folder(view.panel, "Save the table, the plots and the overlay in")
        .ifPresent(
            folder -> {
              PlateOptions saving = state.options.with("output", folder.toString());
              Macros.record(state.under(saving).macro());
              String options = OptionText.format(saving.text());
              new Thread(() -> IJ.run(image, "Analyze Plate", options), "AssayJ save").start();
            });
  }

  private void quantify() {
    if (isStale()) {
      return;
    }
    if (LaneSheet.askIfOfAnotherPlate(view.panel, image.getTitle())) {
      WindowManager.setCurrentWindow(image.getWindow());
      IJ.doCommand("Quantify Plate");
    } else {
      sheet();
    }
  }
}
