package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Internal;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The options for peaks, which plates and traces share. {@link PlateOptions} reads them. */
@Internal
public abstract class BandsCommand extends AssayCommand {
  /** Each command declares the option itself, since one declared here would head its dialog. */
  static final String BAND_NAMES =
      "Each substance with its Rf, as CPM:0.37,LCF:0.74-0.82. A single Rf is looked for within"
          + " 0.05. Default: bands are numbered.";

  @Parameter(
      label = "Overlapping peaks",
      description =
          "valley: a drop line to a shared baseline. fit: fitted peak shapes that may tail. skim: a"
              + " baseline from valley to valley.",
      choices = {"valley", "fit", "skim"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String split = "valley";

  @Parameter(
      label = "Least signal/noise",
      description =
          "The signal-to-noise ratio (2H/h) from which a peak counts as a band. Default: 3.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double threshold;

  @Parameter(
      label = "Smoothing (Rf)",
      description =
          "The standard deviation of the Gaussian smoothing under which peaks are found. Default:"
              + " 0.003 for a trace; for a picture, by the thickness of its bands.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double smoothing;

  @Parameter(
      label = "Peak limits",
      description =
          "Bands set by hand, each as its lane and the Y on either side, such as"
              + " 3:610-655;4:612-660.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String limits;

  @Parameter(
      label = "Dropped bands",
      description = "Bands to leave out, each as its lane and its Y, such as 2:480;5:731.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String drop;

  BandsCommand() {}

  /** A dialog's list in which nothing is chosen until the analyst does. */
  static List<String> orNone(List<String> titles) {
    List<String> offered = new ArrayList<>(titles);
    offered.add(0, "(none)");
    return offered;
  }

  @Override
  public final boolean hasPreview() {
    return true;
  }
}
