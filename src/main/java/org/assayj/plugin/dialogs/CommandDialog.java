package org.assayj.plugin.dialogs;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Faults;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.widgets.NarrowPanel;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A command's dialog, built from its parameters, with a live preview where it has one. */
public final class CommandDialog {
  private static final int FORM_WIDTH = 560;
  private static final Map<String, JDialog> OPEN = new HashMap<>();

  private final String className;
  private final AssayCommand blank;
  private final JDialog dialog;
  private final Form form;
  private final PreviewPane preview;
  private final JTextArea explanation = Widgets.paragraph("");
  private final AtomicInteger latest = new AtomicInteger();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(Widgets.daemons("AssayJ preview"));
  private boolean built;
  private @Nullable Map<String, String> accepted;

  private CommandDialog(String className, Map<String, String> values) {
    this.className = className;
    blank = Invocation.blank(className).command();
    blank.dialogOpens();
    dialog = new JDialog((Window) null, blank.label());
    form =
        new Form(
            className, values.isEmpty() ? blank.proposed() : values, this::refresh, this::enter);
    preview = new PreviewPane(form);
  }

  /** A command whose options are all rare ones runs at once. */
  public static boolean isNeeded(String className) {
    return Invocation.blank(className).options().stream()
        .anyMatch(option -> !option.has(Styles.RARE) && !option.has(Styles.HIDDEN));
  }

  /** The options as the user leaves them; empty after Cancel. */
  public static Optional<Map<String, String>> ask(
      String className, Map<String, String> values, Optional<Problem> error) {
    List<CommandDialog> made = new ArrayList<>();
    Widgets.onSwing(
        () -> {
          JDialog open = OPEN.get(className);
          if (open != null && open.isDisplayable()) {
            // A second click means the dialog that is open, perhaps behind another window.
            open.toFront();
          } else {
            made.add(new CommandDialog(className, values));
            made.get(0).build(error);
          }
        });
    return made.isEmpty() ? Optional.empty() : made.get(0).answer();
  }

  private Optional<Map<String, String>> answer() {
    try {
      Screen.await(() -> dialog);
    } finally {
      Widgets.onSwing(
          () -> {
            OPEN.remove(className, dialog);
            latest.incrementAndGet();
            worker.shutdown();
          });
    }
    return Optional.ofNullable(accepted);
  }

  private void build(Optional<Problem> error) {
    dialog.add(heading(error), BorderLayout.NORTH);
    dialog.add(
        fieldsAndExplanation(), blank.hasPreview() ? BorderLayout.WEST : BorderLayout.CENTER);
    if (blank.hasPreview()) {
      dialog.add(preview.panel);
    }
    addButtons();
    Optional<Field> atFault = error.flatMap(problem -> form.field(problem.option));
    atFault.ifPresent(
        field -> {
          field.label.setForeground(Widgets.ALERT);
          form.more.setSelected(form.more.isSelected() || field.option.has(Styles.RARE));
        });
    form.more.addActionListener(event -> Screen.fit(dialog));
    built = true;
    refresh();
    Screen.fit(dialog);
    atFault.ifPresent(field -> field.focusable().requestFocusInWindow());
    OPEN.put(className, dialog);
  }

  private JTextArea heading(Optional<Problem> error) {
    JTextArea heading =
        Widgets.paragraph(error.map(form::inDialogWords).orElse(blank.description()));

    heading.setForeground(error.isPresent() ? Widgets.ALERT : Widgets.INK);
    heading.setSize(blank.hasPreview() ? 1000 : FORM_WIDTH, 1000);
    heading.setFocusable(false);
    return heading;
  }

  private JPanel fieldsAndExplanation() {
    JScrollPane fields = Widgets.scrolling(new NarrowPanel(form.panel));
    explanation.setFocusable(false);
    JScrollPane below = new JScrollPane(explanation);
    below.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Color.LIGHT_GRAY));
    below.setPreferredSize(new Dimension(0, blank.hasPreview() ? 76 : 58));
    JPanel both = new JPanel(new BorderLayout());
    both.add(fields);
    both.add(below, BorderLayout.SOUTH);
    return both;
  }

  private void addButtons() {
    JButton ok =
        Widgets.button(
            "OK",
            () -> {
              accepted = form.values();
              dialog.dispose();
            });
    dialog.add(
        Widgets.row(
            FlowLayout.RIGHT,
            Widgets.button("Help", () -> Manual.open(blank.label())),
            Widgets.button("Cancel", dialog::dispose),
            ok),
        BorderLayout.SOUTH);
    Screen.bindKeys(dialog, ok);
  }

  private void enter(Field field) {
    explanation.setText(field.option.label() + ": " + field.option.description());
    explanation.setCaretPosition(0);
    field.panel.scrollRectToVisible(new Rectangle(field.panel.getSize()));
    if (field.option.isClickable()) {
      preview.aimAt(field);
      refresh();
    }
  }

  /** Brings the lists and the preview up to date; a newer change overtakes this one. */
  private void refresh() {
    if (!built || worker.isShutdown()) {
      return;
    }
    int turn = latest.incrementAndGet();
    form.hideWhatDoesNotApply();
    preview.showTarget();
    // Another choice may bring fields that the dialog has no room for.
    if (dialog.isVisible() && dialog.getPreferredSize().height > dialog.getHeight()) {
      Screen.grow(dialog);
    }
    Map<String, String> values = form.values();
    String activeKey = preview.activeKey();
    worker.execute(() -> work(turn, values, activeKey));
  }

  private void work(int turn, Map<String, String> values, String activeKey) {
    Progress stillWanted =
        fraction -> {
          if (turn != latest.get()) {
            throw new CancellationException();
          }
        };
    try {
      stillWanted.reached(0);
      AssayCommand command = new Invocation(className, values).command();
      for (Field field : form.fields) {
        if (field.isPicked()) {
          List<String> choices =
              command.choices(field.option.key(), new Run(command.label(), stillWanted));
          ifLatest(turn, () -> field.offer(choices));
        }
      }
      if (command.hasPreview()) {
        Preview picture = command.preview(new Run(command.label(), stillWanted), activeKey);
        ifLatest(turn, () -> preview.present(picture));
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      ifLatest(turn, () -> preview.fail(Faults.of(e)));
    }
  }

  private void ifLatest(int turn, Runnable update) {
    SwingUtilities.invokeLater(
        () -> {
          if (turn == latest.get()) {
            update.run();
          }
        });
  }
}
