package org.assayj.plugin.dialogs;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.widgets.Chooser;
import org.assayj.plugin.widgets.WideList;
import org.assayj.plugin.widgets.Widgets;

/** The widget for one option in a dialog. Its value is the option's text; empty means unset. */
final class Field {

  private static final int TALLEST_LIST = 420;

  final Option option;
  final JLabel label;
  final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private final JCheckBox box = new JCheckBox();
  private final JComboBox<String> list = new WideList();
  private final JTextField text;
  private final Runnable changed;
  private List<String> offered = Collections.emptyList();
  private String hint = "";
  private String hintWord = "";
  private boolean quiet;

  Field(Option option, Runnable changed) {
    this.option = option;
    this.changed = changed;
    label = new JLabel(option.label());
    label.setToolTipText(option.description());
    text = isSource() ? (JTextField) list.getEditor().getEditorComponent() : new HintedText();
    list.setRenderer(Widgets.plainListCells());
    list.setPrototypeDisplayValue(
        isSource() ? "the title of a window or file" : "a component's name");
    list.setEditable(isSource());

    JComponent widget = option.isSwitch() ? box : isSource() || isList() ? list : text;
    widget.setName(option.key());
    widget.setToolTipText(option.description());
    panel.add(widget);
    if (option.has(Styles.PICK_MANY)) {
      text.setEditable(false);
      addButton(Widgets.button("Pick...", this::pickMany));
    } else if (isSource() || option.has(Styles.SAVE) || option.has(Styles.FOLDER)) {
      addButton(Widgets.button("Browse...", this::browse));
    }
    offer(option.choices());
    box.addActionListener(event -> fire());
    list.addActionListener(event -> fire());
    text.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                fire();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                fire();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                fire();
              }
            });
  }

  private void addButton(JButton button) {
    button.setMargin(new Insets(1, 5, 1, 5));
    panel.add(button, BorderLayout.EAST);
  }

  private void fire() {
    if (!quiet) {
      changed.run();
    }
  }

  boolean isSource() {
    return option.isSource();
  }

  private boolean isList() {
    return option.has(Styles.PICK) || !option.choices().isEmpty();
  }

  /** Whether its list depends on the other fields. */
  boolean isPicked() {
    return option.has(Styles.PICK) || option.has(Styles.PICK_MANY);
  }

  /** The part that takes the keyboard. */
  JComponent focusable() {
    return option.isSwitch() ? box : isList() && !isSource() ? list : text;
  }

  String value() {
    if (option.isSwitch()) {
      return box.isSelected() ? "true" : "";
    }
    if (isList()) {
      return option.has(Styles.PICK) && list.getSelectedIndex() <= 0
          ? ""
          : String.valueOf(list.getSelectedItem());
    }
    // A first entry in brackets stands for leaving the option out.
    boolean unset =
        !offered.isEmpty()
            && offered.get(0).startsWith("(")
            && offered.get(0).equals(text.getText());
    return unset ? "" : text.getText().trim();
  }

  void set(String value) {
    box.setSelected(option.isSwitch() && !value.isEmpty() && option.isOn(value));
    if (option.has(Styles.PICK) && !value.isEmpty() && !offered.contains(value)) {
      list.addItem(value);
    }
    if (isList() && value.isEmpty()) {
      list.setSelectedIndex(0);
    } else if (isList() || isSource()) {
      list.setSelectedItem(value);
      // A title is best known by its start, and a path by its end.
      text.setCaretPosition(offered.contains(value) ? 0 : text.getText().length());
    } else {
      text.setText(value);
    }
  }

  /** Replaces what the list offers, and keeps the value if it still makes sense. */
  void offer(List<String> choices) {
    if (choices.equals(offered) && list.getItemCount() > 0) {
      return;
    }
    String before = list.getItemCount() > 0 || !isList() ? value() : "";
    offered = choices;
    quiet = true;
    list.removeAllItems();
    if (option.has(Styles.PICK)) {
      list.addItem(option.has(Styles.OR_ALL) ? "(all)" : "(automatic)");
    }
    choices.forEach(list::addItem);
    set(isList() && !choices.contains(before) ? "" : before);
    quiet = false;
    if (!value().equals(before) && option.has(Styles.PICK)) {
      fire();
    }
  }

  /** What the command would choose, shown in grey while the field is empty. */
  void hint(String chosen, boolean isDefault) {
    hintWord = isDefault ? "default: " : "automatic: ";
    hint = chosen;
    text.repaint();
  }

  /**
   * Takes a wavelength clicked on the preview. It moves the nearest of the wavelengths that are set
   * or would be chosen; where there are too few, or on request, it is added.
   */
  void click(double wavelength, boolean add) {
    List<Double> values = wavelengths();
    if (values.size() < (option.has(Styles.WAVELENGTH) ? 1 : 2)
        || (add && option.has(Styles.WAVELENGTHS))) {
      values.add(wavelength);
      put(values);
    } else {
      move(wavelength, wavelength);
    }
  }

  /** Moves the wavelength that is nearest to one place to another. */
  void move(double from, double to) {
    List<Double> values = wavelengths();
    if (!values.isEmpty()) {
      values.set(nearest(values, from), to);
      put(values);
    }
  }

  private static int nearest(List<Double> values, double wavelength) {
    return values.indexOf(
        Collections.min(values, Comparator.comparingDouble(v -> Math.abs(v - wavelength))));
  }

  boolean takesRanges() {
    return option.has(Styles.RANGE) || option.has(Styles.RANGES);
  }

  /** Takes a stretch that was dragged over on the preview, in place of the nearest range. */
  void drag(double from, double to) {
    if (takesRanges()) {
      List<Double> values = wavelengths();
      // With fewer than two whole ranges there is none to choose, so the stretch stands alone.
      if (values.size() < 4 || values.size() % 2 == 1) {
        values = Arrays.asList(from, to);
      }
      int first = nearest(values, (from + to) / 2) / 2 * 2;
      values.set(first, from);
      values.set(first + 1, to);
      put(values);
    }
  }

  /** Those that are set or would be chosen, read as the command reads them. */
  private List<Double> wavelengths() {
    String current = value().isEmpty() ? hint : value();
    List<Double> values = new ArrayList<>();
    try {
      for (String part :
          option.has(Styles.RANGES) ? current.split("[,;]", -1) : new String[] {current}) {
        // After the first of two clicks a range has one end only.
        Arrays.stream(
                takesRanges() && !Numbers.parse(part).isPresent()
                    ? Numbers.requireRange(option.key(), part, "")
                    : Numbers.requireList(option.key(), part))
            .forEach(values::add);
      }
    } catch (InputException e) {
      // What cannot be read gives way to the click.
      values.clear();
    }
    return values;
  }

  private void put(List<Double> values) {
    for (int n = 1; takesRanges() && n < values.size(); n += 2) {
      Collections.sort(values.subList(n - 1, n + 1));
    }
    text.setText(
        Lists.join(
            Lists.places(values.size()),
            n ->
                (n == 0 ? "" : takesRanges() && n % 2 == 1 ? "-" : ",")
                    + Numbers.exact(values.get(n)),
            ""));
  }

  private void browse() {
    Optional<Path> chosen;
    if (option.has(Styles.FOLDER)) {
      chosen = Chooser.folder(panel, option.label());
    } else if (option.has(Styles.SAVE)) {
      chosen = Chooser.toSave(panel, option.label(), option.proposedFile());
    } else if (option.has(Styles.SHEET)) {
      chosen = Chooser.file(panel, option.label());
    } else {
      chosen = Chooser.fileOrFolder(panel, option.label());
    }
    chosen.ifPresent(path -> set(path.toString()));
  }

  private void pickMany() {
    List<String> picked =
        Lists.filter(
            Lists.map(Arrays.asList(value().split(";", -1)), String::trim), offered::contains);
    Box boxes = Box.createVerticalBox();
    boxes.add(new JLabel("Tick them in the order to use; none leaves the choice to AssayJ."));
    for (String choice : offered) {
      JCheckBox tick = Widgets.plainText(new JCheckBox());
      tick.setText(choice);
      tick.setSelected(picked.contains(choice));
      tick.addActionListener(
          event -> {
            if (!picked.remove(choice)) {
              picked.add(choice);
            }
          });
      boxes.add(tick);
    }
    JScrollPane scroll = Widgets.scrolling(boxes);
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    scroll.setPreferredSize(
        new Dimension(
            boxes.getPreferredSize().width + 24,
            Math.min(TALLEST_LIST, boxes.getPreferredSize().height)));
    if (JOptionPane.showConfirmDialog(
            panel, scroll, option.label(), JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      text.setText(String.join(";", picked));
    }
  }

  @SuppressWarnings("serial") // Windows are never serialised.
  private final class HintedText extends JTextField {
    HintedText() {
      super(16);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      if (getText().isEmpty() && !hint.isEmpty()) {
        graphics.setColor(Color.GRAY);
        graphics.drawString(
            hintWord + hint, getInsets().left + 1, getBaseline(getWidth(), getHeight()));
      }
    }
  }
}
