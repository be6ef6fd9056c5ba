package org.assayj.plugin.spectra;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.CancellationException;
import org.assayj.Internal;
import org.assayj.io.DroppedFiles;
import org.assayj.io.archive.StudyFile;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.Faults;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.SpectraImage;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.windows.Outcome;
import org.jspecify.annotations.Nullable;
import org.scijava.Priority;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Serves drag and drop, File > Open and the macro function open() in Fiji, by running Import
 * Spectra or Open Study. Fiji asks an "eager" plugin before ImageJ, which would take a folder for
 * an image stack.
 */
@Internal
@Plugin(type = IOPlugin.class, priority = Priority.HIGH, attrs = @Attr(name = "eager"))
public final class SpectraOpener extends AbstractIOPlugin<ImagePlus> {
  private static final String LABEL = "Import Spectra";

  @Override
  public Class<ImagePlus> getDataType() {
    return ImagePlus.class;
  }

  /** Without a look-up of the location, which for an address may go to the network. */
  @Override
  public boolean supportsOpen(String source) {
    return supportsOpen(new FileLocation(source));
  }

  @Override
  public boolean supportsOpen(Location source) {
    try {
      return source instanceof FileLocation
          && isOurs(((FileLocation) source).getFile().toPath())
          && Opening.now() != Opening.SEQUENCE;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean isOurs(Path path) {
    return StudyFile.isStudy(path) || DroppedFiles.areSpectra(path);
  }

  @Override
  public @Nullable ImagePlus open(String source) {
    return open(new FileLocation(source));
  }

  /** The spectra become the current ones. The image, with a spectrum per row, is for scripts. */
  @Override
  public @Nullable ImagePlus open(Location source) {
    return open(((FileLocation) source).getFile(), Opening.now());
  }

  static @Nullable ImagePlus open(File file, Opening opening) {
    boolean byHand = opening == Opening.BY_HAND;
    if (byHand) {
      // Left alone, ImageJ would record File > Open as well.
      Recorder.setCommand(null);
    }
    boolean isStudy = StudyFile.isStudy(file.toPath());
    String label = isStudy ? "Open Study" : LABEL;
    try {
      if (byHand) {
        Bridge_.offerRecovery();
      }
      Run run =
          Bridge_.perform(
              Catalog.find(label).className,
              Collections.singletonMap(isStudy ? "study" : "spectra", file.getAbsolutePath()),
              byHand,
              byHand && Recorder.record);
      Outcome.tell(run, !byHand);
      if (opening != Opening.IMAGE) {
        Outcome.show(run, !byHand);
      }
      if (isStudy) {
        return new ImagePlus();
      }
      OpenSpectra set = run.made().get(0);
      return SpectraImage.of(set.title(), set.spectra());
    } catch (CancellationException e) {
      return fail(
          label,
          opening,
          (isStudy ? "Opening " : "The import of ") + file.getName() + " was cancelled.");
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(label, opening, Faults.of(e).message());
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /**
   * Fiji takes null for a file that ImageJ should try, and prints a stack trace for an exception.
   */
  private static @Nullable ImagePlus fail(String label, Opening opening, String message) {
    if (opening == Opening.IMAGE) {
      IJ.log(label + ": " + message);
      return null;
    }
    if (opening != Opening.BY_HAND) {
      Bridge_.stop(label, message);
    }
    Bridge_.report(label, message);
    return new ImagePlus();
  }
}
