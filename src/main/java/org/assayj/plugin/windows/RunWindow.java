package org.assayj.plugin.windows;

import java.awt.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.Drawing;
import org.jspecify.annotations.Nullable;

/** The one window for what runs gave, with a tab for each command's last run. */
public final class RunWindow {
  private static @Nullable RunWindow shown;

  static {
    Session.listen(
        Widgets.soon(
            () -> {
              if (shown != null) {
                shown.views.values().forEach(RunView::refresh);
              }
            }));
  }

  private final Map<String, RunView> views = new HashMap<>();
  private final JFrame frame = new JFrame();
  private final JTabbedPane tabs =
      Widgets.plainText(new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT));

  private RunWindow() {
    frame.add(tabs);
    tabs.addChangeListener(event -> retitle());
  }

  public static void open(Run run) {
    List<Drawing> drawings = run.drawings();
    Widgets.onSwing(
        () -> {
          if (shown == null || !shown.frame.isDisplayable()) {
            shown = new RunWindow();
          }
          shown.show(run, drawings);
        });
  }

  private void show(Run run, List<Drawing> drawings) {
    RunView view = new RunView(run, drawings, this::closeTab);
    int earlier = tabs.indexOfTab(run.label());
    if (earlier >= 0) {
      tabs.removeTabAt(earlier);
    }
    views.put(run.label(), view);
    tabs.addTab(run.label(), view.panel);
    tabs.setSelectedComponent(view.panel);
    if (frame.isDisplayable()) {
      frame.setState(Frame.NORMAL);
      frame.toFront();
    } else {
      Screen.open(frame);
    }
    view.focus();
  }

  private void closeTab() {
    views.remove(tabs.getTitleAt(tabs.getSelectedIndex()));
    tabs.removeTabAt(tabs.getSelectedIndex());
    retitle();
    if (tabs.getTabCount() == 0) {
      frame.dispose();
    }
  }

  private void retitle() {
    if (tabs.getSelectedIndex() >= 0) {
      Screen.retitle(frame, tabs.getTitleAt(tabs.getSelectedIndex()) + " - AssayJ");
    }
  }
}
