package org.assayj.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;

/** Finds the exports of an instrument's own files, so that no scan is counted twice. */
final class ExportedCopies {
  /** A name that more files share is the software's default, and tells nothing. */
  private static final int MOST_CANDIDATES = 200;

  /** An export may round its wavelengths to 0.1 nm, which moves them by up to half of that. */
  private static final double ROUNDED_NM = 0.06;

  /**
   * An export may keep only six significant digits, which changes a value by less than this share.
   */
  private static final double ROUNDED_SHARE = 1e-5;

  private ExportedCopies() {}

  /**
   * Removes each exported spectrum that shares a name or file name, and its values, with a binary
   * one.
   */
  static void drop(List<FileSpectra> files, Warnings warnings) {
    Map<String, List<Spectrum>> originals = new HashMap<>();
    files.stream()
        .filter(file -> file.binary)
        .flatMap(file -> file.spectra.stream())
        .forEach(
            s ->
                keys(s)
                    .forEach(key -> originals.computeIfAbsent(key, k -> new ArrayList<>()).add(s)));
    List<String> dropped = new ArrayList<>();
    for (FileSpectra file : files) {
      if (!file.binary
          && !originals.isEmpty()
          && file.spectra.removeIf(s -> hasOriginal(s, originals))) {
        dropped.add(file.spectra.isEmpty() ? file.source : "part of " + file.source);
      }
    }
    if (!dropped.isEmpty()) {
      warnings.leftOut(
          "Skipped: "
              + String.join(", ", dropped)
              + ", exported from the instrument's own files, which were read instead.");
    }
  }

  /** Hitachi's exports end in ".UDS.TXT". */
  private static Stream<String> keys(Spectrum spectrum) {
    String file = InputFiles.stem(spectrum.detail(Spectrum.FILE));
    return Stream.of(file, Names.ofFile(file), spectrum.name()).map(Names::key).distinct();
  }

  private static boolean hasOriginal(Spectrum export, Map<String, List<Spectrum>> originals) {
    double rounding = rounding(export.values());
    return keys(export)
        .flatMap(
            key ->
                originals.getOrDefault(key, Collections.emptyList()).stream()
                    .limit(MOST_CANDIDATES))
        .anyMatch(original -> agree(original, export, rounding));
  }

  /**
   * Just over half a unit of the last decimal that an export kept, from the second to the sixth.
   */
  private static double rounding(double[] values) {
    for (double scale = 100; scale < 1e7; scale *= 10) {
      double by = scale;
      if (Arrays.stream(values).noneMatch(v -> Math.abs(v * by - Math.rint(v * by)) > 1e-6)) {
        return 0.51 / scale;
      }
    }
    return 1e-7;
  }

  private static boolean agree(Spectrum original, Spectrum export, double rounding) {
    Axis axis = export.axis();
    Axis whole = original.axis();
    if (axis.get(0) < whole.get(0) - ROUNDED_NM
        || axis.get(axis.size() - 1) > whole.get(whole.size() - 1) + ROUNDED_NM) {
      return false;
    }
    // Wavelengths are rounded too, so equal counts are compared point by point.
    double[] stored = original.values();
    double[] values = export.values();
    return IntStream.range(0, values.length)
        .noneMatch(
            i -> {
              double nm =
                  Math.max(whole.get(0), Math.min(whole.get(whole.size() - 1), axis.get(i)));
              double value = stored.length == values.length ? stored[i] : original.at(nm);
              return Math.abs(value - values[i]) > rounding + ROUNDED_SHARE * Math.abs(value);
            });
  }
}
