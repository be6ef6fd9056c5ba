package org.assayj.plugin.plates;

import java.util.Map;
import org.assayj.Internal;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The options that say where a plate and its lanes lie in an image. */
@Internal
public abstract class LayoutCommand extends BandsCommand {
  @Parameter(
      label = "Image",
      description =
          "An open image, a file, or a folder of pictures, with the origin at the bottom. Default:"
              + " the current image.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String image;

  @Parameter(
      label = "Origin",
      description =
          "Where the samples were applied: a distance from the plate's lower edge such as 8mm, y in"
              + " pixels, or a line x1,y1,x2,y2. Default: a guess, flagged.",
      required = false,
      persist = false)
  @Nullable String origin;

  @Parameter(
      label = "Front",
      description = "The solvent front, given like the origin.",
      required = false,
      persist = false)
  @Nullable String front;

  @Parameter(
      label = "Plate width (mm)",
      description = "Needed for distances in mm, unless the image has a scale in mm, cm or µm.",
      required = false,
      persist = false)
  @Nullable String platewidth;

  @Parameter(
      label = "Number of lanes",
      description =
          "Give it if an outer lane is blank or faint. Default: as many as the picture shows.",
      required = false,
      persist = false)
  @Nullable Integer lanes;

  @Parameter(label = "Band names", description = BAND_NAMES, required = false, persist = false)
  @Nullable String bands;

  @Parameter(
      label = "Take the layout from ROIs",
      description =
          "From the ROI Manager, overlay and selection: rectangles or upright lines are lanes,"
              + " level lines the origin and front, a polygon the corners.",
      style = Styles.RARE,
      required = false,
      persist = false)
  boolean rois;

  @Parameter(
      label = "Corners",
      description = "x,y of the plate's four corners. Default: found from the picture.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String corners;

  @Parameter(
      label = "Lane lines",
      description = "Every lane as x1,y1,x2,y2,width in pixels, parted by semicolons.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String tracks;

  @Parameter(
      label = "First lane (mm)",
      description =
          "From the plate's left edge to the centre of the first lane. Goes with the lane spacing.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String first;

  @Parameter(
      label = "Lane spacing (mm)",
      description = "From centre to centre. Goes with the first lane.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String spacing;

  @Parameter(
      label = "Lane width (mm)",
      description = "The width that is averaged. Default: the length of the bands.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String lanewidth;

  @Parameter(
      label = "Plate height (mm)",
      description = "In place of the width, or beside it for a photo taken at a slant.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String plateheight;

  LayoutCommand() {}

  /** The options of this run. Those read from ROIs are recorded as numbers. */
  PlateOptions options(Run run, PlateSource source) {
    PlateOptions options = new PlateOptions(given());
    if (rois) {
      for (Map.Entry<String, String> drawn : RoiLayout.read(source).entrySet()) {
        options = options.withNew(drawn.getKey(), drawn.getValue());
        run.record(drawn.getKey(), drawn.getValue());
      }
      run.record("rois", "false");
    }
    return options.without("rois");
  }
}
