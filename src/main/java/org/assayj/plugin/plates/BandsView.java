package org.assayj.plugin.plates;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.event.ListSelectionListener;
import org.assayj.Lists;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.Chart;
import org.assayj.report.PlateFigures;

/** What an analysis found: its summary, and the densitogram and bands of one lane or of all. */
final class BandsView {
  final JPanel panel = new JPanel(new BorderLayout());
  private final JTextArea notes = Widgets.paragraph("");
  private final JList<String> pages = new JList<>();
  private final DrawingPanel plot = new DrawingPanel(580, 260);
  private final BandList bands = new BandList();
  private final JTable table = Widgets.table(bands);
  private Chromatogram plate;

  /** Whether the selection is being set from outside, and so not by the analyst. */
  private boolean following;

  /** The listener hears when the analyst selects a lane in the list or a row in the table. */
  BandsView(Corrections first, Runnable selected) {
    plate = first.plate.chromatogram();
    pages.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    ListSelectionListener tell =
        event -> {
          if (!following) {
            selected.run();
          }
        };
    pages.addListSelectionListener(
        event -> {
          showPage();
          tell.valueChanged(event);
        });
    table.getSelectionModel().addListSelectionListener(tell);
    JScrollPane list = new JScrollPane(pages);
    list.setPreferredSize(new Dimension(96, 0));
    JScrollPane top = new JScrollPane(notes);
    top.setPreferredSize(new Dimension(0, 76));
    table.setPreferredScrollableViewportSize(new Dimension(580, 130));
    JPanel plots = new JPanel(new BorderLayout());
    plots.add(list, BorderLayout.WEST);
    plots.add(plot);
    JSplitPane both = new JSplitPane(JSplitPane.VERTICAL_SPLIT, plots, new JScrollPane(table));
    both.setResizeWeight(0.6);
    panel.add(top, BorderLayout.NORTH);
    panel.add(both);
  }

  /** It stays on its lane, if the plate still has that one. */
  void show(Corrections state) {
    plate = state.plate.chromatogram();
    String[] titles = new String[1 + plate.lanes().size()];
    Arrays.setAll(titles, i -> i == 0 ? "All lanes" : "Lane " + i);
    int page = page();
    following = true;
    pages.setListData(titles);
    select(page, Optional.empty());
    StringBuilder text = new StringBuilder();
    state.warnings.forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    notes.setText(text + PlateSummary.of(state.plate));
    notes.setForeground(state.warnings.isEmpty() ? Widgets.INK : Widgets.ALERT);
    notes.setCaretPosition(0);
  }

  /** Turns to a lane, and to the row of one of its bands. Lane zero stands for all. */
  void select(int lane, Optional<Band> band) {
    following = true;
    pages.setSelectedIndex(lane);
    pages.ensureIndexIsVisible(lane);
    table.clearSelection();
    band.map(bands::rowOf)
        .ifPresent(
            row -> {
              table.changeSelection(row, 0, false, false);
              table.setColumnSelectionInterval(0, table.getColumnCount() - 1);
            });
    following = false;
  }

  /** The band of the selected row. */
  Optional<Band> band() {
    return bands.bandIn(table.getSelectedRow());
  }

  /** That band's substance in every lane; without such a band, those of the selected lane. */
  List<Band> selection() {
    return band()
        .flatMap(band -> Lists.first(plate.substances(), substance -> substance.contains(band)))
        .orElse(page() == 0 ? Collections.emptyList() : plate.lanes().get(page() - 1).bands());
  }

  private int page() {
    return Math.max(0, Math.min(plate.lanes().size(), pages.getSelectedIndex()));
  }

  private void showPage() {
    int lane = page();
    plot.display(
        new Chart(
            lane == 0
                ? PlateFigures.stacked(plate)
                : PlateFigures.densitogram(plate, plate.lanes().get(lane - 1))));
    bands.show(plate, lane);
    Widgets.fitColumns(table);
  }
}
