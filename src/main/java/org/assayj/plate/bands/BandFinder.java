package org.assayj.plate.bands;

import java.util.ArrayList;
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
import org.assayj.plate.grid.K;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;

/** Finds the peaks of all lanes together, so that a substance is treated alike in each. */
final class BandFinder {
  /** Half the range of the noise, in standard deviations. */
  static final double HALF_NOISE_RANGE = 2.5;

  /** A substance known from other lanes is accepted at this share of the threshold. */
  private static final double KNOWN = 0.6;

  /** A band may lie this far, in Rf, beyond an origin or front that was given. */
  private static final double BEYOND = 0.02;

  private final List<LanePeaks> lanes;
  private final BandSettings settings;
  private final Warnings warnings;
  private final List<Channel> channels;
  private final double rfStep;

  BandFinder(List<Densitogram> traces, BandSettings settings, Warnings warnings) {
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
    Map<Channel, Noise> noise = Noise.of(traces, channels, sigma);
    lanes =
        IntStream.range(0, traces.size())
            .parallel()
            .mapToObj(
                i ->
                    new LanePeaks(
                        i, traces.get(i), noise, sigma, PeakFinder.DAWNING * K.v("known",KNOWN) * threshold()))
            .collect(Collectors.toList());
  }

  /**
   * A guessed origin or front is no reason to leave out a band, so only given ones bound the run.
   */
  List<Lane> lanes(boolean originGuessed, boolean frontGuessed) { Crossings.mark(lanes);
    for (LanePeaks lane : lanes) {
      lane.peaks.forEach(
          peak ->
              peak.isMark |=
                  (!originGuessed && peak.rf < -BEYOND) || (!frontGuessed && peak.rf > 1 + BEYOND));
    }
    settings.limits.forEach(this::setLimits);
    settings.dropped.forEach(place -> requireLane("drop", place));
    List<Substance> substances = substances();
    name(substances);
    Channel common =
        Collections.max(
            channels,
            Comparator.comparingDouble(
                channel ->
                    (channel == Channel.GREY ? K.v("grey",1) : 1)
                        * substances.stream().mapToDouble(one -> one.merit(channel, lanes)).sum()));
    for (int i = 0; i < substances.size(); i++) {
      Channel channel = substances.get(i).bestChannel(common, lanes);
      for (Peak peak : substances.get(i).peaks) {
        peak.channel = channel;
        peak.substance = i + 1;
      }
    }
    double[] sums = {1e-9, 1e-8};
substances.forEach(one -> one.peaks.forEach(peak -> Vectors.addTo(sums, peak.strength, new double[] {1, peak.width})));
lanes.parallelStream().forEach(lane -> lane.prepare(sums[1] / sums[0]));
for (int round = 0; round < K.v("rounds", 2); round++) {
      lanes.parallelStream().forEach(LanePeaks::measureSpreads);
      substances.forEach(Substance::shareSpreads);
    }
    if (System.getProperty("d")!=null) for (Peak p : lanes.get(Integer.getInteger("d")-1).peaks) System.out.printf("  y %.0f w %.0f z %.1f pres %.2f %s %s sp %.0f %.0f sub %d %s%n",Profiles.at(lanes.get(p.lane).densitogram.y,p.top),p.width,p.strength,p.presence,p.isMark?"MARK":"",p.channel,p.spread[0],p.spread[1],p.substance,p.dbg);
List<Lane> found = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      found.add(
          new Lane(
              i + 1,
              lanes.get(i).densitogram,
              integrate(i, common, originGuessed || frontGuessed)));
    }
    return found;
  }

  /** In standard deviations of the noise. */
  private double threshold() {
    return HALF_NOISE_RANGE * settings.signalToNoise;
  }

  /** Matches the peaks across the lanes, and lets those too faint to count fade out. */
  private List<Substance> substances() {
    List<List<Peak>> likely =
        Lists.map(
            lanes,
            lane ->
                Lists.filter(
                    lane.peaks, peak -> !peak.isMark && peak.presence >= K.v("prom",0.5) && (peak.isManual() || peak.strength >= K.v("known",KNOWN) * threshold())));
    List<Substance> substances = Substance.follow(likely);
    Set<Peak> faint = new HashSet<>();
    lanes.forEach(lane -> faint.addAll(Lists.filter(lane.peaks, peak -> !peak.isManual())));
    for (Substance substance : substances) {
      Peak model = substance.strongest();
      substance.peaks.removeIf(
          peak ->
              !peak.isManual()
                  && peak.strength < threshold()
                  && !(model.strength >= 2 * threshold() && peak.width > 0.3 * model.width));
      if (Lists.filter(substance.peaks, Peak::isBand).size() < K.v("wit",2)) { substance.peaks.removeIf(peak -> !peak.isBand()); }
substance.peaks.forEach(peak -> peak.presence = 1);
substance.peaks.forEach(faint::remove);
    }
    faint.forEach(
        peak ->
            peak.presence *=
                Math.min(
                    0.999,
                    Profiles.ramp(
                        peak.strength / threshold(),
                        PeakFinder.DAWNING * K.v("known",KNOWN),
                        K.v("known",KNOWN))));
    substances.removeIf(substance -> substance.peaks.isEmpty());
    substances.sort(Comparator.comparingDouble(Substance::rf));
    return substances;
  }

  private LanePeaks requireLane(String option, BandSettings.Place place) {
    if (place.lane < 1 || place.lane > lanes.size()) {
      throw InputException.at(
          option, "there is no lane " + place.lane + ". The lanes are 1 to " + lanes.size() + ".");
    }
    return lanes.get(place.lane - 1);
  }

  private void setLimits(BandSettings.Place place) {
    List<Peak> own = requireLane("limits", place).peaks;
    Densitogram lane = lanes.get(place.lane - 1).densitogram;
    int from = Math.min(lane.sampleAtY(place.from), lane.sampleAtY(place.to));
    int to = Math.max(lane.sampleAtY(place.from), lane.sampleAtY(place.to));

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
    List<Peak> inside = Lists.filter(own, peak -> peak.top >= from && peak.top <= to);
    own.removeAll(inside);
    Peak model =
        inside.stream()
            .max(Comparator.comparingDouble(peak -> peak.strength))
            .orElse(
                new Peak(
                    place.lane - 1,
                    lane,
                    channels.get(0),
                    (from + to) / 2.0,
                    (to - from) / 2.5,
                    1));
    model.limits = new int[] {from, to};
    model.presence = 1;
    model.isMark = false;
    own.add(model);
    own.sort(Comparator.comparingDouble(peak -> peak.top));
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
        for (Peak peak : nearest.peaks) {
          peak.name = next.name();
        }
      }
    }
  }

  private List<Band> integrate(int index, Channel common, boolean rfGuessed) {
    LanePeaks own = lanes.get(index);
    Densitogram lane = own.densitogram;
    List<Band> bands = new ArrayList<>();
    List<PeakCurve> compared = own.curves(common, settings.split);
    for (Channel channel : Lists.distinct(own.bands(), peak -> peak.channel)) {
      List<PeakCurve> curves = channel == common ? compared : own.curves(channel, settings.split);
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
                  Math.max(Double.MIN_NORMAL, compared.get(i).area()));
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
