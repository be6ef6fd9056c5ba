package org.assayj.plugin.widgets;

import ij.io.OpenDialog;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import org.assayj.InputException;
import org.assayj.plugin.options.OptionText;

/** Asks for files and folders. It starts where the user was last, in AssayJ or in ImageJ. */
public final class Chooser {
  private Chooser() {}

  public static Optional<Path> file(JComponent parent, String title) {
    return ask(parent, chooser(title, JFileChooser.FILES_ONLY), "Open");
  }

  public static Optional<Path> fileOrFolder(JComponent parent, String title) {
    return ask(
        parent,
        chooser(title + ": a file or a folder", JFileChooser.FILES_AND_DIRECTORIES),
        "Open");
  }

  public static Optional<Path> folder(JComponent parent, String title) {
    return ask(parent, chooser(title, JFileChooser.DIRECTORIES_ONLY), "Choose");
  }

  /** A name that is typed without an ending gets that of the name proposed. */
  public static Optional<Path> toSave(JComponent parent, String title, String proposed) {
    JFileChooser chooser = chooser(title, JFileChooser.FILES_ONLY);
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    if (!proposed.isEmpty()) {
      chooser.setSelectedFile(new File(proposed));
    }
    String ending = proposed.replaceFirst("^[^.]*", "");
    return ask(parent, chooser, "Save")
        .map(
            file ->
                String.valueOf(file.getFileName()).contains(".")
                    ? file
                    : file.resolveSibling(file.getFileName() + ending))
        .filter(
            file ->
                !Files.isRegularFile(file)
                    || Widgets.confirm(parent, "Replace " + file.getFileName() + "?"));
  }

  /** The next question starts at this file's folder, or at this folder. */
  public static void remember(Path place) {
    Path folder = Files.isDirectory(place) ? place : place.getParent();
    if (folder != null) {
      OpenDialog.setDefaultDirectory(folder.toString());
    }
  }

  private static JFileChooser chooser(String title, int mode) {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(title);
    chooser.setFileSelectionMode(mode);
    chooser.setPreferredSize(new Dimension(720, 440));
    return chooser;
  }

  private static Optional<Path> ask(JComponent parent, JFileChooser chooser, String button) {
    return chooser.showDialog(parent, button) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chosen(chooser))
        : Optional.empty();
  }

  /** Windows shows places, such as "This PC", that are no folders and have no path. */
  static Path chosen(JFileChooser chooser) {
    File file = chooser.getSelectedFile();
    if (!chooser.getFileSystemView().isFileSystem(file)) {
      throw new InputException(
          "That is no place on a disk. Choose a drive, a folder or a file in it.");
    }
    Path path = OptionText.path("file", file.getPath());
    remember(path.getParent() == null ? path : path.getParent());
    return path;
  }
}
