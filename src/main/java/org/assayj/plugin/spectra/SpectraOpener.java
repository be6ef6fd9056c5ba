package org.assayj.plugin.spectra;

import ij.ImagePlus;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.Collections;
import org.assayj.Internal;
import org.assayj.io.DroppedFiles;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.SpectraImage;
import org.assayj.plugin.options.OptionText;
import org.scijava.Priority;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Serves drag and drop, File > Open and the macro function open() in Fiji, by running Import
 * Spectra. Fiji asks an "eager" plugin before ImageJ, which would take a folder for an image stack.
 */
@Internal
@Plugin(type = IOPlugin.class, priority = Priority.HIGH, attrs = @Attr(name = "eager"))
public final class SpectraOpener extends AbstractIOPlugin<ImagePlus> {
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
          && DroppedFiles.areSpectra(((FileLocation) source).getFile().toPath());
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  public ImagePlus open(String source) {
    return open(new FileLocation(source));
  }

  /** The spectra become the current ones. The image, with a spectrum per row, is for scripts. */
  @Override
  public ImagePlus open(Location source) {
    File file = ((FileLocation) source).getFile().getAbsoluteFile();
    String outer = Macro.getOptions();
    String thread = Thread.currentThread().getName();
    if (Recorder.record && Interpreter.getInstance() == null) {
      Recorder.setCommand("Import Spectra");
    }
    try {
      // ImageJ hands options only to a thread of such a name.
      Thread.currentThread().setName("Run$_" + thread);
      Macro.setOptions(OptionText.format(Collections.singletonMap("spectra", file.getPath())));
      new Bridge_().run(ImportSpectraCommand.class.getName());
    } finally {
      Macro.setOptions(outer);
      Thread.currentThread().setName(thread);
    }
    OpenSpectra set = Session.current().sets().get(0);
    return SpectraImage.of(set.title(), set.spectra());
  }
}
