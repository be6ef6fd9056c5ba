package org.assayj.plugin.plates;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.widgets.Widgets;

/** Asks what the substances of a plate are called, and in which unit they were applied. */
final class NamesDialog {
  private static final int MOST_HEIGHT = 380;

  final JTextField unit = new JTextField("µg", 8);

  /** The names by the substances' numbers; empty after Cancel. */
  Optional<Map<Integer, String>> ask(JComponent parent, Chromatogram plate) {
    Map<Integer, JTextField> fields = new TreeMap<>();
    JPanel rows = new JPanel(new GridLayout(0, 2, 8, 4));
    List<List<Band>> substances = plate.substances();
    // From the top down, as on the plate.
    Collections.reverse(substances);
    for (List<Band> bands : substances) {
      int number = bands.get(0).substance();
      JTextField field = new JTextField(bands.get(0).name(), 16);
      fields.put(number, field);
      rows.add(
          new JLabel(
              String.format(
                  Locale.ROOT, "Band %d at Rf %.2f", number, Chromatogram.meanRf(bands))));
      rows.add(field);
    }
    JScrollPane list = new JScrollPane(rows);
    list.setBorder(null);
    list.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = rows.getPreferredSize();
    list.setPreferredSize(new Dimension(size.width + 24, Math.min(MOST_HEIGHT, size.height + 4)));
    JPanel form = new JPanel(new BorderLayout(0, 8));
    form.add(
        new JLabel("Name the bands that you want to quantify. Leave the others empty."),
        BorderLayout.NORTH);
    form.add(list);
    form.add(
        Widgets.row(FlowLayout.LEFT, new JLabel("The amounts per lane are in"), unit),
        BorderLayout.SOUTH);
    JOptionPane pane =
        new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
          @Override
          public void selectInitialValue() {
            super.selectInitialValue();
            // The cursor starts in the top field, and not on OK.
            fields.values().stream()
                .reduce((lower, upper) -> upper)
                .ifPresent(JTextField::requestFocusInWindow);
          }
        };
    JDialog dialog = pane.createDialog(parent, "Name bands");
    dialog.setVisible(true);
    dialog.dispose();
    if (!Integer.valueOf(JOptionPane.OK_OPTION).equals(pane.getValue())) {
      return Optional.empty();
    }
    Map<Integer, String> names = new TreeMap<>();
    fields.forEach((number, field) -> names.put(number, field.getText().trim()));
    names.values().removeIf(String::isEmpty);
    return Optional.of(names);
  }
}
