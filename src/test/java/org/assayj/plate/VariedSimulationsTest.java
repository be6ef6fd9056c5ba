package org.assayj.plate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.assayj.Warnings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Simulated plates from seeds that no default was chosen on. They guard against tuning to the real
 * pictures.
 */
@Tag("slow")
class VariedSimulationsTest {
  private static final int FIRST_SEED = 3000;

  private static <T> List<T> each(int count, LongFunction<T> trial) {
    return LongStream.range(FIRST_SEED, FIRST_SEED + count).parallel().mapToObj(trial).toList();
  }

  private static Optional<PlateAnalysis> analyze(VariedPlate plate) {
    return Labelled.analyze(plate.picture(), new Warnings());
  }

  private record Trial(VariedPlate truth, PlateAnalysis found) {
    boolean lanesAreRight() {
      return found.tracks().size() == truth.lanes()
          && truth.zones().stream()
              .allMatch(
                  zone ->
                      Math.abs(found.tracks().get(zone.lane()).xAt(zone.y()) - zone.x())
                          < truth.spacing() / 4);
    }

    long bandsAt(VariedPlate.Zone zone) {
      return found.chromatogram().lanes().get(zone.lane()).bands().stream()
          .filter(band -> Math.abs(band.y() - zone.y()) < Math.max(3, 0.6 * zone.thickness()))
          .count();
    }

    @Override
    public String toString() {
      return truth.toString();
    }
  }

  @Test
  void lanesAndClearBandsAreFound() {
    List<Trial> trials =
        each(
            24,
            seed -> new Trial(VariedPlate.of(seed), analyze(VariedPlate.of(seed)).orElseThrow()));
    assertThat(trials)
        .filteredOn(trial -> !trial.lanesAreRight())
        .hasSizeLessThan(2)
        .allMatch(trial -> Labelled.isDoubted(trial.found));
    assertThat(trials).filteredOn(trial -> Labelled.isDoubted(trial.found)).hasSizeLessThan(5);
    List<Long> matches =
        trials.stream()
            .filter(Trial::lanesAreRight)
            .flatMap(
                trial ->
                    trial.truth.zones().stream()
                        .filter(VariedPlate.Zone::clear)
                        .map(trial::bandsAt))
            .toList();
    assertThat(matches)
        .hasSizeGreaterThan(300)
        .filteredOn(count -> count != 1)
        .hasSizeLessThan(matches.size() * 3 / 100);
  }

  @Test
  void whatIsNoUprightPlateWithBandsNeverPassesUndoubted() {
    for (LongFunction<VariedPlate> kind :
        List.<LongFunction<VariedPlate>>of(
            VariedPlate::blank, VariedPlate::sideways, VariedPlate::several)) {
      assertThat(each(4, kind))
          .allMatch(plate -> analyze(plate).map(Labelled::isDoubted).orElse(true));
    }
  }
}
