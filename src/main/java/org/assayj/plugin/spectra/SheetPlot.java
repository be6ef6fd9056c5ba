package org.assayj.plugin.spectra;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.assayj.InputException;
import org.assayj.NameIndex;
import org.assayj.Warnings;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.report.Chart;
import org.assayj.report.SampleKinds;
import org.assayj.report.SpectraFigures;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/**
 * The spectra beside a sample sheet. Selected rows stand out, and a click on a curve finds its row.
 */
final class SheetPlot {
  final DrawingPanel canvas = new DrawingPanel(600, 460);
  private final OpenSpectra set;
  private final JTable table;
  private final NameIndex<Spectrum> matching;
  private List<Spectrum> drawn = Collections.emptyList();

  SheetPlot(OpenSpectra set, JTable table) {
    this.set = set;
    this.table = table;
    matching = Matching.index(set.spectra());
    table.getSelectionModel().addListSelectionListener(event -> draw());
    table.getModel().addTableModelListener(event -> SwingUtilities.invokeLater(this::draw));
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            OptionalInt curve = canvas.seriesAt(event);
            Optional<Spectrum> clicked =
                curve.isPresent() ? Optional.of(drawn.get(curve.getAsInt())) : Optional.empty();
            table.clearSelection();
            clicked.ifPresent(SheetPlot.this::selectRowOf);
          }
        });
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

  private void draw() {

    Set<String> selected =
        Arrays.stream(table.getSelectedRows())
            .filter(row -> row < table.getRowCount())
            .mapToObj(row -> matching.all(name(row)))
            .flatMap(List::stream)
            .map(Spectrum::name)
            .collect(Collectors.toSet());
    Predicate<Spectrum> focus =
        spectrum -> selected.isEmpty() || selected.contains(spectrum.name());
    List<Spectrum> spectra = new ArrayList<>(set.spectra());
    Map<String, String> kinds = selected.isEmpty() ? sortByKind(spectra) : Collections.emptyMap();
    drawn = SpectraFigures.drawn(spectra, focus);
    canvas.display(
        new Chart(
            SpectraFigures.overlay(
                    set.title(),
                    spectra,
                    spectrum -> kinds.getOrDefault(spectrum.name(), spectrum.name()),
                    focus)
                .build()));
  }

  /** The kind of each spectrum by name; none for as long as the sheet has no standards. */
  private Map<String, String> sortByKind(List<Spectrum> spectra) {
    Map<String, String> kinds = new HashMap<>();
    try {
      SampleSheet sheet = set.sheet(new Warnings());
      List<Sample> rows = Matching.rowsFor(spectra, sheet);
      if (rows.stream().anyMatch(row -> row.role() == Role.STANDARD)) {
        rows.forEach(row -> kinds.put(row.name(), SampleKinds.name(sheet.components(), row)));
        Map<String, Integer> order =
            rows.stream()
                .collect(
                    Collectors.toMap(
                        Sample::name, row -> SampleKinds.order(sheet.components(), row)));
        spectra.sort(Comparator.comparing(spectrum -> order.getOrDefault(spectrum.name(), 0)));
      }
    } catch (InputException e) {
      // The editor says what is wrong with a half-typed sheet.
      kinds.clear();
    }
    return kinds;
  }
}
