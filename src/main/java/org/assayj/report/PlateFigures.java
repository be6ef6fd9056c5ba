package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.plate.amounts.BandCalibration;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Densitogram;
import org.assayj.plate.bands.Lane;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.Vectors;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The plots of a plate. */
@Internal
public final class PlateFigures {
  /** How far beyond origin and front a densitogram is shown, in Rf. */
  private static final double MARGIN = 0.04;

  /**
   * This quantile of a lane's signal is taken for its bare layer, and drawn at the lane's number.
   */
  private static final double GROUND = 0.1;

  private static final String MIX = "all three";

  private PlateFigures() {}

  /** The lanes stacked, and then each by itself. */
  public static List<Figure> all(Chromatogram plate) {
    List<Figure> figures = new ArrayList<>();
    figures.add(stacked(plate));
    plate.lanes().forEach(lane -> figures.add(densitogram(plate, lane)));
    return figures;
  }

  /** One lane, with baselines and shaded peaks. */
  public static Figure densitogram(Chromatogram plate, Lane lane) {
    Densitogram trace = lane.densitogram();
    String header = trace.name().isEmpty() ? "" : " (" + trace.name() + ")";
    List<Channel> channels = drawn(lane);
    boolean several = channels.size() > 1;
    boolean coloured = !several && channels.get(0) != Channel.GREY;
    Figure.Builder figure =
        Figure.builder(
            plate.source() + ": lane " + lane.number() + header,
            "Rf",
            plate.signalName() + (coloured ? ", " + channels.get(0) + " channel" : ""));
    figure
        .colour(Channel.BLUE.toString(), Palette.BLUE)
        .colour(Channel.RED.toString(), Palette.RED)
        .colour(Channel.GREEN.toString(), Palette.GREEN)
        .colour(MIX, Palette.BLACK);
    for (Channel channel : channels) {
      String name = !several ? "" : channel == Channel.GREY ? MIX : channel.toString();
      figure.add(
          name, Figure.Style.LINE, shown(trace, trace.rf()), shown(trace, trace.signal(channel)));
      for (Band band : lane.bands()) {
        if (band.channel() == channel) {
          double[] rf = band.outlineRf();
          figure.add(
              name, Figure.Style.SHADED, around(rf, rf), around(band.outline(), band.baseline()));
          figure.add(name, Figure.Style.DASHED, rf, band.baseline());
        }
      }
    }
    lane.bands().forEach(band -> figure.mark(band.rf(), band.label()));
    figure.working = true;
    return figure.build();
  }

  /** The bands' one channel, or else all three colours. */
  private static List<Channel> drawn(Lane lane) {
    List<Channel> used = Lists.distinct(lane.bands(), Band::channel);
    List<Channel> present = lane.densitogram().channels();
    if (used.size() < 2) {
      return Collections.singletonList(last(used.isEmpty() ? present : used));
    }
    return Stream.of(Channel.BLUE, Channel.RED, Channel.GREEN, Channel.GREY)
        .filter(one -> one == Channel.GREY ? used.contains(one) : present.contains(one))
        .collect(Collectors.toList());
  }

  /** All lanes on one scale, each at the height of its number. */
  public static Figure stacked(Chromatogram plate) {
    List<double[]> signals = new ArrayList<>();
    double range = Double.MIN_NORMAL;
    Channel channel = mainChannel(plate);
    for (Lane lane : plate.lanes()) {
      double[] signal = shown(lane.densitogram(), lane.densitogram().signal(channel));
      double ground = signal.length == 0 ? 0 : Vectors.quantile(signal, GROUND);
      Arrays.setAll(signal, i -> signal[i] - ground);
      signals.add(signal);
      range = Math.max(range, Arrays.stream(signal).max().orElse(0));
    }
    Figure.Builder figure =
        Figure.builder(
                plate.source() + ": all lanes",
                "Rf",
                "Lane" + (channel == Channel.GREY ? "" : ", " + channel + " channel"))
            .countY(signals.size());
    // The tallest peak spans about one lane where there are few, and up to two and a half where
    // there are many.
    double gain = Math.min(2.5, 0.9 + 0.12 * signals.size()) / range;
    for (Lane lane : plate.lanes()) {
      double[] raised =
          Arrays.stream(signals.get(lane.number() - 1))
              .map(v -> lane.number() + gain * v)
              .toArray();
      String name = "lane " + lane.number();
      figure.addSample(
          "",
          Figure.Style.LINE,
          name,
          name,
          shown(lane.densitogram(), lane.densitogram().rf()),
          () -> raised);
    }
    Map<String, Double> named =
        plate.lanes().stream()
            .flatMap(lane -> lane.bands().stream())
            .filter(band -> !band.name().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Band::name, TreeMap::new, Collectors.averagingDouble(Band::rf)));
    named.forEach((name, rf) -> figure.mark(rf, name));
    return figure.build();
  }

  /** The one channel of all bands, or else the mix. */
  private static Channel mainChannel(Chromatogram plate) {
    List<Channel> used =
        plate.lanes().stream()
            .flatMap(lane -> lane.bands().stream())
            .map(Band::channel)
            .distinct()
            .collect(Collectors.toList());
    return last(used.size() == 1 ? used : plate.lanes().get(0).densitogram().channels());
  }

  private static Channel last(List<Channel> channels) {
    return channels.get(channels.size() - 1);
  }

  private static double[] shown(Densitogram trace, double[] values) {
    double[] rf = trace.rf();
    return IntStream.range(0, rf.length)
        .filter(i -> rf[i] >= -MARGIN && rf[i] <= 1 + MARGIN)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  private static double[] around(double[] there, double[] back) {
    return Vectors.of(
        2 * there.length, i -> i < there.length ? there[i] : back[2 * there.length - 1 - i]);
  }

  /** The standards, their curve, and the other lanes where they were read off it. */
  public static Figure calibration(Quantification amounts, BandCalibration calibration) {
    CalibrationCurve curve = calibration.curve();
    double lowest = StatUtils.min(curve.x());
    double highest = StatUtils.max(curve.x());
    double[] x =
        IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> lowest + i * (highest - lowest) / 100)
            .toArray();
    Figure.Builder figure =
        Figure.builder(
                calibration.chromatogram().source()
                    + ": calibration of "
                    + calibration.component().name(),
                calibration.component().header(),
                calibration.chromatogram().signalName() + ", peak " + calibration.response())
            .add("standards", Figure.Style.POINTS, curve.x(), curve.y())
            .add(
                curve.model().toString(),
                Figure.Style.LINE,
                x,
                Arrays.stream(x).map(curve::at).toArray());
    double[] found =
        amounts.results().stream()
            .filter(result -> result.component().equals(calibration.component()))
            .filter(result -> result.sample().role() != Role.STANDARD && result.found().isPresent())
            .filter(result -> !result.sample().isExcluded())
            .map(Result::found)
            .mapToDouble(amount -> amount.getAsDouble())
            .toArray();
    if (found.length > 0) {
      figure.add(
          "samples", Figure.Style.POINTS, found, Arrays.stream(found).map(curve::at).toArray());
    }
    return figure.build();
  }
}
