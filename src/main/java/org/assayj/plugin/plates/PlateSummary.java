package org.assayj.plugin.plates;

import java.util.List;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.bands.Chromatogram;

/** What was found, in a sentence or two. */
final class PlateSummary {

  /** More Rf values would not be read in a sentence. */
  private static final int MOST_LISTED = 8;

  private PlateSummary() {}

  static String of(Chromatogram plate) {
    int bands = plate.lanes().stream().mapToInt(lane -> lane.bands().size()).sum();
    List<Double> main = plate.mainRf();
    return plate.source()
        + ": "
        + Names.count(bands, "band")
        + " in "
        + Names.count(plate.lanes().size(), "lane")
        + (main.isEmpty() || main.size() > MOST_LISTED
            ? "."
            : (main.size() == 1 ? ", the main one at Rf " : ", the main ones at Rf ")
                + Names.list(main, rf -> Numbers.fixed(rf, 2))
                + ".");
  }

  static String of(PlateAnalysis plate) {
    return of(plate.chromatogram())
        + " Signal: "
        + PlateOptions.word(plate.signal())
        + "; origin at y = "
        + height(plate.origin())
        + ", front at y = "
        + height(plate.front())
        + (plate.lanesKept() ? ". The lanes are those of the spectral image." : ".")
        + (plate.edgesUnseen()
            ? " No edge of the plate was seen, so it was taken to fill the picture, and mm count"
                + " from the picture's edges."
            : "");
  }

  /** The y of a line at mid-plate, as the options origin and front take it. */
  static long height(Segment line) {
    return Math.round((line.y1() + line.y2()) / 2);
  }
}
