package org.assayj.plugin.widgets;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** Puts windows and dialogs on the screen, however small that is. */
public final class Screen {
  private static final Set<JFrame> OPEN = ConcurrentHashMap.newKeySet();

  private Screen() {}

  /** Enter presses this button; Esc and the close box dismiss the dialog. */
  public static void bindKeys(JDialog dialog, JButton ok) {
    dialog.getRootPane().setDefaultButton(ok);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
  }

  /**
   * Builds a dialog on Swing's thread, shows it, and waits until it is closed. Only the caller
   * waits: of two modal dialogs, the first could not answer before the second had closed.
   */
  public static void await(Supplier<JDialog> build) {
    CountDownLatch closed = new CountDownLatch(1);
    boolean onSwing = SwingUtilities.isEventDispatchThread();
    Widgets.onSwing(
        () -> {
          JDialog dialog = build.get();
          dialog.addWindowListener(
              new WindowAdapter() {
                @Override
                public void windowClosed(WindowEvent event) {
                  closed.countDown();
                }
              });
          // Swing's own thread can wait only in a modal dialog.
          dialog.setModalityType(
              onSwing ? Dialog.ModalityType.DOCUMENT_MODAL : Dialog.ModalityType.MODELESS);
          dialog.setVisible(true);
        });
    try {
      if (!onSwing) {
        closed.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Makes room for more content, and moves the window no further than it must. */
  public static void grow(Window window) {
    Rectangle room = room();
    window.setSize(window.getWidth(), Math.min(window.getPreferredSize().height, room.height));
    window.setLocation(
        window.getX(), Math.min(window.getY(), room.y + room.height - window.getHeight()));
    window.validate();
  }

  /** Sizes a window to its content as far as the screen allows, and centres it. */
  public static void fit(Window window) {
    window.pack();
    Rectangle room = room();
    window.setSize(
        Math.min(window.getWidth(), room.width), Math.min(window.getHeight(), room.height));
    window.setLocation(
        room.x + (room.width - window.getWidth()) / 2,
        room.y + (room.height - window.getHeight()) / 2);
  }

  private static Rectangle room() {
    ImageJ imagej = IJ.getInstance();
    return imagej == null
        ? GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds()
        : roomAround(imagej);
  }

  /**
   * The screen that a window is on, less ImageJ's own window at its top: the menus and the progress
   * bar are there.
   */
  public static Rectangle roomAround(Window window) {
    Rectangle room = new Rectangle(GUI.getMaxWindowBounds(window));
    Rectangle tools = IJ.getInstance().getBounds();
    int covered = tools.y + tools.height - room.y;
    // Where the user has moved that window further down, too little room would be left below it.
    if (room.intersects(tools) && covered < room.height / 5) {
      room.y += covered;
      room.height -= covered;
    }
    return room;
  }

  /** Shows a frame and lists it in ImageJ's Window menu for as long as it is open. */
  public static void open(JFrame frame) {
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            WindowManager.removeWindow(frame);
            OPEN.remove(frame);
          }
        });
    WindowManager.addWindow(frame);
    OPEN.add(frame);
    fit(frame);
    frame.setVisible(true);
  }

  /** Closes AssayJ's windows without a question, once the study that they show has gone. */
  public static void closeAll() {
    if (!OPEN.isEmpty()) {
      Widgets.onSwing(() -> OPEN.forEach(JFrame::dispose));
    }
  }

  /** ImageJ's Window menu knows a window by its title. */
  public static void retitle(JFrame frame, String title) {
    WindowManager.removeWindow(frame);
    frame.setTitle(title);
    if (frame.isDisplayable()) {
      WindowManager.addWindow(frame);
    }
  }
}
