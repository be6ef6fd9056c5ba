package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;

/** Finds the peaks of all lanes together, so that a substance is treated alike in each. */
final class BandFinder {
  /** Half the range of the noise, in standard deviations. */
  static final double HALF_NOISE_RANGE = 2.5;

  /** A substance known from other lanes is accepted at this share of the threshold. */
  private static final double KNOWN_SUBSTANCE = 0.6;

  /** A band may lie this far, in Rf, beyond an origin or front that was given. */
  private static final double BEYOND_RUN = 0.02;

  /** A substance under this share of the largest may be dust, whose colour must decide nothing. */
  private static final double LEAST_TO_CHOOSE_CHANNEL = 0.1;

  /**
   * In shares of the threshold: a peak weaker than the first is part of the baseline, and one
   * stronger than the second is kept wholly out of it.
   */
  private static final double IN_BASELINE = 0.4;

  private static final double OUT_OF_BASELINE = 1.3;

  /** Spreads and baseline depend on each other, and agree after so many rounds. */
  private static final int ROUNDS = 2;

  /**
   * A substance with under this share of the strongest one in a name's window does not get the
   * name.
   */
  private static final double MINOR_IN_WINDOW = 0.1;

  /** A neighbour with this share of a band's area leaves it resolved, however close. */
  private static final double SLIGHT_NEIGHBOUR = 0.05;

  /**
   * Heights in standard deviations of the noise. A photo's bands stay below the first, and are
   * integrated close to the band. Those of a clean map reach the second, and are integrated whole.
   */
  private static final double PHOTO_HEIGHT = 700;

  private static final double CLEAN_HEIGHT = 2000;

  /** A band's flank lifts the baseline of a lower one within so many of its widths. */
  private static final double SHADOW_WIDTHS = 3;

  /**
   * That begins to matter when the lower one has the first share of its height, and matters fully
   * at the second.
   */
  private static final double SHADOW_BEGINS = 0.25;

  private static final double SHADOW_FULL = 0.1;

  private final List<LanePeaks> lanes;
  private final BandSettings settings;
  private final Warnings warnings;
  private final List<Channel> channels;
  private final double rfStep;
  private final boolean originGuessed;
  private final boolean frontGuessed;

  BandFinder(
      List<Densitogram> traces,
      boolean originGuessed,
      boolean frontGuessed,
      BandSettings settings,
      Warnings warnings) {
    this.originGuessed = originGuessed;
    this.frontGuessed = frontGuessed;
    this.settings = settings;
    this.warnings = warnings;
    Densitogram first = traces.get(0);
    Channel only = settings.channel;
    if (only != null && !first.channels().contains(only)) {
      throw InputException.at(
          "channel",
          "there is no light to measure in " + only + ". Choose among " + first.channels() + ".");
    }
    channels =
        only == null
            ? Lists.filter(first.channels(), channel -> !first.trace(channel).contrary)
            : Collections.singletonList(only);
    rfStep = Vectors.median(traces.stream().mapToDouble(Densitogram::rfStep).toArray());
    double sigma =
        settings.smoothing.isPresent() ? settings.smoothing.getAsDouble() / rfStep : first.grain;
    Map<Channel, LayerNoise> noise = LayerNoise.of(traces, channels, sigma);
    lanes =
        IntStream.range(0, traces.size())
            .parallel()
            .mapToObj(
                i ->
                    new LanePeaks(
                        i,
                        traces.get(i),
                        noise,
                        sigma,
                        PeakFinder.CLAIM_BEGINS * KNOWN_SUBSTANCE * threshold()))
            .collect(Collectors.toList());
  }

  List<Lane> lanes() {
    Marks.find(lanes);
    lanes.forEach(lane -> lane.peaks.forEach(peak -> peak.isMark |= !isInRun(peak)));
    BandCorrections corrections = new BandCorrections(lanes, settings, warnings);
    corrections.setLimits(channels.get(0));
    List<SubstancePeaks> substances = substances();
    chooseChannels(substances);
    name(substances);
    Channel forShares = channelForShares(substances);
    shape(substances, forShares);
    return Lists.of(
        lanes.size(),
        i -> {
          List<Band> bands = integrate(i, forShares);
          corrections.drop(i, bands);
          return new Lane(i + 1, lanes.get(i).densitogram, bands);
        });
  }

  /** Gives each substance its channel and number. */
  private void chooseChannels(List<SubstancePeaks> substances) {
    Channel common =
        Collections.max(
            channels,
            Comparator.comparingDouble(
                channel ->
                    substances.stream().mapToDouble(one -> one.merit(channel, lanes)).sum()));
    for (int i = 0; i < substances.size(); i++) {
      Channel channel = substances.get(i).bestChannel(common, lanes);
      substances.get(i).splitOffUnseenIn(channel, lanes).ifPresent(substances::add);
      substances.get(i).peaks.forEach(peak -> peak.channel = channel);
    }
    substances.sort(Comparator.comparingDouble(SubstancePeaks::rf));
    for (int i = 0; i < substances.size(); i++) {
      for (Peak peak : substances.get(i).peaks) {
        peak.substance = i + 1;
      }
    }
  }

  /** Settles how far each peak reaches, alike in all lanes of its substance. */
  private void shape(List<SubstancePeaks> substances, Channel forShares) {
    lanes.forEach(lane -> lane.peaks.forEach(peak -> peak.cover = cover(peak, peak.strength)));
    double strengths = Double.MIN_NORMAL;
    double widths = 0;
    for (SubstancePeaks substance : substances) {
      double strongest = substance.strongest().strength;
      double cleanness = cleanness(substance.strongest());
      double overshadowed =
          Vectors.median(substance.peaks.stream().mapToDouble(this::overshadowed).toArray());
      for (Peak peak : substance.peaks) {
        peak.cover = cover(peak, strongest);
        peak.cleanness = cleanness;
        peak.overshadowed = overshadowed;
        strengths += peak.strength;
        widths += peak.strength * peak.width;
      }
    }
    double width = widths / strengths;
    lanes.parallelStream().forEach(lane -> lane.layGround(width, forShares));
    for (int round = 0; round < ROUNDS; round++) {
      lanes.parallelStream().forEach(LanePeaks::measureSpreads);
      substances.forEach(SubstancePeaks::shareSpreads);
    }
    if (settings.split == BandSettings.Split.FIT) {
      lanes.parallelStream().forEach(LanePeaks::findForms);
      substances.forEach(SubstancePeaks::shareForm);
    }
  }

  /**
   * From 0 to 1: how much of a peak's flanks is integrated. A scanner's areas are compared with
   * those of its own software, and so must be whole.
   */
  private double cleanness(Peak peak) {
    LanePeaks lane = lanes.get(peak.lane);
    LaneSignal signal = lane.signal(peak.channel);
    return lane.densitogram.isFromPicture()
        ? Profiles.ramp(
            signal.height(peak.top) / signal.noise.deviation(peak.width),
            PHOTO_HEIGHT,
            CLEAN_HEIGHT)
        : 1;
  }

  private double overshadowed(Peak peak) {
    LanePeaks lane = lanes.get(peak.lane);
    LaneSignal signal = lane.signal(peak.channel);
    double highest =
        lane.bands().stream()
            .filter(other -> Math.abs(other.top - peak.top) < SHADOW_WIDTHS * other.width)
            .mapToDouble(other -> signal.height(other.top))
            .max()
            .orElse(0);
    return highest > 0
        ? Profiles.ramp(signal.height(peak.top) / highest, SHADOW_BEGINS, SHADOW_FULL)
        : 0;
  }

  private double cover(Peak peak, double strength) {
    return peak.isManual()
        ? 1
        : peak.isMark
            ? 0
            : peak.presence * Profiles.ramp(strength / threshold(), IN_BASELINE, OUT_OF_BASELINE);
  }

  /**
   * A guessed origin or front is no reason to leave out a band, so only given ones bound the run.
   */
  private boolean isInRun(Peak peak) {
    return (originGuessed || peak.rf >= -BEYOND_RUN) && (frontGuessed || peak.rf <= 1 + BEYOND_RUN);
  }

  /** In standard deviations of the noise. */
  private double threshold() {
    return HALF_NOISE_RANGE * settings.signalToNoise;
  }

  /** Matches the peaks across the lanes, and lets those too faint to count fade out. */
  private List<SubstancePeaks> substances() {
    List<SubstancePeaks> substances =
        SubstancePeaks.follow(Lists.map(lanes, lane -> Lists.filter(lane.peaks, this::mayBeBand)));
    substances.forEach(SubstancePeaks::vote);
    substances.forEach(substance -> substance.dropFaint(threshold()));
    substances.removeIf(substance -> substance.peaks.isEmpty());
    Set<Peak> bands = new HashSet<>();
    substances.forEach(substance -> bands.addAll(substance.peaks));
    for (LanePeaks lane : lanes) {
      for (Peak peak : Lists.filter(lane.peaks, one -> !bands.contains(one))) {
        peak.presence *=
            Peak.NEARLY_PRESENT
                * Profiles.ramp(
                    peak.strength / threshold() / KNOWN_SUBSTANCE, PeakFinder.CLAIM_BEGINS, 1);
      }
    }
    return substances;
  }

  private boolean mayBeBand(Peak peak) {
    return peak.isManual()
        || (peak.presence == 1 && isInRun(peak) && peak.strength >= KNOWN_SUBSTANCE * threshold());
  }

  /** Gives each name to the nearest substance in its window, passing over mere traces. */
  private void name(List<SubstancePeaks> substances) {
    List<BandName> open = new ArrayList<>(settings.names);
    List<SubstancePeaks> free = new ArrayList<>(substances);
    while (!open.isEmpty()) {
      BandName next = open.get(0);
      SubstancePeaks nearest = null;
      double miss = Double.POSITIVE_INFINITY;
      for (BandName name : open) {
        List<SubstancePeaks> within =
            Lists.filter(free, s -> s.rf() >= name.from && s.rf() <= name.to);
        double strongest = within.stream().mapToDouble(SubstancePeaks::strength).max().orElse(0);
        for (SubstancePeaks substance : within) {
          double distance = Math.abs(substance.rf() - name.rf());
          if (substance.strength() >= MINOR_IN_WINDOW * strongest && distance < miss) {
            miss = distance;
            next = name;
            nearest = substance;
          }
        }
      }
      open.remove(next);
      if (nearest == null) {
        warnings.doubt(
            "No band for "
                + next.name()
                + " between Rf "
                + Numbers.rounded(next.from, 3)
                + " and "
                + Numbers.rounded(next.to, 3)
                + ". Check its Rf, the origin and the front.");
      } else {
        free.remove(nearest);
        for (Peak peak : nearest.peaks) {
          peak.name = next.name();
        }
      }
    }
  }

  /**
   * The one channel in which areas are compared: that which hides the least of any main substance,
   * so that none reads as a trace because of its colour.
   */
  private Channel channelForShares(List<SubstancePeaks> substances) {
    double[] best = substances.stream().mapToDouble(one -> one.bestMerit(lanes)).toArray();
    double least = LEAST_TO_CHOOSE_CHANNEL * Arrays.stream(best).max().orElse(0);
    List<Integer> main = Lists.filter(Lists.places(best.length), i -> best[i] > least);
    return Collections.max(
        channels,
        Comparator.comparingDouble(
            channel ->
                main.stream()
                    .mapToDouble(i -> substances.get(i).merit(channel, lanes) / best[i])
                    .min()
                    .orElse(0)));
  }

  private List<Band> integrate(int index, Channel forShares) {
    LanePeaks own = lanes.get(index);
    Densitogram lane = own.densitogram;
    List<Band> bands = new ArrayList<>();
    List<PeakCurve> compared = own.curves(forShares, settings.split);
    for (Channel channel : Lists.distinct(own.bands(), peak -> peak.channel)) {
      List<PeakCurve> curves =
          channel == forShares ? compared : own.curves(channel, settings.split);
      double[] unsteadiness = own.unsteadiness(channel, settings.split);
      for (int i = 0; i < curves.size(); i++) {
        Peak peak = curves.get(i).peak;
        if (peak.isBand() && peak.channel == channel) {
          Band band =
              new Band(
                  lane,
                  curves.get(i),
                  rfStep,
                  unsteadiness[i],
                  Math.max(Double.MIN_NORMAL, compared.get(i).area()),
                  own.isLayerClipped(curves.get(i)));
          if (band.area() > 0 && band.height() > 0) {
            bands.add(band);
          } else if (peak.isManual()) {
            warnings.doubt("Lane " + (index + 1) + " has no peak between the limits given.");
          }
        }
      }
    }
    bands.sort(Comparator.comparingDouble(Band::rf));
    for (int i = 1; i < bands.size(); i++) {
      flagOverlap(bands.get(i - 1), bands.get(i));
      flagOverlap(bands.get(i), bands.get(i - 1));
    }
    if (originGuessed || frontGuessed) {
      bands.forEach(band -> band.flags.add(Flag.RF_GUESSED));
    }

    return bands;
  }

  private static void flagOverlap(Band band, Band neighbour) {
    if (band.resolution(neighbour).orElse(0) < 1
        && neighbour.area() > SLIGHT_NEIGHBOUR * band.area()) {
      band.flags.add(Flag.UNRESOLVED);
    }
  }
}
