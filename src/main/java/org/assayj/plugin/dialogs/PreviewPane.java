package org.assayj.plugin.dialogs;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.plugin.widgets.PlotEditor;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.Figure;
import org.jspecify.annotations.Nullable;

/** A dialog's picture of what the command would do, with a sentence under it. */
final class PreviewPane implements PlotEditor {
  private static final List<String> OF_THE_CURVE =
      Arrays.asList("analyte", "extended", "divisor", "order", "delta");

  final JPanel panel = new JPanel(new BorderLayout());
  private final DrawingPanel canvas = new DrawingPanel(640, 370);
  private final JTextArea message = Widgets.paragraph("");
  private final Form form;
  private Map<String, String> chosen = Collections.emptyMap();

  /** A click sets the wavelength field that the user was in last. */
  private @Nullable Field target;

  PreviewPane(Form form) {
    this.form = form;
    target = Lists.first(form.fields, field -> field.option.isClickable()).orElse(null);
    canvas.setName("preview");
    panel.add(canvas);
    JScrollPane below = Widgets.scrolling(message);
    below.setPreferredSize(new Dimension(0, 72));
    panel.add(below, BorderLayout.SOUTH);
    canvas.editWith(this);
  }

  @Override
  public void click(double x, Optional<Figure.Series> curve, boolean shift) {
    set(target(), field -> field.click(wavelength(x), shift));
  }

  @Override
  public boolean takesRange() {
    return target().filter(Field::takesRanges).isPresent();
  }

  @Override
  public void range(double from, double to) {
    set(target(), field -> field.drag(wavelength(from), wavelength(to)));
  }

  @Override
  public boolean canMove(Figure.Mark mark) {
    return fieldOf(mark).isPresent();
  }

  @Override
  public void move(Figure.Mark mark, double from, double to) {
    set(fieldOf(mark), field -> field.move(from, wavelength(to)));
  }

  private Optional<Field> fieldOf(Figure.Mark mark) {
    return form.field(mark.option())
        .filter(field -> field.option.isClickable())
        .filter(form::applies);
  }

  /** A place on the plot, to a tenth of a nanometre. */
  private static double wavelength(double x) {
    return Math.round(x * 10) / 10.0;
  }

  void aimAt(Field field) {
    target = field;
  }

  private Optional<Field> target() {
    return Optional.ofNullable(target).filter(form::applies);
  }

  /** The key of the option that a click would set; empty if there is none. */
  String activeKey() {
    return target().map(field -> field.option.key()).orElse("");
  }

  void showTarget() {
    panel.setBorder(
        BorderFactory.createTitledBorder(
            target()
                .map(
                    field ->
                        "Preview: "
                            + (takesRange() ? "drag" : "click")
                            + " to set \""
                            + field.option.label()
                            + "\"")
                .orElse("Preview")));
  }

  /**
   * The wavelength is meant for the curve on show, so what makes that curve is no longer left open.
   */
  private void set(Optional<Field> aim, Consumer<Field> change) {
    aim.ifPresent(
        field -> {
          for (String key : OF_THE_CURVE) {
            form.field(key)
                .filter(other -> other.value().isEmpty() && !other.option.has(Styles.PICK_MANY))
                .ifPresent(other -> other.set(chosen.getOrDefault(key, "")));
          }
          change.accept(field);
        });
  }

  void present(Preview preview) {
    chosen = preview.chosen;
    canvas.display(preview.drawing);
    form.fields.forEach(
        field -> field.hint(chosen.getOrDefault(field.option.key(), ""), preview.ofDefaults));
    Widgets.write(
        message,
        preview.problem.map(form::inDialogWords).orElse(preview.message),
        preview.problem.isPresent());
  }

  /** The last picture goes: it is of other inputs, and would pass for these. */
  void fail(Problem error) {
    chosen = Collections.emptyMap();
    canvas.display(null);
    form.fields.forEach(field -> field.hint("", false));
    Widgets.write(message, form.inDialogWords(error), true);
  }
}
