package org.assayj.plugin.dialogs;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;

/** The fields of a command's dialog: the everyday ones, and the rare ones on request. */
final class Form {

  final JPanel panel = new JPanel(new GridBagLayout());
  final JCheckBox more = new JCheckBox("More options");
  final List<Field> fields = new ArrayList<>();
  private final String className;
  private final Set<Field> unused = new HashSet<>();

  /** The listeners hear of every change of a value, and of the field that the user goes into. */
  Form(String className, Map<String, String> values, Runnable changed, Consumer<Field> entered) {
    this.className = className;
    panel.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    Invocation blank = Invocation.blank(className);
    for (Option option : blank.options()) {
      if (option.has(Styles.HIDDEN)) {
        continue;
      }
      Field field = new Field(option, changed);
      String value = values.getOrDefault(option.key(), "");
      if (option.has(Styles.RARE)) {
        if (more.getParent() == null) {
          addRow(more, new JLabel());
        }
        more.setSelected(more.isSelected() || !value.isEmpty());
      }
      addRow(field.label, field.panel);
      if (field.isSource()) {
        List<String> open =
            blank.command().choices(option.key(), new Run(blank.command().label(), Progress.NONE));
        field.offer(open);
        value =
            !open.isEmpty()
                    && (values.isEmpty() || (value.isEmpty() && open.get(0).startsWith("(")))
                ? open.get(0)
                : value;
      }
      field.set(value);
      field
          .focusable()
          .addFocusListener(
              new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                  entered.accept(field);
                }
              });
      fields.add(field);
    }
    more.addItemListener(event -> showFields());
    hideWhatDoesNotApply();
  }

  private void addRow(JComponent label, JComponent widget) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = panel.getComponentCount() / 2;
    place.insets = new Insets(3, 3, 3, 3);
    place.fill = GridBagConstraints.HORIZONTAL;
    panel.add(label, place);
    place.weightx = 1;
    panel.add(widget, place);
  }

  /** The options that are set, apply, and are not at their default. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : fields) {
      if (applies(field)
          && !field.value().isEmpty()
          && field.option.choices().indexOf(field.value()) != 0) {
        values.put(field.option.key(), field.value());
      }
    }
    return values;
  }

  boolean applies(Field field) {
    return !unused.contains(field);
  }

  Optional<Field> field(String key) {
    return Lists.first(fields, field -> field.option.key().equals(key));
  }

  /** An error with the field's label in place of its macro key, which the dialog does not show. */
  String inDialogWords(Problem error) {
    return field(error.option)
        .map(field -> field.option.label() + ": " + error.withoutKey())
        .orElse(error.message());
  }

  void hideWhatDoesNotApply() {
    Map<String, String> picked = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> !field.option.choices().isEmpty())
        .forEach(field -> picked.put(field.option.key(), field.value()));
    AssayCommand command = new Invocation(className, picked).command();
    unused.clear();
    fields.stream().filter(field -> !command.applies(field.option.key())).forEach(unused::add);
    showFields();
  }

  private void showFields() {
    for (Field field : fields) {
      boolean shown = applies(field) && (more.isSelected() || !field.option.has(Styles.RARE));
      field.label.setVisible(shown);
      field.panel.setVisible(shown);
    }
  }
}
