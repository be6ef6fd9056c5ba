package org.assayj.plugin.figures;

import static org.assayj.plugin.Hands.await;
import static org.assayj.plugin.Hands.find;
import static org.assayj.plugin.Hands.onSwing;
import static org.assayj.plugin.Hands.parts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assayj.Lists;
import org.assayj.plugin.Main;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.report.Chart;
import org.assayj.report.Figure;
import org.assayj.report.PlotArea;

/** Zooms, reads, drags and exports plots in a real ImageJ, with the screen's own mouse. */
public final class Explorer {
  private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
  private static final int RIGHT = InputEvent.BUTTON3_DOWN_MASK;

  private final Robot robot = new Robot();
  private DrawingPanel plot;

  private Explorer() throws Exception {}

  /** Works in the current folder. A failed check ends it with an exit code of one. */
  public static void main(String[] arguments) {
    int exit = 1;
    try {
      Main.main(new String[0]);
      Explorer explorer = new Explorer();
      IJ.runMacro("setBatchMode(true); run('Open AssayJ Example', 'example=chlorphenoxamine');");
      Recorder recorder = new Recorder();
      EventQueue.invokeAndWait(() -> recorder.setVisible(false));
      explorer.setByDragging();
      explorer.explore();
      explorer.export(recorder);
      exit = 0;
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
    }
    System.exit(exit);
  }

  private void setByDragging() throws Exception {
    IJ.doCommand("Ratio Subtraction");
    await("the dialog", () -> find("plateau") != null);
    plot = (DrawingPanel) find("preview");
    JTextField plateau = (JTextField) find("plateau");
    await("the preview", () -> plot.chart().isPresent());
    drag(LEFT, 262, 10, 272, 10);
    await("a range", () -> isMarked(262, 272));
    assertThat(numbers(plateau)).containsExactly(new double[] {262, 272}, within(0.5));
    drag(LEFT, 272, 10, 290, 10);
    await("a moved end", () -> isMarked(262, 290));
    drag(LEFT, 262, 10, 280, 10);
    await("the other end", () -> isMarked(280, 290));
    assertThat(numbers(plateau)).containsExactly(new double[] {280, 290}, within(0.5));
    assertThat(onSwing(() -> chart().askedX())).as("no zoom").isEmpty();

    JTextField read = (JTextField) find("read");
    EventQueue.invokeAndWait(
        () -> {
          read.setText("240");
          // Without a window manager no window has the keyboard.
          Arrays.stream(read.getFocusListeners())
              .forEach(one -> one.focusGained(new FocusEvent(read, FocusEvent.FOCUS_GAINED)));
        });
    await("the recovered spectra", () -> isMarked(240, 240));
    drag(LEFT, 210, 0.5, 260, 0.5);
    await("a zoom, which sets nothing", () -> chart().askedX().length == 2);
    assertThat(read.getText()).isEqualTo("240");
    drag(LEFT, 240, 0.5, 222.4, 0.5);
    await("a moved wavelength", () -> isMarked(222.4, 222.4));
    assertThat(numbers(read)).containsExactly(new double[] {222.4}, within(0.2));
    assertThat(onSwing(() -> chart().askedX()))
        .containsExactly(new double[] {210, 260}, within(0.6));
    EventQueue.invokeAndWait(() -> read.getRootPane().getDefaultButton().doClick());
  }

  private void explore() throws Exception {
    await("the results", () -> parts().anyMatch(JList.class::isInstance));
    EventQueue.invokeAndWait(
        () ->
            parts()
                .filter(JList.class::isInstance)
                .forEach(
                    list ->
                        ((JList<?>) list)
                            .setSelectedValue("chlorphenoxamine: recovered spectra", true)));
    await("the plot", () -> find("export figure") != null && find("export figure").getWidth() > 0);
    plot =
        (DrawingPanel) SwingUtilities.getAncestorOfClass(DrawingPanel.class, find("export figure"));

    // The paper's absorptivity of 0.0416 gives 0.499 at 12 µg/mL.
    moveTo(222.4, 0.499);
    await(
        "a reading",
        () ->
            ((JLabel) find("reading"))
                .getText()
                .matches("222\\.\\d nm, 0\\.(49|50?)\\d*: .*chlorphenoxamine 12.*"));
    drag(LEFT, 210, 0.6, 250, 0.2);
    awaitLimits(210, 250, 0.2, 0.6);
    drag(RIGHT, 240, 0.3, 230, 0.4);
    awaitLimits(220, 260, 0.1, 0.5);
    moveTo(240, 0.3);
    robot.mouseWheel(-1);
    awaitLimits(224, 256, 0.14, 0.46);
    click(onSwing(() -> find("reset plot")), new Point(8, 8));
    await("the whole scan", () -> area().x.lowest == 200 && area().x.highest == 400);

    // The legend is one row below the axis, with caffeine a little left of its middle.
    click(plot, onSwing(() -> new Point(plot.getWidth() / 2 - 80, (int) area().y.start + 50)));
    await(
        "caffeine hidden",
        () ->
            Lists.map(chart().curves().visible(), Figure.Series::sample)
                .equals(List.of("CPX 12", "mixture 1")));
    drag(LEFT, 210, 0.5, 250, 0.5);
    await("a zoom along x", () -> chart().askedX().length == 2 && chart().askedY().length == 0);
  }

  private void export(Recorder recorder) throws Exception {
    click(onSwing(() -> find("export figure")), new Point(8, 8));
    await(
        "the export's preview",
        () -> find("preview") instanceof DrawingPanel preview && preview.shown().isPresent());
    Path file = Paths.get("figure.svg").toAbsolutePath();
    EventQueue.invokeAndWait(
        () -> {
          JTextField save = (JTextField) find("save");
          save.setText(file.toString());
          save.getRootPane().getDefaultButton().doClick();
        });
    await("the recorded line", () -> recorder.getText().contains("Export Figure"));
    String byHand = Files.readString(file);
    assertThat(byHand)
        .contains(">chlorphenoxamine 12 µg/mL<", ">230<")
        .doesNotContain(">caffeine 8", ">300<");
    Files.delete(file);
    IJ.runMacro("setBatchMode(true);\n" + recorder.getText());
    assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(byHand);
    System.out.println(recorder.getText());
  }

  private Chart chart() {
    return plot.chart().orElseThrow();
  }

  private PlotArea area() {
    return plot.area(chart());
  }

  private boolean isMarked(double from, double to) {
    return plot.chart().stream()
        .flatMap(chart -> chart.figure().marks().stream())
        .anyMatch(mark -> Math.abs(mark.from() - from) < 0.5 && Math.abs(mark.to() - to) < 0.5);
  }

  private static double[] numbers(JTextField field) {
    return Arrays.stream(field.getText().split("-")).mapToDouble(Double::parseDouble).toArray();
  }

  private void awaitLimits(double left, double right, double bottom, double top) throws Exception {
    await(
        "the limits " + List.of(left, right, bottom, top),
        () ->
            Math.abs(area().x.lowest - left) + Math.abs(area().x.highest - right) < 1
                && Math.abs(area().y.lowest - bottom) + Math.abs(area().y.highest - top) < 0.02);
  }

  /**
   * The plot's corner on the screen, by where the mouse arrives on it. Without a window manager
   * Java is at times wrong about the place of its windows.
   */
  private Point corner() throws Exception {
    for (int tries = 0; tries < 100; tries++) {
      // Nor does anything keep other windows from covering it.
      EventQueue.invokeAndWait(
          () ->
              Arrays.stream(Window.getWindows())
                  .filter(window -> !window.isAncestorOf(plot))
                  .forEach(window -> window.setVisible(false)));
      Point believed = onSwing(plot::getLocationOnScreen);
      // Failing the believed place, it searches the screen.
      Point aim =
          tries == 0
              ? new Point(believed.x + plot.getWidth() / 2, believed.y + plot.getHeight() / 3)
              : new Point(200 + tries % 4 * 300, 100 + tries / 4 % 3 * 250);
      robot.mouseMove(aim.x + 1, aim.y);
      robot.waitForIdle();
      List<Point> arrived = new CopyOnWriteArrayList<>();
      MouseAdapter listener =
          new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
              arrived.add(event.getPoint());
            }
          };
      plot.addMouseMotionListener(listener);
      robot.mouseMove(aim.x, aim.y);
      robot.waitForIdle();
      plot.removeMouseMotionListener(listener);
      if (arrived.size() == 1) {
        return new Point(aim.x - arrived.get(0).x, aim.y - arrived.get(0).y);
      }
    }
    throw new IllegalStateException("The mouse does not reach the plot");
  }

  private Point onScreen(double x, double y) throws Exception {
    Point corner = corner();
    return onSwing(
        () ->
            new Point(
                corner.x + (int) Math.round(area().x.pixel(x)),
                corner.y + (int) Math.round(area().y.pixel(y))));
  }

  private void moveTo(double x, double y) throws Exception {
    Point to = onScreen(x, y);
    robot.mouseMove(to.x, to.y);
  }

  private void drag(int button, double fromX, double fromY, double toX, double toY)
      throws Exception {
    Point to = onScreen(toX, toY);
    moveTo(fromX, fromY);
    robot.mousePress(button);
    robot.mouseMove(to.x - 2, to.y);
    robot.mouseMove(to.x, to.y);
    robot.mouseRelease(button);
  }

  private void click(Component part, Point at) throws Exception {
    Point corner = corner();
    Point on = onSwing(() -> SwingUtilities.convertPoint(part, at, plot));
    robot.mouseMove(corner.x + on.x, corner.y + on.y);
    robot.mousePress(LEFT);
    robot.mouseRelease(LEFT);
  }
}
