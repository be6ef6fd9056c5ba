package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Progress;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.resolve.methods.Methods;
import org.assayj.stats.Recovery;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.junit.jupiter.api.Test;

/** Automatic method development on measured mixtures. It prints the figures of the manual. */
class MeasuredAccuracyTest {
  private static Study study(String set, UnaryOperator<SampleSheet> change) {
    Path folder = SharedData.path("mixtures/" + set);
    return Study.join(
        SpectraFiles.read(folder.resolve("spectra.csv"), new Warnings()),
        change.apply(SheetFiles.read(folder.resolve("samples.csv"), new Warnings())),
        new Warnings());
  }

  private static List<Result> validation(Assay assay, String component) {
    return assay.results().stream()
        .filter(r -> r.sample().role() == Role.VALIDATION && r.component().name().equals(component))
        .toList();
  }

  @Test
  void resolveMixtureBeatsTheBestOfClsAndPls() {
    Map<List<String>, Double> peers = new LinkedHashMap<>();
    for (Map<String, String> row : SharedData.rows("mixtures/baselines.tsv")) {
      if (!row.get("set").contains(":")
          && !row.get("method").contains("+")
          && !row.get("component").equals("herb")) {
        peers.merge(
            List.of(row.get("set"), row.get("component")),
            Double.parseDouble(row.get("RSE%")),
            Math::min);
      }
    }
    Map<String, Assay> assays = new HashMap<>();
    List<Double> ratios = new ArrayList<>();
    List<Result> all = new ArrayList<>();
    peers.forEach(
        (key, peer) -> {
          List<Result> results =
              validation(
                  assays.computeIfAbsent(
                      key.get(0),
                      set -> Methods.resolve(study(set, sheet -> sheet), new Warnings())),
                  key.get(1));
          double rse = Result.recoveryOf(results).rse().getAsDouble();
          ratios.add(rse / peer);
          all.addAll(results);
          System.out.printf(
              Locale.ROOT,
              "%-48s %-26s RSE %.2f, peer %.2f, ratio %.2f, covered %d and unexplained %d of %d%n",
              key,
              results.get(0).method(),
              rse,
              peer,
              rse / peer,
              results.stream().filter(Mixtures::covers).count(),
              results.stream().filter(r -> r.flags().contains(Flag.UNEXPLAINED)).count(),
              results.size());
        });
    double mean = StatUtils.geometricMean(ratios.stream().mapToDouble(r -> r).toArray());
    double coverage = 100.0 * all.stream().filter(Mixtures::covers).count() / all.size();
    System.out.printf(
        Locale.ROOT,
        "Geometric mean %.3f; intervals cover %.1f %% of %d%n",
        mean,
        coverage,
        all.size());
    // To be worth using in place of CLS or PLS, it must cut their error by about a quarter, and
    // never be far worse.
    assertThat(ratios).hasSize(13).allMatch(ratio -> ratio <= 1.5);
    assertThat(mean).isLessThanOrEqualTo(0.76);
    assertThat(coverage).isGreaterThanOrEqualTo(90);
  }

  @Test
  void automaticSettingsAreAsGoodAsThoseChosenByEye() {
    Standards dyes = Standards.of(study("sarabia-e102-e110", sheet -> sheet));
    Map<List<String>, List<Map<String, String>>> cases =
        SharedData.rows("reference/method-results.csv").stream()
            .filter(row -> row.get("set").startsWith("sarabia"))
            .collect(
                Collectors.groupingBy(row -> List.of(row.get("command"), row.get("component"))));
    Map<String, List<Double>> ratios = new TreeMap<>();
    cases.forEach(
        (key, rows) -> {
          double byEye =
              new Recovery(
                      rows.stream()
                          .mapToDouble(row -> Double.parseDouble(row.get("found")))
                          .toArray(),
                      rows.stream()
                          .mapToDouble(row -> Double.parseDouble(row.get("known")))
                          .toArray())
                  .rse()
                  .getAsDouble();
          Assay assay =
              Assay.calibrate(
                  Methods.named(key.get(0)),
                  dyes,
                  Settings.NONE.with(Setting.ANALYTE, key.get(1)),
                  new Warnings(),
                  Progress.NONE);
          ratios
              .computeIfAbsent(key.get(0), method -> new ArrayList<>())
              .add(Result.recoveryOf(validation(assay, key.get(1))).rse().getAsDouble() / byEye);
        });
    double[] byMethod =
        ratios.values().stream()
            .mapToDouble(some -> some.stream().mapToDouble(r -> r).average().orElseThrow())
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "Automatic over chosen settings, %d methods: median %.2f, worst %.2f%n",
        byMethod.length,
        Vectors.median(byMethod),
        StatUtils.max(byMethod));
    assertThat(Vectors.median(byMethod)).isLessThanOrEqualTo(1.25);
  }

  @Test
  void metalsThatWereNotCalibratedAreFlagged() {
    Study study =
        study(
            "harvey-cu-co-cr-ni",
            sheet ->
                new SampleSheet(
                    sheet.components().subList(0, 2),
                    sheet.samples().stream().filter(s -> s.name().matches("c[uo]_std.")).toList()));
    Map<Boolean, List<Result>> mixtures =
        Methods.resolve(study, new Warnings()).results().stream()
            .filter(r -> r.sample().name().contains("mix") && r.component().name().equals("Cu"))
            .collect(Collectors.partitioningBy(r -> r.sample().name().startsWith("cuco_")));
    long foreign =
        mixtures.get(false).stream().filter(r -> r.flags().contains(Flag.UNEXPLAINED)).count();
    long clean =
        mixtures.get(true).stream().filter(r -> r.flags().contains(Flag.UNEXPLAINED)).count();
    System.out.printf(
        "Flagged: %d of %d with Cr or Ni, %d of %d without%n",
        foreign, mixtures.get(false).size(), clean, mixtures.get(true).size());
    assertThat(foreign).isGreaterThanOrEqualTo(50);
    assertThat(clean).isLessThanOrEqualTo(1);
  }
}
