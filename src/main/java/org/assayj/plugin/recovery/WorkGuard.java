package org.assayj.plugin.recovery;

import ij.IJ;
import ij.macro.Interpreter;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.assayj.io.archive.RecoveryFolder;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.widgets.AskingFrame;
import org.assayj.plugin.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Guards the work of an ImageJ on screen: it asks before quitting, and keeps a copy for after a
 * crash. It does nothing until one of AssayJ's commands is run there.
 */
public final class WorkGuard {
  /** The system property that names the folder for the copies, or says off. */
  public static final String PROPERTY = "assayj.recovery";

  private static final AtomicBoolean OFFERED = new AtomicBoolean();
  private static @Nullable WorkGuard guard;

  private final AskingFrame question =
      new AskingFrame(
          "AssayJ",
          WorkGuard::mustAsk,
          "The study has work that is not saved (Plugins > AssayJ > Study > Save Study).\n"
              + "Quit all the same?");

  private final AtomicBoolean waiting = new AtomicBoolean();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(Widgets.daemons("AssayJ recovery"));

  private volatile boolean byHand;
  private volatile @Nullable RecoveryFolder folder;
  private @Nullable Session session;
  private long written;
  private boolean complained;

  /** In the order of the question's buttons. */
  private enum Answer {
    RECOVER,
    LATER,
    DISCARD
  }

  private WorkGuard() {}

  private static Optional<Path> root() {
    String place = System.getProperty(PROPERTY, "");
    return place.equals("off")
        ? Optional.empty()
        : Optional.of(
            place.isEmpty()
                ? Paths.get(System.getProperty("user.home"), ".assayj", "recovery")
                : Paths.get(place));
  }

  /** Starts to guard, if ImageJ is on screen. */
  public static synchronized void watch(boolean byHand) {
    if (IJ.getInstance() == null) {
      return;
    }
    WorkGuard own = guard;
    if (own == null) {
      own = new WorkGuard();
      guard = own;
      own.question.guardQuit();
      Session.listen(own::changed);
      Runtime.getRuntime().addShutdownHook(new Thread(own::leave, "AssayJ recovery's end"));
    }
    if (byHand) {
      own.byHand = true;
    }
  }

  /** A macro or script that quits has nobody to answer, and can be run again. */
  private static boolean mustAsk() {
    return Session.current().hasUnsavedWork()
        && Interpreter.getInstance() == null
        && !Macros.isMacroThread();
  }

  /** A command ends only once its work is on disk. Typing in a window must not wait for that. */
  private void changed() {
    if (SwingUtilities.isEventDispatchThread()) {
      byHand = true;
      if (!waiting.getAndSet(true)) {
        writer.execute(
            () -> {
              waiting.set(false);
              write();
            });
      }
    } else if (!Interpreter.isBatchMode()) {
      write();
    }
  }

  private synchronized void write() {
    try {
      Session now = Session.current();
      if (!now.equals(session)) {
        Optional.ofNullable(folder).ifPresent(RecoveryFolder::delete);
        folder = null;
        session = now;
        written = 0;
      }
      RecoveryFolder own = folder;
      long changes = now.changes();
      if (!now.hasUnsavedWork()) {
        if (own != null) {
          own.settle();
        }
      } else if (changes > written && root().isPresent()) {
        own = own == null ? RecoveryFolder.in(root().get()) : own;
        folder = own;
        question.forgetAnswer();
        own.write(now.content, now.savedSets());
        written = changes;
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The work itself is sound, so no command may fail for this.
      if (!complained) {
        IJ.log(
            "AssayJ cannot keep a copy of your work for after a crash ("
                + e
                + "). Save the study often.");
      }
      complained = true;
    }
  }

  /** Work done by hand stays if Java is ended without the question, as when the user logs off. */
  private void leave() {
    RecoveryFolder own = folder;
    if (own != null && !(byHand && Session.current().hasUnsavedWork() && !question.wasAgreed())) {
      own.delete();
    }
  }

  /** Offers, once, the work that a crash has left. The opener is given its folder. */
  public static void offer(Consumer<Path> opener) {
    if (IJ.getInstance() == null || OFFERED.getAndSet(true)) {
      return;
    }
    List<RecoveryFolder> left =
        root().map(RecoveryFolder::abandonedIn).orElse(Collections.emptyList());
    try {
      for (RecoveryFolder work : left) {
        Answer answer = ask(work);
        if (answer == Answer.RECOVER) {
          opener.accept(work.folder);
          // It goes only once this ImageJ has a copy of its own.
          if (hasCopy()) {
            work.delete();
          }
          return;
        }
        if (answer == Answer.DISCARD) {
          work.delete();
        }
      }
    } finally {
      left.forEach(RecoveryFolder::close);
    }
  }

  private static synchronized boolean hasCopy() {
    return guard != null && guard.isWritten();
  }

  private synchronized boolean isWritten() {
    return written > 0;
  }

  /** Closing the question means Later. */
  private static Answer ask(RecoveryFolder work) {
    String[] answers = {"Recover", "Later", "Discard"};
    String time =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
            .format(work.time().atZone(ZoneId.systemDefault()));
    AtomicInteger answer = new AtomicInteger();
    Widgets.onSwing(
        () ->
            answer.set(
                JOptionPane.showOptionDialog(
                    IJ.getInstance(),
                    "ImageJ ended on "
                        + time
                        + " with work in AssayJ that was not saved.\n"
                        + "It can be brought back up to the last finished command.",
                    "AssayJ",
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.QUESTION_MESSAGE,
                    null,
                    answers,
                    answers[0])));
    return answer.get() == JOptionPane.CLOSED_OPTION ? Answer.LATER : Answer.values()[answer.get()];
  }
}
