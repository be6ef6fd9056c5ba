package org.assayj;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.instrument.InstrumentFormats;
import org.assayj.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one name matcher and the one number parser. */
class NamesAndNumbersTest {
  private static NameIndex<String> index(String names) {
    return new NameIndex<>(List.of(names.split(";")), name -> name);
  }

  @ParameterizedTest
  @CsvSource({
    "blank.H2O;blank.MeOH, blank.MeOH, blank.MeOH",
    "blank.H2O;blank, blank.MeOH,",
    "QC.low;QC.mid, QC,",
    "Blank;blank, blank, blank",
    "a.csv;a, A, a",
    "x1, X1.CSV, x1",
    "x1.spc;x2.spc, ' x1 ', x1.spc",
    "PAR 2.5;PAR 2, par  2.5, PAR 2.5"
  })
  void theClosestMatchWins(String names, String typed, String found) {
    assertThat(index(names).find("with", typed)).isEqualTo(Optional.ofNullable(found));
  }

  @ParameterizedTest
  @CsvSource({"a.csv;a.spc, a", "Blank;blank, BLANK", "a;a, a"})
  void twoThatFitEquallyWellAreRefused(String names, String typed) {
    assertThatThrownBy(() -> index(names).find("with", typed))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.problem().option).isEqualTo("with"))
        .hasMessageContaining("equally well");
  }

  @Property(seed = "14", tries = 200)
  void everyNameFindsItself(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> parts = List.of("QC", "qc", ".low", ".csv", ".H2O", " 1", ".5", "_a");
    List<String> names =
        Stream.generate(
                () -> "s" + random.ints(3, 0, parts.size()).mapToObj(parts::get).collect(joining()))
            .limit(20)
            .distinct()
            .toList();
    NameIndex<String> index = new NameIndex<>(names, name -> name);
    names.forEach(name -> assertThat(index.all(name)).containsExactly(name));
  }

  @Test
  void theEndingOfEveryInstrumentsFilesIsKnownForOne() {
    String letters = " abcdefghijklmnopqrstuvwxyz";
    List<String> endings =
        IntStream.range(0, 27 * 27 * 27)
            .mapToObj(
                n ->
                    (""
                            + letters.charAt(n / 729)
                            + letters.charAt(n / 27 % 27)
                            + letters.charAt(n % 27))
                        .trim())
            .filter(InstrumentFormats::hasExtension)
            .toList();
    assertThat(endings)
        .contains("spc")
        .allMatch(ending -> Names.withoutExtension("a." + ending).equals("a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"10³", "10⁻³", "1½", "5₂", "②", "2.5¹", "1,000,000", "1 000", "5 %", "1e999"})
  void whatIsNotOneNumberIsNotReadAsAnother(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
    assertThatThrownBy(() -> Numbers.require("dilution", text)).hasMessageContaining(text);
  }

  @Property(seed = "14", tries = 300)
  void aNumberReadsBackAloneAndInATable(@ForAll long seed, @ForAll boolean comma) {
    Random random = new Random(seed);
    double value =
        Numbers.significant(
            random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12), 1 + random.nextInt(16));
    String text = Numbers.exact(value).replace('.', comma ? ',' : '.');
    assertThat(Numbers.parse(text)).hasValue(value);
    assertThat(CellGrid.parse("t", "a\tb\n" + text + (comma ? "\t0,5\n" : "\t0.5\n")).number(1, 0))
        .isEqualTo(value);
  }

  @Property(seed = "14", tries = 200)
  void theMedianIsThatOfCommonsMath(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.ints(1 + random.nextInt(30), 0, 12).asDoubleStream().toArray();
    assertThat(Vectors.median(values))
        .isEqualTo(new org.apache.commons.math3.stat.descriptive.rank.Median().evaluate(values));
  }
}
