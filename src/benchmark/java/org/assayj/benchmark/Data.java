package org.assayj.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.methods.Methods;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;

/** The simulated spectra that AssayJ and its peers all work on. */
public final class Data {
  static final int POINTS = 2001;
  static final int SPECTRA = 100_000;

  final Axis axis;
  final double[][] standards;
  final double[] known;
  private final double[][] units;
  private final double[][] contents;
  private final Random random = new Random(1);

  /** So many components, in 200 mixed standards. */
  Data(int points, int components) {
    axis = Axis.even(new Range(200, 400), 200.0 / (points - 1));
    units =
        IntStream.range(0, components)
            .mapToObj(
                k ->
                    Vectors.of(
                        points,
                        i ->
                            band(axis.get(i), 205 + k, 10)
                                + band(axis.get(i), 243 + 60.0 * k / components, 14)))
            .toArray(double[][]::new);
    contents = amounts(200);
    standards = measure(contents);
    known = Vectors.of(contents.length, i -> contents[i][0]);
  }

  /** The mixed standards with their sheet, to six decimals as in an instrument's file. */
  Study study() {
    List<Component> components = Lists.of(units.length, k -> new Component("c" + k, ""));
    List<Sample> rows = new ArrayList<>();
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < standards.length; i++) {
      Map<Component, Double> held = new HashMap<>();
      for (int k = 0; k < units.length; k++) {
        held.put(components.get(k), contents[i][k]);
      }
      rows.add(new Sample("s" + i, Role.STANDARD, held, Map.of()));
      spectra.add(
          Spectrum.of(
              "s" + i,
              axis,
              Arrays.stream(standards[i]).map(a -> Math.rint(a * 1e6) / 1e6).toArray(),
              Unit.ABSORBANCE));
    }
    return Study.join(spectra, new SampleSheet(components, rows), new Warnings());
  }

  private static double band(double wavelength, double centre, double width) {
    return 0.05 * Math.exp(-Math.pow((wavelength - centre) / width, 2) / 2);
  }

  double[][] amounts(int count) {
    return Stream.generate(() -> random.doubles(units.length, 4, 20).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  double[][] measure(double[][] amounts) {
    return Arrays.stream(amounts)
        .map(
            row ->
                Arrays.stream(Vectors.combine(row, units))
                    .map(a -> a + 0.0005 * random.nextGaussian())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Five pure standards of each of two components, and ten unknowns. */
  public static Study binary(int points) {
    Data data = new Data(points, 2);
    List<Component> components = List.of(new Component("x", ""), new Component("y", ""));
    double[][] amounts = data.amounts(20);
    List<Sample> rows = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      amounts[i] = new double[2];
      amounts[i][i / 5] = 4 * (1 + i % 5);
      rows.add(
          new Sample(
              "s" + i, Role.STANDARD, Map.of(components.get(i / 5), amounts[i][i / 5]), Map.of()));
    }
    double[][] measured = data.measure(amounts);
    return Study.join(
        IntStream.range(0, 20)
            .mapToObj(i -> Spectrum.of("s" + i, data.axis, measured[i], Unit.ABSORBANCE))
            .toList(),
        new SampleSheet(components, rows),
        new Warnings());
  }

  /** A method that reads every point. */
  static CalibratedMethod method(int points) {
    return Assay.calibrate(
            Methods.named("Classical Least Squares"),
            binary(points),
            Settings.NONE.with(Setting.RANGE, 200, 400),
            new Warnings())
        .method();
  }

  /** The block of spectra that is repeated to make up a large set. */
  static double[][] samples() {
    Data data = new Data(POINTS, 2);
    return data.measure(data.amounts(1000));
  }

  static void write(Path file, double[]... rows) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * rows.length * rows[0].length)
            .order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
    Files.write(file, bytes.array());
  }
}
