package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** One lane's channels and peaks, and what they give once the substances are known. */
final class LanePeaks {
  /** The area is tried with limits that reach this share further, and less far. */
  private static final double TRIED_STRETCH = 0.15;

  /**
   * Before it is measured, a peak's spread is that of a Gaussian: this share of its width at half
   * height.
   */
  private static final double SPREAD_OF_WIDTH = 0.7;

  /** This share of what was erased from a band as a stroke may have been its own. */
  private static final double OWN_SHARE_OF_ERASED = 0.5;

  final Densitogram densitogram;

  /** In order of Rf. */
  final List<Peak> peaks;

  private final Map<Channel, LaneSignal> signals = new EnumMap<>(Channel.class);
  private final Map<Channel, Ground> grounds = new EnumMap<>(Channel.class);

  LanePeaks(
      int index,
      Densitogram densitogram,
      Map<Channel, LayerNoise> noise,
      double sigma,
      double least) {
    this.densitogram = densitogram;
    noise.forEach(
        (channel, own) -> signals.put(channel, new LaneSignal(densitogram, channel, sigma, own)));
    peaks = new PeakFinder(index, densitogram, new ArrayList<>(signals.values()), least).find();
  }

  LaneSignal signal(Channel channel) {
    return Objects.requireNonNull(signals.get(channel));
  }

  /** Takes the usual width of the plate's bands, and the channel in which they are compared. */
  void layGround(double width, Channel common) {
    peaks.forEach(
        peak ->
            grounds.computeIfAbsent(peak.channel, channel -> new Ground(signal(channel), width)));
    grounds.computeIfAbsent(common, channel -> new Ground(signal(channel), width));
  }

  private Integration integration(Channel channel, double stretch) {
    return new Integration(Objects.requireNonNull(grounds.get(channel)), peaks, stretch);
  }

  List<Peak> bands() {
    return Lists.filter(peaks, Peak::isBand);
  }

  /** Spreads and baseline depend on each other, so each call brings both nearer to agreement. */
  void measureSpreads() {
    for (Peak peak : Lists.filter(peaks, one -> one.spread[0] == 0)) {
      Arrays.fill(peak.spread, Math.max(1, SPREAD_OF_WIDTH * peak.width));
    }
    Map<Channel, Integration> integrations = new EnumMap<>(Channel.class);
    List<double[]> spreads =
        Lists.map(
            peaks,
            peak -> {
              Integration own =
                  integrations.computeIfAbsent(peak.channel, channel -> integration(channel, 1));
              return new double[] {own.spread(peak, 0), own.spread(peak, 1)};
            });
    for (int i = 0; i < peaks.size(); i++) {
      System.arraycopy(spreads.get(i), 0, peaks.get(i).spread, 0, 2);
    }
  }

  /** Every peak of the lane as it is in one channel. */
  List<PeakCurve> curves(Channel channel, BandSettings.Split split) {
    return curves(integration(channel, 1), split);
  }

  private List<PeakCurve> curves(Integration integration, BandSettings.Split split) {
    LaneSignal signal = integration.signal;
    double[] measured = signal.trace.signal;
    List<double[]> baselines = integration.baselines();
    double[] smooth =
        split == BandSettings.Split.SKIM ? Profiles.smooth(measured, signal.sigma) : measured;
    List<PeakCurve> curves =
        Lists.map(
            peaks,
            peak -> {
              double from = integration.limit(peak, 0);
              double to = Math.max(from, integration.limit(peak, 1));
              return new PeakCurve(
                  peak,
                  integration,
                  from,
                  to,
                  split == BandSettings.Split.SKIM && to > from
                      ? Integration.chord(smooth, from, to)
                      : baselines.get(peaks.indexOf(peak)));
            });
    if (split == BandSettings.Split.FIT) {
      PeakShapes.fit(curves);
    }
    return curves;
  }

  /**
   * For each peak, the share by which its area in one channel moves when its limits and its lane
   * are moved a little.
   */
  double[] unsteadiness(Channel channel, BandSettings.Split split) {
    LaneSignal signal = signal(channel);
    Integration usual = integration(channel, 1);
    List<PeakCurve> curves = curves(usual, split);
    List<PeakCurve> wider = curves(integration(channel, 1 + TRIED_STRETCH), split);
    List<PeakCurve> narrower = curves(integration(channel, 1 - TRIED_STRETCH), split);
    double[] nudged =
        Profiles.minus(signal.trace.nudged, usual.baseline.underChange(signal.trace.nudged));
    double[] plain = Profiles.minus(signal.trace.plain, usual.baseline.plain);
    return Vectors.of(
        peaks.size(),
        i -> {
          double area = curves.get(i).area();
          double byLimits =
              Math.max(
                  Math.abs(wider.get(i).area() - area), Math.abs(narrower.get(i).area() - area));
          double byStrokes =
              densitogram.isFromPicture()
                  ? OWN_SHARE_OF_ERASED
                      * curves.get(i).sum(densitogram.view.erased)
                      / signal.levels(1)
                  : 0;
          return Math.hypot(
              byLimits / area,
              Math.hypot(curves.get(i).sum(nudged), byStrokes) / curves.get(i).sum(plain));
        });
  }

  void findForms() {
    for (Channel channel : Lists.distinct(bands(), peak -> peak.channel)) {
      PeakShapes.findForms(curves(channel, BandSettings.Split.VALLEY), channel);
    }
  }

  /**
   * In any channel, since a camera mixes them. A bright band may be clipped at the limit that it
   * shares with a neighbour, but the layer is so at both.
   */
  boolean isLayerClipped(PeakCurve curve) {
    return signals.values().stream()
        .anyMatch(
            signal ->
                signal.isClipped(curve.from, curve.peak.width)
                    && signal.isClipped(curve.to, curve.peak.width));
  }
}
