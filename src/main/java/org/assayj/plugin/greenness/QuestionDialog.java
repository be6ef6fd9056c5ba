package org.assayj.plugin.greenness;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.assayj.InputException;
import org.assayj.greenness.Interview;
import org.assayj.greenness.Metric;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Question;
import org.assayj.greenness.Questions;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.pictogram.Pictogram;

/** Asks what a metric still needs. Questions come and go with the answers that lead to them. */
final class QuestionDialog {

  private final String command;
  private final Metric metric;
  private final Pictogram pictogram;
  private final Procedure start;
  private final JDialog dialog;
  private final Map<String, AnswerField> fields = new LinkedHashMap<>();
  private final Set<AnswerField> needed = new HashSet<>();
  private final GridBagLayout layout = new GridBagLayout();
  private final JPanel form = new JPanel(layout);
  private final JCheckBox showAll = new JCheckBox("Show all answers");
  private final JTextArea status = Widgets.paragraph("");
  private final JTextArea hint = Widgets.paragraph("");
  private final DrawingPanel preview = new DrawingPanel(360, 480);
  private final JButton ok = Widgets.button("OK", this::accept);
  private Procedure current;
  private boolean accepted;

  private QuestionDialog(String command, Metric metric, Pictogram pictogram, Procedure start) {

    this.command = command;
    this.metric = metric;
    this.pictogram = pictogram;
    this.start = start;
    current = start;
    dialog = new JDialog((Window) null, command + ": " + start.name());
  }

  /** The procedure with all that the metric needs. Cancel ends the command. */
  static Procedure ask(
      String command, Metric metric, Pictogram pictogram, Procedure start, boolean all) {
    List<QuestionDialog> made = new ArrayList<>();
    Screen.await(
        () -> {
          made.add(new QuestionDialog(command, metric, pictogram, start));
          return made.get(0).build(all);
        });
    if (!made.get(0).accepted) {
      throw new CancellationException();
    }
    return ExampleProcedures.madeOwn(start, made.get(0).current, metric);
  }

  private JDialog build(boolean all) {
    showAll.setSelected(all);
    showAll.addActionListener(event -> refresh());
    JPanel atTop = new JPanel(new BorderLayout());
    atTop.add(form, BorderLayout.NORTH);
    JScrollPane questions = new JScrollPane(atTop);
    questions.getVerticalScrollBar().setUnitIncrement(16);
    questions.setPreferredSize(new Dimension(780, 480));
    JPanel side = new JPanel(new BorderLayout());
    side.add(preview, BorderLayout.NORTH);
    side.add(scrolling(status, 0));
    side.setPreferredSize(preview.getPreferredSize());
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(scrolling(hint, 56), BorderLayout.NORTH);
    foot.add(Widgets.row(FlowLayout.LEFT, showAll), BorderLayout.WEST);
    foot.add(
        Widgets.row(
            FlowLayout.RIGHT,
            Widgets.button("Help", () -> Manual.open(command)),
            Widgets.button("Cancel", dialog::dispose),
            ok));
    JTextArea heading =
        Widgets.paragraph(
            "Describe your procedure, per sample. The line at the bottom says what each question"
                + " takes.");
    heading.setFocusable(false);
    dialog.add(heading, BorderLayout.NORTH);
    dialog.add(questions);
    dialog.add(side, BorderLayout.EAST);
    dialog.add(foot, BorderLayout.SOUTH);
    Screen.bindKeys(dialog, ok);
    refresh();
    Screen.fit(dialog);
    return dialog;
  }

  private static JScrollPane scrolling(JTextArea text, int height) {
    text.setFocusable(false);
    JScrollPane pane = new JScrollPane(text);
    pane.setBorder(null);
    pane.setPreferredSize(new Dimension(0, height));
    return pane;
  }

  private void accept() {
    refresh();
    if (ok.isEnabled()) {
      accepted = true;
      dialog.dispose();
    }
  }

  private void refresh() {
    Map<String, String> faults = new HashMap<>();
    current = start;
    for (AnswerField field : fields.values()) {
      try {
        current = current.with(field.question, field.value());
      } catch (InputException e) {
        current = current.with(field.question, "");
        faults.put(Procedure.slot(field.question), String.valueOf(e.getMessage()));
      }
    }
    Interview interview = metric.interview(current);
    List<String> problems = new ArrayList<>();
    for (AnswerField field : arrange(interview)) {
      String fault = faults.get(Procedure.slot(field.question));
      field.mark(fault != null || isMissing(interview, field.question));
      if (fault != null) {
        problems.add(fault);
      }
    }
    if (current.name().matches(".*;.*=.*")) {
      problems.add("A name cannot hold both ; and =.");
    }
    problems.addAll(interview.objections());
    int missing = interview.missing().size();
    if (missing > 0) {
      problems.add(
          missing
              + (missing == 1 ? " answer is" : " answers are")
              + " missing, marked *. The pictogram appears once all are given.");
    }
    ok.setEnabled(problems.isEmpty());
    preview.setVisible(problems.isEmpty());
    status.setText(String.join("\n\n", problems));
    status.setCaretPosition(0);
    preview.display(
        problems.isEmpty()
            ? pictogram.of(metric.name(), Collections.singletonList(interview.assessments()))
            : null);
  }

  private static boolean isMissing(Interview interview, Question question) {
    return interview.missing().stream().anyMatch(one -> one.key().equals(question.key()));
  }

  /** Shows the questions in the metric's order, and returns their fields. */
  private List<AnswerField> arrange(Interview interview) {
    List<Question> questions = new ArrayList<>(Collections.singleton(Questions.NAME));
    if (start.isExample()) {
      questions.add(Questions.EXAMPLE);
    }
    questions.addAll(interview.asked());
    List<AnswerField> shown = new ArrayList<>();
    for (Question question : questions) {
      AnswerField field = fields.get(Procedure.slot(question));
      // A field stays in view once it has been needed, or holds a change.
      boolean wanted =
          showAll.isSelected()
              || question.key().equals(Questions.NAME.key())
              || isMissing(interview, question)
              || (field != null
                  && (needed.contains(field) || !field.value().equals(start.answer(question))))
              || (question.key().equals(Questions.REAGENTS.key())
                  && !interview.objections().isEmpty());
      if (wanted) {
        field = field == null ? add(question) : field;
        field.rename(question.label());
        if (!showAll.isSelected() || isMissing(interview, question)) {
          needed.add(field);
        }
        place(field, shown.size());
        shown.add(field);
      }
    }
    for (AnswerField field : fields.values()) {
      field.label.setVisible(shown.contains(field));
      field.widget.setVisible(shown.contains(field));
    }
    form.revalidate();
    return shown;
  }

  private AnswerField add(Question question) {
    AnswerField field =
        new AnswerField(
            question,
            start.answer(question),
            this::refresh,
            focused -> {
              hint.setText(focused.question.label() + ": " + focused.question.allowed());
              hint.setCaretPosition(0);
            });
    fields.put(Procedure.slot(question), field);
    form.add(field.label);
    form.add(field.widget);
    return field;
  }

  private void place(AnswerField field, int row) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.gridx = 0;
    place.insets = new Insets(2, 5, 2, 5);
    place.fill = GridBagConstraints.HORIZONTAL;
    layout.setConstraints(field.label, place);
    place.gridx = 1;
    place.weightx = 1;
    layout.setConstraints(field.widget, place);
  }
}
