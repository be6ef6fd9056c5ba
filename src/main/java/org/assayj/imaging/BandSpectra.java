package org.assayj.imaging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Lane;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;

/** The spectrum of every band of a plate, from one reading of each slice. */
@Internal
public final class BandSpectra {
  /** The share of pixels without a value from which a band counts as saturated. */
  private static final double CLIPPED = 0.02;

  final SpectralImage image;
  final PlateAnalysis plate;
  private final List<BandSpectrum> bands = new ArrayList<>();
  private final int laneWidth;

  /** The image holds the signal, and the plate was analysed on a picture of the same size. */
  public BandSpectra(SpectralImage image, PlateAnalysis plate, Progress progress) {
    this.image = image;
    this.plate = plate;
    List<Segment> tracks = plate.tracks();
    double usual = Vectors.median(tracks.stream().mapToDouble(Segment::width).toArray());
    laneWidth = (int) Math.max(1, Math.min(image.width, Math.round(usual)));
    int slices = image.axis().size();
    float[][][] profiles = new float[tracks.size()][slices][image.height];
    int[][] gaps = new int[tracks.size()][image.height];
    for (int s = 0; s < slices; s++) {
      progress.reached((double) s / slices);
      Slice slice = image.slice(s);
      int index = s;
      IntStream.range(0, tracks.size())
          .parallel()
          .forEach(lane -> scan(slice, tracks.get(lane), profiles[lane][index], gaps[lane]));
    }
    for (Lane lane : plate.chromatogram().lanes()) {
      int index = lane.number() - 1;
      for (Band band : lane.bands()) {
        BandSpectrum.Reach reach = reach(lane, band);
        int missing = IntStream.range(reach.top, reach.bottom).map(y -> gaps[index][y]).sum();
        boolean saturated = missing > CLIPPED * laneWidth * (reach.bottom - reach.top);
        bands.add(
            new BandSpectrum(lane.number(), band, reach, profiles[index], laneWidth, saturated));
      }
    }
  }

  /** Sums across the lane in each row, and notes the most pixels that any slice lacks there. */
  private void scan(Slice slice, Segment track, float[] profile, int[] gaps) {
    float[] row = new float[laneWidth];

    for (int y = 0; y < image.height; y++) {
      long left = Math.round(track.xAt(y + 0.5) - laneWidth / 2.0);
      slice.read((int) Math.max(0, Math.min(image.width - laneWidth, left)), y, laneWidth, row);
      double sum = 0;
      int seen = 0;
      for (float value : row) {
        if (Float.isFinite(value)) {
          sum += value;
          seen++;
        }
      }
      profile[y] = seen == 0 ? 0 : (float) (sum * laneWidth / seen);
      gaps[y] = Math.max(gaps[y], laneWidth - seen);
    }
  }

  private BandSpectrum.Reach reach(Lane lane, Band band) {
    BandSpectrum.Reach reach = new BandSpectrum.Reach();
    reach.top = Math.min(image.height - 1, row(lane, band.endRf()));
    reach.bottom = Math.max(reach.top + 1, row(lane, band.startRf()));
    reach.strip = Math.max(2, (reach.bottom - reach.top) / 4);
    reach.clearAbove = reach.top;
    reach.clearBelow = reach.bottom;
    // The layer is bare only beyond the neighbours that touch the band.
    List<Band> all = lane.bands();
    for (Band next : all.subList(all.indexOf(band) + 1, all.size())) {
      if (row(lane, next.startRf()) > reach.clearAbove - reach.strip) {
        reach.clearAbove = Math.min(reach.clearAbove, row(lane, next.endRf()));
      }
    }
    for (int i = all.indexOf(band) - 1; i >= 0; i--) {
      if (row(lane, all.get(i).endRf()) < reach.clearBelow + reach.strip) {
        reach.clearBelow = Math.max(reach.clearBelow, row(lane, all.get(i).startRf()));
      }
    }
    return reach;
  }

  private int row(Lane lane, double rf) {
    double[] box = plate.box(lane.number(), rf, rf);
    return (int) Math.max(0, Math.min(image.height, Math.round((box[1] + box[3]) / 2)));
  }

  public PlateAnalysis plate() {
    return plate;
  }

  public List<BandSpectrum> bands() {
    return Collections.unmodifiableList(bands);
  }

  /** The centre lines of the bands that hold something else than a method's standards. */
  public List<Segment> unexplained(PixelMethod method) {
    List<Segment> places = new ArrayList<>();
    for (BandSpectrum one : bands) {
      if (!method.explains(one)) {
        double[] box = plate.box(one.lane, one.band.startRf(), one.band.endRf());
        places.add(
            new Segment(
                (box[0] + box[2]) / 2,
                (box[1] + box[3]) / 2,
                (box[4] + box[6]) / 2,
                (box[5] + box[7]) / 2,
                laneWidth));
      }
    }
    return places;
  }

  /**
   * In the order of the bands. Each is its sum over the pixels of the plate's middle-sized band, so
   * that it reads as a mean and still follows the amount.
   */
  public List<Spectrum> spectra(Unit unit) {
    double pixels = Vectors.median(bands.stream().mapToDouble(band -> band.pixels).toArray());
    return Lists.map(
        bands,
        band ->
            Spectrum.of(
                band.name(), image.axis(), Vectors.times(band.whole.values, 1 / pixels), unit));
  }
}
