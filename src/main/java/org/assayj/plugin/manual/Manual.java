package org.assayj.plugin.manual;

import ij.plugin.frame.Editor;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.assayj.Version;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The one window that shows the manual. */
public final class Manual {
  private static final int TEXT_WIDTH = 820;
  private static final String STYLE =
      String.join(
          "\n",
          "body {font-family: sans-serif; font-size: 13pt; color: black; margin: 4px 14px 14px}",
          "h1 {font-size: 22pt}",
          "h2 {font-size: 17pt; margin-top: 16px; margin-bottom: 0}",
          "h3 {font-size: 14pt; margin-bottom: 0}",
          "p, table {margin-top: 8px}",
          "ul, ol {margin-left: 18px}",
          "code, pre, .code {font-family: monospaced; font-size: 12pt}",
          "pre, .code {background: #f2f2f2; padding: 6px}",
          "th {background: #e8e8e8; text-align: left}",
          "td {border-bottom: 1px solid #dddddd; vertical-align: top}",
          "a {color: #0060a8}");

  private static @Nullable Manual shown;

  private final JFrame frame = new JFrame("AssayJ Manual");
  private final JEditorPane text = new Text();
  private final JList<String> contents =
      new JList<>(
          ManualPage.FILES.stream()
              .map(file -> ManualPage.of(file).title())
              .toArray(String[]::new));

  /** How to show each place that was visited; the present one first. */
  private final Deque<Runnable> visited = new ArrayDeque<>();

  private final JButton back = Widgets.button("Back", this::goBack);
  private String file = "";
  private boolean turning;

  private Manual() {

    text.addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            follow(event.getDescription());
          }
        });
    contents.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    contents.setFixedCellHeight(26);
    contents.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    contents.addListSelectionListener(
        event -> {
          if (!turning && !event.getValueIsAdjusting() && contents.getSelectedIndex() >= 0) {
            follow(ManualPage.FILES.get(contents.getSelectedIndex()));
          }
        });
    JScrollPane page =
        new JScrollPane(
            text,
            JScrollPane.VERTICAL_SCROLLBAR_ALWAYS,
            JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED);
    page.setPreferredSize(new Dimension(TEXT_WIDTH + 70, 720));
    frame.add(new JScrollPane(contents), BorderLayout.WEST);
    frame.add(page);
    frame.add(
        Widgets.row(
            FlowLayout.RIGHT,
            new JLabel("AssayJ " + Version.current()),
            back,
            Widgets.button("Close", frame::dispose)),
        BorderLayout.SOUTH);
    Screen.open(frame);
  }

  /** Shows what the manual says of the command with this label. */
  public static void open(String label) {
    Widgets.onSwing(() -> window().visit(ManualPage.about(label), "", false));
  }

  /** Shows a page, or a place in it, such as {@code getting-started.md#results}. */
  public static void openAt(String link) {
    Widgets.onSwing(() -> window().follow(link));
  }

  private static Manual window() {
    if (shown == null || !shown.frame.isDisplayable()) {
      shown = new Manual();
    }
    shown.frame.setState(Frame.NORMAL);
    shown.frame.toFront();
    return shown;
  }

  private void follow(String link) {
    String[] parts = link.split("#", 2);
    if (parts[0].startsWith("../macros/")) {
      new Editor().create(parts[0].replaceFirst(".*/", ""), ManualPage.text(parts[0]));
    } else {
      visit(
          ManualPage.of(parts[0].isEmpty() ? file : parts[0]),
          parts.length > 1 ? parts[1] : "",
          true);
    }
  }

  private void visit(ManualPage page, String anchor, boolean whole) {
    visited.push(() -> show(page, anchor, whole));
    show(page, anchor, whole);
  }

  private void goBack() {
    visited.pop();
    visited.element().run();
  }

  private void show(ManualPage page, String anchor, boolean whole) {
    file = page.file;
    back.setEnabled(visited.size() > 1);
    turning = true;
    contents.clearSelection();
    if (whole) {
      contents.setSelectedIndex(ManualPage.FILES.indexOf(file));
    }
    turning = false;
    text.setDocument(text.getEditorKit().createDefaultDocument());
    text.setText(page.html(TEXT_WIDTH));
    text.setCaretPosition(0);
    text.requestFocusInWindow();
    // The place of a heading is known only once the page is laid out.
    SwingUtilities.invokeLater(() -> text.scrollToReference(anchor));
  }

  /** A page in the manual's own style, with its pictures scaled smoothly. */
  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class Text extends JEditorPane {
    Text() {
      // The kit's own style sheet is shared by every plugin, so it is left as it is.
      StyleSheet style = new StyleSheet();
      style.addStyleSheet(new HTMLEditorKit().getStyleSheet());
      style.addRule(STYLE);
      setEditorKit(
          new HTMLEditorKit() {
            @Override
            public StyleSheet getStyleSheet() {
              return style;
            }
          });
      setEditable(false);
      // A dark theme's pale text would be lost on the white page.
      setBackground(Color.WHITE);
      setForeground(Color.BLACK);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      ((Graphics2D) graphics)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);

      super.paintComponent(graphics);
    }
  }
}
