package org.assayj.plugin.plates;

import java.nio.file.Path;
import java.util.List;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plugin.command.Run;

/** Corrects a plate as its window does, where there is none. */
public final class ByHand {
  private ByHand() {}

  /** Sets the limits of a band in the picture that the run has analysed. */
  public static void setLimits(Run run, Path picture, int lane, double top, double bottom) {
    PlateOptions options = new PlateOptions(run.options()).without("as");
    Warnings warnings = new Warnings();
    PlateAnalysis plate =
        options.analyze(ImagePixels.wrap(ImageFiles.open(picture, warnings), warnings), warnings);
    AnalyzePlateCommand.amend(
        run,
        picture.getFileName().toString(),
        new Corrections(options, plate, List.of()).setLimits(lane, top, bottom));
  }
}
