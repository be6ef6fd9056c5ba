package org.assayj.plugin.widgets;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.assayj.report.Chart;
import org.assayj.report.Curves;
import org.assayj.report.Drawing;
import org.assayj.report.PlotArea;
import org.jspecify.annotations.Nullable;

/** Shows a drawing at the panel's size. A chart can be zoomed, read, thinned out and exported. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class DrawingPanel extends JPanel {
  private static final String HOW = " or wheel to zoom; Shift-drag to pan.";

  private final PlotImage image = new PlotImage(this);
  private final PlotMouse mouse = new PlotMouse(this);
  private final JPanel strip = new JPanel(new BorderLayout());
  private final JLabel reading = Widgets.plainText(new JLabel());
  private final JButton all = small("All curves", "all curves", this::toggleAll);
  private final JButton reset =
      small("Reset", "reset plot", () -> chart().ifPresent(chart -> change(chart.unzoomed())));
  private @Nullable Drawing drawing;
  private @Nullable PlotEditor editor;
  private Supplier<Map<String, String>> origin = Collections::emptyMap;

  /** The last chart, whose zoom outlasts a moment in which there is nothing to show. */
  private @Nullable Chart last;

  public DrawingPanel(int width, int height) {
    super(new BorderLayout());
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(width, height));
    setMinimumSize(new Dimension(320, 220));
    reading.setName("reading");
    reading.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    reading.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 3, 1));
    buttons.add(all);
    buttons.add(reset);
    buttons.add(small("Export figure...", "export figure", this::export));
    strip.add(reading);
    strip.add(buttons, BorderLayout.EAST);
    strip.setVisible(false);
    add(strip, BorderLayout.SOUTH);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  private static JButton small(String label, String name, Runnable action) {
    JButton button = Widgets.button(label, action);
    button.setName(name);
    button.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    button.setMargin(new Insets(0, 4, 0, 4));
    button.setFocusable(false);
    return button;
  }

  /** A chart that takes the place of one of the same things keeps its zoom and hidden curves. */
  public void display(@Nullable Drawing next) {
    change(next instanceof Chart && last != null ? ((Chart) next).inPlaceOf(last) : next);
  }

  void change(@Nullable Drawing next) {
    drawing = next;
    strip.setVisible(next instanceof Chart);
    if (next instanceof Chart) {
      Chart chart = (Chart) next;
      last = chart;
      all.setVisible(chart.curves().hasLeads());
      all.setText(chart.curves().isSelection() ? "All curves" : "Few curves");
      reset.setEnabled(chart.askedX().length + chart.askedY().length > 0);
    }
    mouse.forgetReading();
    read("");
    repaint();
  }

  private void toggleAll() {
    chart()
        .ifPresent(
            chart ->
                change(
                    chart.showing(
                        chart.curves().isSelection()
                            ? Curves.all(chart.figure())
                            : Curves.usual(chart.figure()))));
  }

  public void editWith(PlotEditor listener) {
    editor = listener;
  }

  Optional<PlotEditor> editor() {
    return Optional.ofNullable(editor);
  }

  /** The options by which Export Figure finds a plot that is no run's. */
  public void exportAs(Supplier<Map<String, String>> options) {
    origin = options;
  }

  /** Opens Export Figure for what is on show. */
  public void export() {
    shown().ifPresent(one -> ExportRequest.send(one, origin.get()));
  }

  /** The drawing as the user has zoomed it. */
  public Optional<Drawing> shown() {
    return Optional.ofNullable(drawing);
  }

  public Optional<Chart> chart() {
    return shown().filter(Chart.class::isInstance).map(Chart.class::cast);
  }

  /** Where the chart's curves are on this panel. */
  public PlotArea area(Chart chart) {
    return chart.area(getWidth(), drawingHeight());
  }

  Optional<String> entryAt(Chart chart, MouseEvent event) {
    return chart.entryAt(event.getX(), event.getY(), getWidth(), drawingHeight());
  }

  private int drawingHeight() {
    return getHeight() - (strip.isVisible() ? strip.getPreferredSize().height : 0);
  }

  /** Shows what is under the cursor; with nothing to show, how the mouse works. */
  void read(String text) {
    reading.setForeground(text.isEmpty() ? Color.GRAY : Widgets.INK);
    reading.setText(
        !text.isEmpty()
            ? text
            : (editor().filter(PlotEditor::takesRange).isPresent() ? "Ctrl-drag" : "Drag") + HOW);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (drawing != null && getWidth() > 0 && drawingHeight() > 0) {
      Graphics2D copy = (Graphics2D) graphics.create();
      image.paint(copy, drawing, getWidth(), drawingHeight());
      chart().ifPresent(chart -> mouse.paint(copy, area(chart)));
      copy.dispose();
    }
  }
}
