package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.junit.jupiter.api.Test;

/**
 * Measured sets whose standards are mixtures, with scatter and backgrounds that Beer's law leaves
 * out.
 */
class MixedStandardsTest {
  private static Study study(String set, UnaryOperator<Sample> change) {
    Path folder = SharedData.path("mixed-standards/" + set);
    SampleSheet sheet = SheetFiles.read(folder.resolve("samples.csv"), new Warnings());
    Study study =
        Study.join(
            SpectraFiles.read(folder.resolve("spectra.csv"), new Warnings()),
            new SampleSheet(sheet.components(), Lists.map(sheet.samples(), change)),
            new Warnings());
    // These tablets are measured in transmission, and absorb up to 6.4.
    return set.startsWith("shootout") ? study.withCeiling(10) : study;
  }

  @Test
  void resolveMixtureBeatsThePeersAndPlsGivesEveryComponent() {
    Map<String, Map<String, Double>> peers = new LinkedHashMap<>();
    for (Map<String, String> row : SharedData.rows("mixed-standards/baselines.tsv")) {
      if (row.get("method").matches("CLS|PLS")) {
        peers
            .computeIfAbsent(row.get("set"), set -> new HashMap<>())
            .merge(row.get("component"), Double.parseDouble(row.get("RSE%")), Math::min);
      }
    }
    List<Double> ratios = new ArrayList<>();
    List<Result> all = new ArrayList<>();
    peers.forEach(
        (set, own) -> {
          Standards standards = Standards.of(study(set, sample -> sample));
          Ranking ranking = Methods.rank(standards, standards.components(), Progress.NONE);
          assertThat(ranking.entries())
              .filteredOn(entry -> entry.method().equals("Partial Least Squares"))
              .hasSize(own.size())
              .allMatch(entry -> entry.calibration().isPresent());
          List<Result> results =
              Lists.filter(
                  ranking.best(new Warnings()).results(),
                  result -> result.sample().role() == Role.VALIDATION);
          all.addAll(results);
          own.forEach(
              (component, peer) ->
                  ratios.add(
                      Result.recoveryOf(
                                  Lists.filter(
                                      results,
                                      result -> result.component().name().equals(component)))
                              .rse()
                              .orElseThrow()
                          / peer));
        });
    // Mixed standards are what PLS is made for, so a smaller gain is asked for than with pure ones.
    assertThat(ratios).hasSize(20).allMatch(ratio -> ratio <= 2.5);
    assertThat(StatUtils.geometricMean(ratios.stream().mapToDouble(ratio -> ratio).toArray()))
        .isLessThanOrEqualTo(0.85);
    assertThat(
            all.stream()
                .filter(result -> result.found().isPresent() && Mixtures.covers(result))
                .count())
        .isGreaterThanOrEqualTo(all.size() * 9 / 10);
  }

  @Test
  void componentsThatDoNotAddUpGetNoValueFromPureStandards() {
    Warnings warnings = new Warnings();
    Study pure =
        study(
            "maurice-vanadium-v4-v5",
            sample ->
                new Sample(
                    sample.name(),
                    sample.name().matches(".*_(000|100)") ? Role.STANDARD : Role.UNKNOWN,
                    sample.stated(),
                    Map.of()));
    assertThat(Methods.resolve(pure, warnings).results())
        .allMatch(result -> result.uncertainty().orElse(0) < 3);
    assertThat(warnings.list())
        .anyMatch(text -> text.contains("do not add up") && text.contains("mixed standards"));
  }
}
