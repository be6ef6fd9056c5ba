package org.assayj.plugin.widgets;

import ij.IJ;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.event.ActionListener;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.text.DefaultCaret;
import org.assayj.InputException;
import org.assayj.plugin.command.Faults;
import org.jspecify.annotations.Nullable;

/** Small pieces that the windows and dialogs share. */
public final class Widgets {

  /** A column is fitted to so many rows, since a long table is measured again at every edit. */
  private static final int ROWS_MEASURED = 300;

  public static final Color ALERT = Look.alert();
  public static final Color INK = Look.ink();

  private Widgets() {}

  /** Does this on Swing's thread and waits for it. */
  public static void onSwing(Runnable action) {
    if (SwingUtilities.isEventDispatchThread()) {

      action.run();
      return;
    }
    try {
      SwingUtilities.invokeAndWait(() -> onSwing(action));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** A button that shows bad input as a message. */
  public static JButton button(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(guarded(button, label, action));
    return button;
  }

  /** An action that shows bad input as a message. */
  public static ActionListener guarded(JComponent parent, String title, Runnable action) {
    return event -> {
      try {
        action.run();
      } catch (InputException e) {
        tell(parent, title, String.valueOf(e.getMessage()));
      }
    };
  }

  /** Does slow work off Swing's thread, says so in the status bar, and shows what goes wrong. */
  public static void inBackground(JComponent parent, String title, Runnable work) {
    Runnable task =
        () -> {
          IJ.showStatus(title + "...");
          try {
            work.run();
            IJ.showStatus(title + ": done");
          } catch (RuntimeException | OutOfMemoryError e) {
            IJ.showStatus("");
            SwingUtilities.invokeLater(() -> tell(parent, title, Faults.of(e).message()));
          }
        };
    new Thread(task, "AssayJ: " + title).start();
  }

  /** Threads for work that must not keep ImageJ from quitting. */
  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Whether the user answers OK. It may be asked from any thread. */
  public static boolean confirm(@Nullable Component parent, String question) {
    AtomicBoolean agreed = new AtomicBoolean();
    onSwing(
        () ->
            agreed.set(
                JOptionPane.showConfirmDialog(
                        parent, question, "AssayJ", JOptionPane.OK_CANCEL_OPTION)
                    == JOptionPane.OK_OPTION));
    return agreed.get();
  }

  /** Shows a message of any length in a dialog. */
  public static void tell(JComponent parent, String title, String message) {
    JScrollPane scroll = scrolling(paragraph(message));
    scroll.setPreferredSize(new Dimension(560, Math.min(440, 60 + message.length() / 3)));
    JOptionPane.showMessageDialog(parent, scroll, title, JOptionPane.PLAIN_MESSAGE);
  }

  /** Wrapped text that can be copied but not edited. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    // The caret would follow the text, and scroll its start out of sight.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    area.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    return area;
  }

  /** Replaces a paragraph's text, and shows its start. */
  public static void write(JTextArea paragraph, String text, boolean isWarning) {
    paragraph.setText(text);
    paragraph.setForeground(isWarning ? ALERT : INK);
    paragraph.setCaretPosition(0);
  }

  /** The same with what a command has to say, its warnings first. */
  public static void write(JTextArea paragraph, List<String> summary, List<String> warnings) {
    write(
        paragraph,
        Stream.concat(warnings.stream(), summary.stream()).collect(Collectors.joining("\n")),
        !warnings.isEmpty());
  }

  /** A scroll pane without a border. */
  public static JScrollPane scrolling(JComponent content) {
    JScrollPane scroll = new JScrollPane(content);
    scroll.setBorder(null);
    return scroll;
  }

  /** A task that runs on Swing's thread, and only once however often it is asked for meanwhile. */
  public static Runnable soon(Runnable task) {
    AtomicBoolean waiting = new AtomicBoolean();
    return () -> {
      if (!waiting.getAndSet(true)) {
        SwingUtilities.invokeLater(
            () -> {
              waiting.set(false);
              task.run();
            });
      }
    };
  }

  public static JPanel row(int alignment, JComponent... parts) {
    JPanel row = new JPanel(new FlowLayout(alignment, 6, 4));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** Swing would take a name that starts with an html tag for markup. */
  public static <T extends JComponent> T plainText(T widget) {
    widget.putClientProperty("html.disable", true);
    return widget;
  }

  public static DefaultListCellRenderer plainListCells() {
    return plainText(new DefaultListCellRenderer());
  }

  /** A table that shows its cells and headers as plain text. */
  public static JTable table(AbstractTableModel model) {
    JTable table = new JTable(model);
    dress(table);
    return table;
  }

  /** Gives a table the look of all others. */
  public static void dress(JTable table) {
    table.setDefaultRenderer(table.getColumnClass(0), plainText(new DefaultTableCellRenderer()));
    if (table.getTableHeader().getDefaultRenderer() instanceof JComponent) {
      plainText((JComponent) table.getTableHeader().getDefaultRenderer());
    }
    table.getTableHeader().setReorderingAllowed(false);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setCellSelectionEnabled(true);
    table.setRowHeight(20);
    table.setGridColor(new Color(0xdddddd));
    fitColumns(table);
  }

  public static void fitColumns(JTable table) {
    for (int c = 0; c < table.getColumnCount(); c++) {
      int width = table.getFontMetrics(table.getFont()).stringWidth(table.getColumnName(c));
      for (int r = 0; r < Math.min(ROWS_MEASURED, table.getRowCount()); r++) {
        width =
            Math.max(
                width,
                table
                    .getFontMetrics(table.getFont())
                    .stringWidth(String.valueOf(table.getValueAt(r, c))));
      }
      table
          .getColumnModel()
          .getColumn(c)
          .setPreferredWidth(Math.max(table.getColumnName(c).equals("role") ? 90 : 50, width + 18));
    }
  }

  /** A button that drops a menu down. */
  public static JButton dropDown(String label, JPopupMenu menu) {
    JButton button = new JButton(label + "  ▼");
    button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
    return button;
  }
}
