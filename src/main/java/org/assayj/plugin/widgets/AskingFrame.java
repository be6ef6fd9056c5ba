package org.assayj.plugin.widgets;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.BooleanSupplier;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.assayj.plugin.host.Fiji;
import org.scijava.ui.CloseConfirmable;

/** A window that may hold unsaved work, and asks before it is closed or ImageJ quits. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class AskingFrame extends JFrame implements CloseConfirmable {
  private final BooleanSupplier unsaved;
  private final String question;
  private volatile boolean unseen;
  private volatile boolean agreed;

  /** Fiji asks this window by itself. Plain ImageJ only lets its Quit command be overheard. */
  private final CommandListener onQuit =
      command -> !command.equals("Quit") || confirmClose() ? command : null;

  /** The question is asked only while there is unsaved work. */
  public AskingFrame(String title, BooleanSupplier unsaved, String question) {
    super(title);
    this.unsaved = unsaved;
    this.question = question;
  }

  /** Stays out of sight, and asks only when ImageJ quits. The caller must keep hold of it. */
  public void guardQuit() {
    unseen = true;
    overhearQuit();
  }

  private void overhearQuit() {
    if (!Fiji.around().isPresent()) {
      Executer.addCommandListener(onQuit);
    }
  }

  /** Whether the user has agreed to lose the work, the last time that they were asked. */
  public boolean wasAgreed() {
    return agreed;
  }

  /** ImageJ has not quit after all, and there is more work than the answer covered. */
  public void forgetAnswer() {
    agreed = false;
  }

  /** Shows it as {@link Screen#open} does. */
  public void open() {
    Screen.open(this);
    setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    overhearQuit();
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            if (confirmClose()) {
              dispose();
            }
          }

          @Override
          public void windowClosed(WindowEvent event) {
            Executer.removeCommandListener(onQuit);
          }
        });
  }

  /**
   * Fiji asks windows that are closed already too, and holds a lock that Swing's thread may want.
   * So that thread is waited for only if there is a question.
   */
  @Override
  public boolean confirmClose() {
    if (!(unseen || isDisplayable()) || !unsaved.getAsBoolean()) {
      return true;
    }

    agreed = Widgets.confirm(unseen ? IJ.getInstance() : this, question);
    return agreed;
  }
}
