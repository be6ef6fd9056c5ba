package org.assayj.plugin.spectra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Warnings;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.report.Chart;
import org.assayj.report.Curves;
import org.assayj.report.Figure;
import org.assayj.report.SpectraFigures;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Matching;

/**
 * The spectra beside a sample sheet. Selected rows stand out, and a click on a curve finds its row.
 */
final class SheetPlot {
  final DrawingPanel canvas = new DrawingPanel(600, 460);
  private final OpenSpectra set;
  private final JTable table;
  private final NameIndex<Spectrum> matching;

  SheetPlot(OpenSpectra set, JTable table) {
    this.set = set;
    this.table = table;
    matching = Matching.index(set.spectra());
    table.getSelectionModel().addListSelectionListener(event -> draw());
    table.getModel().addTableModelListener(event -> SwingUtilities.invokeLater(this::draw));
    canvas.editWith(
        (x, curve, shift) -> {
          table.clearSelection();
          curve.ifPresent(clicked -> matching.all(clicked.sample()).forEach(this::selectRowOf));
        });
    canvas.exportAs(this::exportOptions);
    draw();
  }

  private void selectRowOf(Spectrum spectrum) {
    IntStream.range(0, table.getRowCount())
        .filter(row -> matching.all(name(row)).contains(spectrum))
        .findFirst()
        .ifPresent(row -> table.changeSelection(row, 0, false, false));
  }

  private String name(int row) {
    return String.valueOf(table.getValueAt(row, 0));
  }

  private Set<String> selected() {
    return Arrays.stream(table.getSelectedRows())
        .filter(row -> row < table.getRowCount())
        .mapToObj(row -> matching.all(name(row)))
        .flatMap(List::stream)
        .map(Spectrum::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void draw() {
    canvas.display(new Chart(figure(selected())));
  }

  private Figure figure(Set<String> selected) {
    if (!selected.isEmpty()) {
      return SpectraFigures.whole(set.title(), set.spectra(), one -> selected.contains(one.name()));
    }
    try {
      return SpectraFigures.byKind(set.title(), set.spectra(), set.sheet(new Warnings()), false);
    } catch (InputException e) {
      // The editor says what is wrong with a half-typed sheet.
      return SpectraFigures.whole(set.title(), set.spectra(), one -> true);
    }
  }

  /** The selected rows are the curves to export. */
  private Map<String, String> exportOptions() {
    Map<String, String> options = new HashMap<>();
    options.put("spectra", set.title());
    options.put("plots", "spectra");
    options.put(
        "curves", selected().isEmpty() ? Curves.ALL : Lists.join(selected(), Curves::typed, ";"));
    return options;
  }
}
