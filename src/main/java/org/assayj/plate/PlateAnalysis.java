package org.assayj.plate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.plate.bands.BandSettings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Densitogram;
import org.assayj.plate.bands.Lane;
import org.assayj.study.Flag;

/** A plate's picture analysed: where everything lies, and the lanes with their bands. */
public final class PlateAnalysis {
  private final Layer layer;
  private final Layout layout;
  private final Writing writing;
  private final Signal signal;
  private final boolean originGuessed;
  private final boolean frontGuessed;
  private final boolean signalGiven;
  private final boolean several;

  private final boolean edgesUnseen;
  private final BandSettings bands;
  private final Chromatogram chromatogram;

  private PlateAnalysis(
      PlateImage image, PlateSettings settings, BandSettings bands, Warnings warnings) {
    image.map.ifPresent(
        map -> bands.names().forEach(band -> map.requireShown(image.name(), band.name())));
    FoundPlate found =
        settings.outline == null ? image.find() : new FoundPlate(settings.outline, false);
    layer = new Layer(image, found.outline);
    signal =
        settings.signal != null
            ? settings.signal
            : image.map.isPresent() ? Signal.FLUORESCENCE : layer.guessSignal();
    Overview overview = new Overview(layer, signal, settings.laneCount > 0);
    layout = new Layout(layer, overview, settings, warnings);
    if (layout.dwarfsStrokes) {
      layer.erase(overview.strokes);
    }
    writing = new Writing(layer, overview, layout);
    several = found.several;
    if (several) {
      warnings
          .on(image.name())
          .doubt(
              " seems to show several plates, and only one was analysed. Crop the picture to one"
                  + " plate, or give its corners.");
    }
    originGuessed = settings.origin == null;
    frontGuessed = settings.front == null;
    this.bands = bands;
    signalGiven = settings.signal != null;
    edgesUnseen =
        settings.outline == null
            && !image.map.isPresent()
            && Arrays.equals(
                layer.outline.corners(), Outline.whole(image.width(), image.height()).corners());
    chromatogram = scan(signal, warnings);
    if (chromatogram.lanes().stream().noneMatch(layout::confirms)) {
      throw Chromatogram.noBands(image.name());
    }
    if (signal != Signal.FLUORESCENCE
        && chromatogram.lanes().stream().anyMatch(Lane::isLayerClipped)) {
      warnings
          .on(image.name())
          .doubt(
              " is overexposed: the bare layer is at the camera's limit, so areas read too low."
                  + " Take the picture again with less light.");
    }
    if (chromatogram.rfGuessed()) {
      warnings
          .on(image.name())
          .assumed(
              ": the "
                  + (originGuessed && frontGuessed
                      ? "origin and the front were"
                      : originGuessed ? "origin was" : "front was")
                  + " guessed. Give both before you rely on an Rf.");
    }
  }

  private Chromatogram scan(Signal kind, Warnings warnings) {
    List<Densitogram> scans = new LaneSampler(layer, kind, layout, writing).densitograms();
    Chromatogram lanes =
        Chromatogram.of(
            layer.image.name(), kind.label(), scans, originGuessed, frontGuessed, bands, warnings);
    layer.image.map.ifPresent(map -> lanes.flag(map::isUnexplained, Flag.UNEXPLAINED));
    layout.doubtEmptyEnds(lanes.lanes(), warnings);
    if (layout.uncertain || several) {
      lanes.flagAll(Flag.LANES_UNCERTAIN);
    }
    return lanes;
  }

  /**
   * Finds the plate, its lanes, its origin and its front, as far as the settings leave them open,
   * and then finds and integrates the bands.
   *
   * @param image the picture, with the origin at the bottom
   * @param settings what is known of the layout
   * @param bands how bands are found, named and corrected
   * @param warnings receives what was guessed or is in doubt
   * @return the analysis, which has at least one band
   * @throws org.assayj.InputException if no band is found, or if a setting does not fit the
   *     picture, such as a distance in mm where there is no scale
   */
  public static PlateAnalysis of(
      PlateImage image, PlateSettings settings, BandSettings bands, Warnings warnings) {
    return new PlateAnalysis(image, settings, bands, warnings);
  }

  /** {@return the picture that was analysed} */
  public PlateImage image() {
    return layer.image;
  }

  /** {@return the plate's corners as given or found; those of the picture if no edge was seen} */
  public Outline outline() {
    return layer.outline;
  }

  /** {@return the signal of the densitograms, as given or as told from the picture} */
  public Signal signal() {
    return signal;
  }

  /** {@return the line of Rf 0, from the plate's left edge to its right} */
  public Segment origin() {
    return layout.origin.segment(layer.outline);
  }

  /** {@return the line of Rf 1, from the plate's left edge to its right} */
  public Segment front() {
    return layout.front.segment(layer.outline);
  }

  /** {@return whether the origin was not given, so that every Rf is a guess} */
  public boolean originGuessed() {
    return originGuessed;
  }

  /** {@return whether the front was not given, so that every Rf is a guess} */
  public boolean frontGuessed() {
    return frontGuessed;
  }

  /**
   * Whether the lanes are those that a map has kept from its spectral image.
   *
   * @hidden
   */
  @Internal
  public boolean lanesKept() {
    return layout.lanesKept;
  }

  /**
   * Whether no edge of the plate was seen or given, so that it was taken to fill the picture.
   *
   * @hidden
   */
  @Internal
  public boolean edgesUnseen() {
    return edgesUnseen;
  }

  /** {@return the centre line and width of each lane, from left to right} */
  public List<Segment> tracks() {
    return Collections.unmodifiableList(layout.lanes);
  }

  /** {@return the lanes with their densitograms and bands} */
  public Chromatogram chromatogram() {
    return chromatogram;
  }

  /**
   * The same bands in each signal that a calibration may choose from: the one that was set, or for
   * dark bands absorbance and Kubelka-Munk, of which neither is the straighter on every layer.
   *
   * @hidden
   */
  @Internal
  public List<Chromatogram> signals() {
    return signalGiven || signal != Signal.ABSORBANCE
        ? Collections.singletonList(chromatogram)
        : Arrays.asList(chromatogram, scan(Signal.KUBELKA_MUNK, new Warnings()));
  }

  /**
   * X and y of the four corners of the stretch of a lane, counted from 1, between two Rf.
   *
   * @hidden
   */
  @Internal
  public double[] box(int lane, double fromRf, double toRf) {
    Track track = layout.tracks.get(lane - 1);

    double[] box = new double[8];
    for (int corner = 0; corner < 4; corner++) {
      double v = layout.height(track, corner < 2 ? toRf : fromRf);
      double u = track.at(v) + track.width * (corner == 1 || corner == 2 ? 0.5 : -0.5);
      box[2 * corner] = layer.outline.x(u, v);
      box[2 * corner + 1] = layer.outline.y(u, v);
    }
    return box;
  }
}
