package org.assayj.plugin.greenness;

import org.assayj.Numbers;
import org.assayj.greenness.Agree;
import org.assayj.greenness.Metric;
import org.assayj.plugin.options.Styles;
import org.assayj.report.pictogram.Pictogram;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Scores a procedure from 0 to 1 on the twelve principles of green analytical chemistry. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Greenness>AGREE Score",
    description =
        "Scores a procedure from 0 to 1 on the twelve principles of green analytical chemistry.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AgreeCommand extends ScoreCommand {
  @Parameter(
      label = "Weights",
      description = "Twelve whole numbers from 1 to 4, one for each principle. Default: all 2.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String weights;

  @Override
  Metric metric() {
    return weights == null ? new Agree() : new Agree(Numbers.requireList("weights", weights));
  }

  @Override
  Pictogram pictogram() {
    return Pictogram.AGREE;
  }
}
