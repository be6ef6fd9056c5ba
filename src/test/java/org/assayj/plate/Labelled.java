package org.assayj.plate;

import static org.assertj.core.api.Assertions.assertThat;

import ij.io.Opener;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.BandSettings;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;

/**
 * A picture with the places of its lanes and clear bands, and how an analysis compares with them.
 */
record Labelled(
    String name,
    BufferedImage picture,
    double[] lanes,
    List<Point2D> bands,
    double spacing,
    double tolerance) {
  static Labelled of(Map<String, String> truth) {
    double[] lanes =
        Arrays.stream(truth.get("lane_x").split(","))
            .filter(x -> !x.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Point2D> bands = new ArrayList<>();
    for (String band : truth.get("bands_xy").split(",")) {
      if (!band.isEmpty()) {
        bands.add(
            new Point2D.Double(
                Double.parseDouble(band.split(":")[0]), Double.parseDouble(band.split(":")[1])));
      }
    }
    double tolerance = Double.parseDouble(truth.get("tolerance"));
    double spacing =
        lanes.length > 1
            ? Vectors.median(Vectors.of(lanes.length - 1, i -> lanes[i + 1] - lanes[i]))
            : 6 * tolerance;
    String file = truth.get("file");
    return new Labelled(
        file,
        new Opener()
            .openImage(SharedData.path("varied-plates/" + file).toString())
            .getProcessor()
            .convertToRGB()
            .getBufferedImage(),
        lanes,
        bands,
        spacing,
        tolerance);
  }

  /** Empty where the answer is that there are no bands. */
  static Optional<PlateAnalysis> analyze(BufferedImage picture, Warnings warnings) {
    try {
      return Optional.of(
          PlateAnalysis.of(
              PlateImage.ofRgb("plate", picture),
              new PlateSettings(),
              new BandSettings(),
              warnings));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("no bands");
      return Optional.empty();
    }
  }

  static List<Band> bandsOf(PlateAnalysis plate) {
    return plate.chromatogram().lanes().stream().flatMap(lane -> lane.bands().stream()).toList();
  }

  static boolean isDoubted(PlateAnalysis plate) {
    return bandsOf(plate).stream().allMatch(band -> band.flags().contains(Flag.LANES_UNCERTAIN));
  }

  /** The bands at a place, the nearest first. */
  List<Band> near(PlateAnalysis plate, double x, double y, double scale) {
    return bandsOf(plate).stream()
        .filter(
            band ->
                Math.abs(band.x().orElseThrow() - x) <= 0.35 * spacing * scale
                    && Math.abs(band.y() - y) <= tolerance * scale)
        .sorted(Comparator.comparingDouble(band -> Math.abs(band.y() - y)))
        .toList();
  }

  /** The count is exact, and each lane passes its own bands within a quarter of the spacing. */
  boolean lanesAreRight(PlateAnalysis plate) {
    double level = Vectors.median(bands.stream().mapToDouble(Point2D::getY).toArray());
    return plate.tracks().size() == lanes.length
        && IntStream.range(0, lanes.length)
            .allMatch(
                i -> {
                  List<Band> own = plate.chromatogram().lanes().get(i).bands();
                  return Math.abs(
                          plate.tracks().get(i).xAt(own.size() == 1 ? own.get(0).y() : level)
                              - lanes[i])
                      <= spacing / 4;
                });
  }
}
