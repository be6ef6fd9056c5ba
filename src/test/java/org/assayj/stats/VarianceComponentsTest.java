package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VarianceComponentsTest {
  /**
   * Each cell is its factors' levels, a digit each, and then its values. The RSD is that of lme4's
   * lmer with a random term for each factor and for the cells. The designs are crossed, nested, of
   * three factors with empty cells, and of two with empty cells; all are unbalanced.
   */
  @ParameterizedTest
  @CsvSource({
    "11 99.34 100.26 99.78; 21 98.2 98.93 97.97; 12 99.24 96.98; 22 98.38 98.5 97.77, 1.02757",
    "11 100.4 100.38; 31 100.83 100.69; 42 101.13 100.32 100.37; 52 99.4 100.46; 62 99.8 99.46"
        + " 100.26; 21 99.31, 0.5851272",
    "221 99.61; 321 99.58 100.56; 112 99.36 99.97; 212 98.86 101.05; 312 100.15 98.6; 322 99.92"
        + " 100.16; 111 100.34; 122 98.93; 222 99.18, 0.703978",
    "11 101.79 102.08; 31 98.74 99.71 99.16; 41 99.68 99.79 100.83 100.14; 32 97.46 96.86 99.15; 42"
        + " 100.38 97.71 96.07; 33 99.51 99.22 99.31; 12 97.64 96.7 96.47; 22 98.55 98.94; 13"
        + " 101.26 99.98 100.93, 1.793055"
  })
  void agreesWithLme4(String design, double rsd) {
    List<String[]> cells = Stream.of(design.split("; ")).map(cell -> cell.split(" ", -1)).toList();
    List<Summary> summaries =
        Lists.map(
            cells,
            cell -> Summary.of(Stream.of(cell).skip(1).mapToDouble(Double::parseDouble).toArray()));
    List<List<String>> factors =
        Lists.of(
            cells.get(0)[0].length(), n -> Lists.map(cells, cell -> cell[0].substring(n, n + 1)));
    assertThat(
            100 * new VarianceComponents(summaries, factors).totalSd() / new Anova(summaries).mean)
        .isCloseTo(rsd, withinPercentage(0.01));
  }

  /** In a balanced design whose groups differ, REML is the analysis of variance. */
  @Property(seed = "18", tries = 40)
  void twoNamesForOneFactorAreTheOneWayAnalysis(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int groups,
      @ForAll @IntRange(min = 2, max = 5) int size) {
    Random random = new Random(seed);
    List<Summary> cells =
        Lists.of(
            groups,
            group -> Summary.of(Vectors.of(size, n -> 1e4 + 5 * group + random.nextDouble())));
    Anova anova = new Anova(cells);
    VarianceComponents model =
        new VarianceComponents(
            cells,
            List.of(Lists.of(groups, n -> "day " + n), Lists.of(groups, n -> "analyst " + n)));
    assertThat(model.totalSd()).isCloseTo(anova.totalSd(), withinPercentage(1e-3));
    assertThat(model.totalDf()).isCloseTo(anova.totalDf(), withinPercentage(1e-2));
  }

  @Test
  void replicatesThatDoNotDifferLeaveTheVarianceOfTheDays() {
    List<Summary> cells = Lists.of(3, day -> Summary.of(99 + day, 99 + day));
    assertThat(new VarianceComponents(cells, List.of(List.of("1", "2", "3"))).totalSd())
        .isCloseTo(1, withinPercentage(1e-3));
  }
}
