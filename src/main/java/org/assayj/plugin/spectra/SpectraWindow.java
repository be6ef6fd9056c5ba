package org.assayj.plugin.spectra;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.assayj.Internal;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.widgets.AskingFrame;
import org.assayj.plugin.widgets.CommandMenu;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.runs.RunRecord;

/** Overlaid spectra beside their sample sheet. The window in front holds the current spectra. */
@Internal
public final class SpectraWindow {

  /** About so many letters fit across the window. */
  private static final int LETTERS_IN_A_LINE = 200;

  private static final Map<String, SpectraWindow> OPEN = new HashMap<>();

  private final OpenSpectra set;
  private final AskingFrame frame;
  private final SheetEditor editor;
  private final JTextArea notes = Widgets.paragraph("");
  private final JScrollPane above = new JScrollPane(notes);

  private final JPanel top = new JPanel(new BorderLayout());
  private final JPanel next =
      Widgets.row(FlowLayout.RIGHT, Widgets.button("Help", () -> Manual.open("Edit Sample Sheet")));

  private SpectraWindow(OpenSpectra set) {
    this.set = set;
    editor = new SheetEditor(set);
    frame =
        new AskingFrame(
            set.title(),
            editor::hasUnsavedEdits,
            "The sample sheet of \"" + set.title() + "\" is not saved. Close all the same?");

    if (set.spectra().isEmpty()) {
      frame.add(editor.panel);
      next.add(Widgets.button("Quantify Plate", () -> IJ.doCommand("Quantify Plate")));
    } else {
      JSplitPane both =
          new JSplitPane(
              JSplitPane.HORIZONTAL_SPLIT, new SheetPlot(set, editor.table).canvas, editor.panel);
      both.setResizeWeight(0.5);
      frame.add(both);
      next.add(CommandMenu.button("Choose a method", "Resolve"));
      next.add(Widgets.button("Resolve Mixture", () -> IJ.doCommand("Resolve Mixture")));
    }
    JPanel buttons = new JPanel(new BorderLayout());
    buttons.add(editor.sheetButtons(), BorderLayout.WEST);
    buttons.add(next);
    frame.add(buttons, BorderLayout.SOUTH);
    top.add(above, BorderLayout.NORTH);
    frame.add(top, BorderLayout.NORTH);
  }

  /** Once the run has succeeded, makes the set the current one and shows it. */
  static void openAfter(Run run, OpenSpectra set) {
    run.is(RunRecord.Kind.PREPARATION);
    run.showing.inOwnWindow(true);
    run.opens(set, true);
    run.showing.onScreen(
        () -> Widgets.onSwing(() -> show(set, run.summary(), run.warnings().list())));
  }

  /** Shows a set that is open already, or brings its window up to date and to the front. */
  public static void show(OpenSpectra set) {
    Widgets.onSwing(() -> show(set, Collections.emptyList(), Collections.emptyList()));
  }

  private static void show(OpenSpectra set, List<String> summary, List<String> warnings) {
    SpectraWindow earlier = OPEN.get(set.title());
    if (earlier != null && earlier.set.equals(set) && earlier.frame.isDisplayable()) {
      earlier.editor.reload();
      earlier.tell(summary, warnings);
      earlier.frame.toFront();
      return;
    }
    if (earlier != null) {
      earlier.editor.table.finishTyping();
    }
    boolean unsaved =
        earlier != null && earlier.frame.isDisplayable() && earlier.editor.hasUnsavedEdits();
    // Spectra that were added to keep the sheet as it was typed.
    boolean kept = earlier != null && set.isEdited() && set.rows().containsAll(earlier.set.rows());
    if (earlier != null && unsaved && !kept) {
      // The spectra are replaced, but what the analyst typed is not thrown away.
      OpenSpectra typed =
          new OpenSpectra(
              set.title() + " (earlier sheet)", earlier.set.spectra(), earlier.set.files());
      typed.edit(earlier.set.rows());
      Session.current().open(typed, false);
      show(typed);
      Objects.requireNonNull(OPEN.get(typed.title())).editor.markUnsaved();
    }
    if (earlier != null) {
      earlier.frame.dispose();
    }
    SpectraWindow window = new SpectraWindow(set);
    if (unsaved && kept) {
      window.editor.markUnsaved();
    }
    OPEN.put(set.title(), window);
    window.tell(summary, warnings);
    window.open();
  }

  /**
   * Gives the window of a set a button that shows how its file was read. The panel is made on
   * demand.
   */
  static void addLayout(OpenSpectra set, boolean shown, Function<JComponent, JPanel> layout) {
    SpectraWindow window = OPEN.get(set.title());
    if (window == null || !window.set.equals(set)) {
      return;
    }
    JPanel holder = new JPanel(new BorderLayout());
    JToggleButton button = new JToggleButton("File layout");
    button.addItemListener(
        event -> {
          if (holder.getComponentCount() == 0) {
            holder.add(layout.apply(holder));
          }
          holder.setVisible(button.isSelected());
          Screen.grow(window.frame);
        });
    window.top.add(holder);
    window.next.add(button, 0);
    button.setSelected(shown);
    Screen.fit(window.frame);
  }

  /** What the command had to say stands above the spectra; the Log would open behind them. */
  private void tell(List<String> summary, List<String> warnings) {
    Widgets.write(notes, summary, warnings);
    notes.setRows(Math.min(3, notes.getLineCount() + notes.getText().length() / LETTERS_IN_A_LINE));

    above.setVisible(!notes.getText().isEmpty());
    frame.revalidate();
  }

  private void open() {
    frame.open();
    editor.table.requestFocusInWindow();
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            Session.current().bringForward(set);
          }

          @Override
          public void windowDeactivated(WindowEvent event) {
            editor.table.finishTyping();
          }

          @Override
          public void windowClosed(WindowEvent event) {
            Session.current().close(set);
            OPEN.values().removeIf(window -> window.frame.equals(frame));
          }
        });
  }
}
