package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;

/** Finds the peaks of all lanes together, so that a substance is treated alike in each. */
final class BandFinder {
  /** Half the range of the noise, in standard deviations. */
  static final double HALF_NOISE_RANGE = 2.5;

  /** A substance known from other lanes is accepted at this share of the threshold. */
  private static final double KNOWN = 0.6;

  private final List<Densitogram> lanes;
  private final BandSettings settings;
  private final Warnings warnings;
  private final List<Channel> channels;
  private final Map<Channel, Noise> noise;
  private final double rfStep;
  private final double sigma;

  BandFinder(List<Densitogram> lanes, BandSettings settings, Warnings warnings) {
    this.lanes = lanes;
    this.settings = settings;
    this.warnings = warnings;
    List<Channel> present = lanes.get(0).channels();
    Channel only = settings.channel;
    if (only != null && !present.contains(only)) {
      throw InputException.at(
          "channel", "there is no light to measure in " + only + ". Choose among " + present + ".");
    }
    channels = only == null ? present : Collections.singletonList(only);
    rfStep = Vectors.median(lanes.stream().mapToDouble(Densitogram::rfStep).toArray());
    sigma = settings.smoothing / rfStep;
    noise = Noise.of(lanes, channels, sigma);
  }

  List<Lane> lanes(boolean rfGuessed) {
    List<List<Spot>> spots = new ArrayList<>();
    List<List<Crest>> marks = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      List<Crest> crests = new ArrayList<>();
      marks.add(new ArrayList<>());
      for (Channel channel : channels) {
        CrestFinder finder =
            new CrestFinder(lanes.get(i), channel, sigma, noise(channel).withRipple);
        crests.addAll(finder.find(KNOWN * threshold()));
        marks.get(i).addAll(finder.marks);
      }
      spots.add(Spot.gather(i, lanes.get(i), crests));
    }
    settings.limits.forEach(place -> setLimits(spots, place));
    settings.dropped.forEach(place -> requireLane("drop", place));
    List<Substance> substances = substances(spots);
    name(substances);
    List<Map<Channel, Integration>> integrations = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      integrations.add(measure(lanes.get(i), spots.get(i), marks.get(i)));
    }
    substances.forEach(Substance::shareReach);
    integrations.forEach(lane -> lane.values().forEach(Integration::setLimits));
    substances.forEach(substance -> substance.holdWeakSpots(rfStep));
    List<Lane> found = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      found.add(new Lane(i + 1, lanes.get(i), integrate(i, integrations.get(i), rfGuessed)));
    }
    return found;
  }

  /** In standard deviations of the noise. */
  private double threshold() {
    return HALF_NOISE_RANGE * settings.signalToNoise;
  }

  /** Matches the spots across the lanes, and takes out those too faint to count. */
  private List<Substance> substances(List<List<Spot>> spots) {
    // Somewhere on a bare plate, compression alone reaches the threshold.
    boolean bare =
        lanes.get(0).isFromPicture()
            && spots.stream()
                .flatMap(List::stream)
                .allMatch(spot -> spot.strength < 1.6 * threshold());
    List<Substance> substances = new ArrayList<>();
    for (Substance substance : Substance.follow(spots)) {
      Spot model = substance.strongest();
      for (Spot spot : new ArrayList<>(substance.spots)) {
        boolean known = model.strength >= 2 * threshold() && spot.width > 0.3 * model.width;
        if (!spot.isManual() && (bare || (spot.strength < threshold() && !known))) {
          substance.spots.remove(spot);
          spots.get(spot.lane).remove(spot);
        }
      }
      if (!substance.spots.isEmpty()) {
        substances.add(substance);
        Channel channel = substance.bestChannel(channels);
        for (Spot spot : substance.spots) {
          spot.channel = channel;
          spot.substance = substances.size();
        }
      }
    }
    return substances;
  }

  /** Measures a lane's peaks in each channel that it needs. */
  private Map<Channel, Integration> measure(Densitogram lane, List<Spot> spots, List<Crest> marks) {
    Map<Channel, Integration> integrations = new EnumMap<>(Channel.class);
    for (Spot spot : spots) {
      integrations.computeIfAbsent(
          spot.channel, c -> new Integration(lane, c, spots, marks, sigma, noise(c)));
    }
    return integrations;
  }

  private Noise noise(Channel channel) {
    return Objects.requireNonNull(noise.get(channel));
  }

  private Densitogram requireLane(String option, BandSettings.Place place) {
    if (place.lane < 1 || place.lane > lanes.size()) {
      throw InputException.at(
          option, "there is no lane " + place.lane + ". The lanes are 1 to " + lanes.size() + ".");
    }
    return lanes.get(place.lane - 1);
  }

  private void setLimits(List<List<Spot>> spots, BandSettings.Place place) {
    Densitogram lane = requireLane("limits", place);
    int from = Math.min(lane.sampleAtY(place.from), lane.sampleAtY(place.to));
    int to = Math.max(lane.sampleAtY(place.from), lane.sampleAtY(place.to));
    List<Spot> own = spots.get(place.lane - 1);
    if (from < 0
        || to - from < 2
        || own.stream().anyMatch(s -> s.isManual() && s.limits[0] < to && s.limits[1] > from)) {
      throw InputException.at(
          "limits",
          Numbers.rounded(place.from, 6)
              + " to "
              + Numbers.rounded(place.to, 6)
              + " is outside lane "
              + place.lane
              + ", too narrow, or overlaps other limits. Give the Y on either side of one band.");
    }
    List<Spot> inside = Lists.filter(own, s -> s.top >= from && s.top <= to);
    own.removeAll(inside);
    Spot model =
        inside.stream()
            .max(Comparator.comparingDouble(spot -> spot.strength))
            .orElse(new Spot(place.lane - 1, lane, (from + to) / 2, (to - from) / 2.5, 1));
    model.limits = new int[] {from, to};
    own.add(model);
  }

  /** Gives each name to the nearest substance in its window, passing over mere traces. */
  private void name(List<Substance> substances) {
    List<BandName> open = new ArrayList<>(settings.names);
    List<Substance> free = new ArrayList<>(substances);
    while (!open.isEmpty()) {
      BandName next = open.get(0);
      Substance nearest = null;
      double miss = Double.POSITIVE_INFINITY;
      for (BandName name : open) {
        List<Substance> within = Lists.filter(free, s -> s.rf() >= name.from && s.rf() <= name.to);
        double strongest = within.stream().mapToDouble(Substance::strength).max().orElse(0);
        for (Substance substance : within) {
          double distance = Math.abs(substance.rf() - name.rf());
          if (substance.strength() >= 0.1 * strongest && distance < miss) {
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
        for (Spot spot : nearest.spots) {
          spot.name = next.name();
        }
      }
    }
  }

  private List<Band> integrate(
      int index, Map<Channel, Integration> integrations, boolean rfGuessed) {
    Densitogram lane = lanes.get(index);
    List<Band> bands = new ArrayList<>();
    for (Map.Entry<Channel, Integration> entry : integrations.entrySet()) {
      Channel channel = entry.getKey();
      Integration integration = entry.getValue();
      integration.finish(settings.split);
      for (Peak peak : integration.peaks) {
        if (peak.spot.channel == channel && peak.to > peak.from) {
          Band band = new Band(lane, integration, peak, rfStep, noise(channel).deviation);
          if (band.area() > 0 && band.height() > 0) {
            bands.add(band);
          } else if (peak.spot.isManual()) {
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
    if (rfGuessed) {
      bands.forEach(band -> band.flags.add(Flag.RF_GUESSED));
    }
    settings.dropped.stream().filter(p -> p.lane == index + 1).forEach(p -> drop(lane, bands, p));
    return bands;
  }

  private static void flagOverlap(Band band, Band neighbour) {
    if (band.resolution(neighbour).orElse(0) < 1 && neighbour.area() > 0.05 * band.area()) {
      band.flags.add(Flag.UNRESOLVED);
    }
  }

  private void drop(Densitogram lane, List<Band> bands, BandSettings.Place place) {
    double rf = lane.rfAt(lane.sampleAtY(place.from));
    Band nearest =
        bands.stream()
            .filter(band -> band.startRf() <= rf && rf <= band.endRf())
            .min(Comparator.comparingDouble(band -> Math.abs(band.rf() - rf)))
            .orElse(null);
    if (nearest == null) {
      warnings
          .under("drop")
          .doubt(
              "drop: lane "
                  + place.lane
                  + " has no band at "
                  + Numbers.rounded(place.from, 6)
                  + ".");
    } else {
      bands.remove(nearest);
    }
  }
}
