package org.assayj.plugin.greenness;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assayj.greenness.Question;
import org.assayj.plugin.widgets.Widgets;

/** The label and the widget of one question. */
final class AnswerField {
  final Question question;
  final JLabel label;
  final JComponent widget;
  private final Supplier<String> value;
  private String name;

  AnswerField(Question question, String answer, Runnable changed, Consumer<AnswerField> focused) {
    this.question = question;
    label = Widgets.plainText(new JLabel());
    name = question.label();
    label.setPreferredSize(new Dimension(380, 24));
    JComponent focus;
    if (question.isTyped()) {
      JTextField text;
      if (question.words().isEmpty()) {
        text = new JTextField();
        widget = text;
      } else {
        JComboBox<String> list = new JComboBox<>(question.words().keySet().toArray(new String[0]));
        list.setEditable(true);
        list.setSelectedItem(answer);
        text = (JTextField) list.getEditor().getEditorComponent();
        widget = list;
      }
      text.setText(answer);
      onEdit(text, changed);
      value = text::getText;
      focus = text;
    } else {
      List<String> words = new ArrayList<>(Collections.singleton(""));
      words.addAll(question.words().keySet());
      JComboBox<String> list = new JComboBox<>();
      for (String word : words) {
        String meaning = question.words().getOrDefault(word, "");
        list.addItem(word.isEmpty() ? " " : meaning.isEmpty() ? word : word + " (" + meaning + ")");
      }
      list.setMaximumRowCount(14);
      list.setSelectedIndex(words.indexOf(answer));
      list.addActionListener(event -> changed.run());
      value = () -> words.get(list.getSelectedIndex());
      widget = list;
      focus = list;
    }
    widget.setName(question.key());
    widget.setPreferredSize(new Dimension(360, 24));
    focus.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            widget.scrollRectToVisible(new Rectangle(widget.getSize()));
            focused.accept(AnswerField.this);
          }
        });
  }

  private static void onEdit(JTextField text, Runnable changed) {
    // A list replaces its text in two steps; later, both are done.
    text.addCaretListener(event -> SwingUtilities.invokeLater(changed));
  }

  /** A reagent may be retyped under another of its names. */
  void rename(String changed) {
    name = changed;
  }

  /** An answer that is missing or wrong gets a star as well as a colour. */
  void mark(boolean wanting) {
    label.setText(wanting ? name + " *" : name);
    label.setForeground(wanting ? Widgets.ALERT : Widgets.INK);
  }

  String value() {
    return value.get().trim();
  }
}
