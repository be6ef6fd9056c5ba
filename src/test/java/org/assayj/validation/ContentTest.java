package org.assayj.validation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.stats.Anova;
import org.assayj.stats.Difference;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentTest {
  private static List<Content> contents(
      String unit, String header, String dilution, Warnings warnings) {
    Sample sample =
        new Sample(
            "tablet",
            Role.UNKNOWN,
            Map.of(),
            Map.of("dilution", dilution, Names.key(header), "50"));
    return Content.of(
        List.of(
            new Result(
                sample,
                new Component("Fe(III)", unit),
                "UV",
                OptionalDouble.of(10),
                OptionalDouble.of(0.1),
                Set.of())),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "µg/mL, label claim (mg), 5000",
    "mg/L, Label claim Fe(III) (mg), 5000",
    "ppm, label claim (mg/tablet), 5000",
    "µg mL-1, label claim [mcg], 5",
    "ug/ml, label claim of Fe(III) (mg/5 mL), 1000",
    "µg/mL, label claim (mg/L), 5",
    "ng/band, label claim (µg), 5000",
    "mg/100 mL, label claim (g), 500000",
    "mg/litre, label claim (mg), 5000",
    "mM, label claim (mM), 5",
    "µg/mL, label claim (mg), '100 mL, 5 to 50, 5 to 25'",
    "µg/mL, label claim (mg/5 mL), '5 mL to 100 mL; 2 to 100'",
    "µg/band, label claim (mg), '25 mL, 5 µL applied'",
    "µg/band, label claim (mg/5 mL), '5 mL to 25 mL, 5 µL applied'"
  })
  void unitsAreConverted(String unit, String header, String dilution) {
    Warnings warnings = new Warnings();
    Content content = contents(unit, header, dilution, warnings).get(0);
    assertThat(content.percent()).isCloseTo(100, within(1e-9));
    assertThat(content.uncertainty()).isCloseTo(0.5, within(1e-9));
    assertThat(warnings.list()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "mM, label claim (mg), 5, is found in mM",
    "µg/mL, label claim (mg/g), 5, claimed in mg/g",
    "µg/mL, label claim (mg), 1:100, 1:100",
    "µg/mL, label claim (mg), 10³, 10³",
    "µg/mL, label claim (mg), 0, has 0",
    "µg/mL, label claim (mg), 5 to 50, made up to",
    "µg/mL, label claim (mg/5 mL), 100 mL; 5 to 50, how much of the liquid",
    "µg/band, label claim (mg), 100 mL, lacks the volume on the plate",
    "µg/mL, label claim (mg), 100 mL; 5 µL applied, does not depend on"
  })
  void whatCannotBeWorkedOutGivesNoNumber(
      String unit, String header, String dilution, String warning) {
    Warnings warnings = new Warnings();
    assertThat(contents(unit, header, dilution, warnings)).isEmpty();
    assertThat(warnings.list().toString()).contains(warning);
  }

  @Test
  void validationKnowsOnlyStatisticsAndResults() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.assayj\\.(?!stats|study|validation)\\w+\\..*")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.assayj.validation"));
  }

  @Property(seed = "7", tries = 50)
  void theAnovaOfTwoGroupsIsThePooledTSquared(@ForAll long seed) {
    Random random = new Random(seed);
    Summary one = Summary.of(random.doubles(2 + random.nextInt(8), 95, 105).toArray());
    Summary other = Summary.of(random.doubles(2 + random.nextInt(8), 95, 105).toArray());
    Significance t = Difference.pooled(one, other).test(0.05);
    Significance f = new Anova(List.of(one, other)).test(0.05);
    assertThat(f.statistic).isCloseTo(t.statistic * t.statistic, withinPercentage(1e-6));
    assertThat(f.p).isCloseTo(t.p, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"120, 600, 500", "0.15, 0.6, 400", "0.12, 600, NaN", "120, 0.6, NaN"})
  void aWeighedPortionIsScaledToTheAverageUnit(String weight, String average, double amount) {
    // 10 µg/mL in 10 L are 100 mg in the portion.
    Sample sample =
        new Sample(
            "powder",
            Role.UNKNOWN,
            Map.of(),
            Map.of(
                "dilution",
                "10000",
                "label claim (mg)",
                "500",
                "weight",
                weight,
                "average weight",
                average));
    Warnings warnings = new Warnings();
    List<Content> contents =
        Content.of(
            List.of(
                new Result(
                    sample,
                    new Component("a", "µg/mL"),
                    "UV",
                    OptionalDouble.of(10),
                    OptionalDouble.empty(),
                    Set.of())),
            warnings);
    if (Double.isNaN(amount)) {
      assertThat(contents).isEmpty();
      assertThat(warnings.list().toString()).contains("same unit");
    } else {
      assertThat(contents.get(0).amount()).isCloseTo(amount, within(1e-9));
    }
  }
}
