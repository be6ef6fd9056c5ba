package org.assayj.plugin;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/**
 * Finds and works the windows on screen. It needs no library, so it serves in a plain ImageJ too.
 */
public final class Hands {
  private static final int PAUSE_MS = 50;

  /** A minute of pauses, which even a busy machine does not need. */
  private static final int MOST_PAUSES = 1200;

  private Hands() {}

  /** Asks on Swing's thread, after all that waits there. */
  public static <T> T onSwing(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    return task.get();
  }

  /** Waits until the search, which runs on Swing's thread, finds something. */
  public static <T> T found(String what, Callable<Optional<T>> search) throws Exception {
    for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
      Thread.sleep(PAUSE_MS);
      Optional<T> found = onSwing(search);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new IllegalStateException("Waited in vain for " + what);
  }

  public static void await(String what, Callable<Boolean> condition) throws Exception {
    found(what, () -> Optional.of(condition.call()).filter(met -> met));
  }

  /** The window of this title, if it is on screen now. */
  public static Optional<Window> shown(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .filter(
            one ->
                title.equals(
                    one instanceof Frame frame
                        ? frame.getTitle()
                        : one instanceof Dialog dialog ? dialog.getTitle() : ""))
        .findFirst();
  }

  /** Waits for the window of this title. */
  public static Window window(String title) throws Exception {
    return found(title, () -> shown(title));
  }

  /** All parts of the windows on screen. */
  public static Stream<Component> parts() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing).flatMap(Hands::parts);
  }

  private static Stream<Component> parts(Component whole) {
    return Stream.concat(
        Stream.of(whole),
        whole instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(Hands::parts)
            : Stream.empty());
  }

  /** The parts of one kind that a window shows. */
  public static <T> Stream<T> parts(Window window, Class<T> kind) {
    return parts(window).filter(Component::isShowing).filter(kind::isInstance).map(kind::cast);
  }

  /** The part of this name in any window, or null. */
  public static Component find(String name) {
    return parts().filter(part -> name.equals(part.getName())).findFirst().orElse(null);
  }

  /** Waits for the part of this name. */
  public static <T extends Component> T part(Window window, Class<T> kind, String name)
      throws Exception {
    return found(
        name, () -> parts(window, kind).filter(one -> name.equals(one.getName())).findFirst());
  }

  /** Waits for the first part of a kind. */
  public static <T> T part(Window window, Class<T> kind) throws Exception {
    return found(kind.getSimpleName(), () -> parts(window, kind).findFirst());
  }

  /** Presses a button. It returns once that has done its work, or has put a question. */
  public static void press(Window window, String label) throws Exception {
    AbstractButton button =
        found(
            label,
            () ->
                parts(window, AbstractButton.class)
                    .filter(one -> label.equals(one.getText()))
                    .findFirst());
    EventQueue.invokeLater(button::doClick);
    onSwing(() -> true);
  }

  /** Sends a key such as "control Z" to a part. Without a window manager none has the keyboard. */
  public static void key(Component part, String stroke) throws Exception {
    KeyStroke key = KeyStroke.getKeyStroke(stroke);
    send(
        new KeyEvent(
            part,
            KeyEvent.KEY_PRESSED,
            0,
            key.getModifiers(),
            key.getKeyCode(),
            KeyEvent.CHAR_UNDEFINED));
  }

  public static void type(Component part, String text) throws Exception {
    for (char letter : text.toCharArray()) {
      send(
          new KeyEvent(
              part,
              KeyEvent.KEY_PRESSED,
              0,
              0,
              KeyEvent.getExtendedKeyCodeForChar(letter),
              letter));
      send(new KeyEvent(part, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, letter));
    }
  }

  private static void send(KeyEvent event) throws Exception {
    EventQueue.invokeLater(
        () ->
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(event.getComponent(), event));
    onSwing(() -> true);
  }

  /** Gives the file chooser of this title its answer. */
  public static void choose(String title, Path file) throws Exception {
    JFileChooser chooser = part(window(title), JFileChooser.class);
    EventQueue.invokeAndWait(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  /** Reads the message of this title, and closes it. */
  public static String dismiss(String title) throws Exception {
    Window message = window(title);
    JTextComponent text = part(message, JTextComponent.class);
    EventQueue.invokeAndWait(message::dispose);
    return text.getText();
  }

  public static void closeAll() throws Exception {
    EventQueue.invokeAndWait(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
    // A window tells its listeners a moment later.
    onSwing(() -> true);
  }
}
