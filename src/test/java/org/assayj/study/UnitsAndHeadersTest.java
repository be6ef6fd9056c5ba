package org.assayj.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one type of unit and the one vocabulary of columns. */
class UnitsAndHeadersTest {
  @ParameterizedTest
  @CsvSource({
    "mg/litre, 1",
    "mg per liter, 1",
    "mg/L, 1",
    "mg L⁻¹, 1",
    "mg·dm-3, 1",
    "ppm, 1",
    "mcg/cc, 1",
    "microgram/millilitre, 1",
    "g/100 mL, 10000",
    "mg/5ml, 200",
    "'mg/2,5 mL', 400",
    "mg/dL, 10",
    "ng/µL, 1",
    "mg/cm³, 1000",
    "ppb, 0.001"
  })
  void everySpellingOfAConcentrationIsOne(String unit, double inMicrogramsPerMl) {
    assertThat(new AmountUnit(unit).factorTo(new AmountUnit("µg/mL")).orElseThrow())
        .isCloseTo(inMicrogramsPerMl, withinPercentage(1e-9));
    // 1 µg/mL in 1,000 mL is 1 mg.
    assertThat(1000 * new AmountUnit(unit).factorToClaim(new AmountUnit("mg")).orElseThrow())
        .isCloseTo(inMicrogramsPerMl, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "mg/gram, mg",
    "mg/pint, mg",
    "mg/kg, mg",
    "mM, mg",
    "%, mg",
    "IU/mL, mg",
    "µg/mL, mg/gram",
    "µg/mL, 'g/1,000 mL'",
    "mg/1.000 mL, mg",
    "µg/mL, mg/2 tablets"
  })
  void whatIsNotUnderstoodIsNotConverted(String found, String claim) {
    assertThat(new AmountUnit(found).factorToClaim(new AmountUnit(claim))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Amoxicillin (trihydrate), Amoxicillin (trihydrate), '', OTHER",
    "Amoxicillin (trihydrate) (mg/L), Amoxicillin (trihydrate), mg/L, OTHER",
    "Vitamin D (D3), Vitamin D (D3), '', OTHER",
    "Dopa (L), Dopa (L), '', OTHER",
    "Penicillin G, Penicillin G, '', OTHER",
    "Aspartate Mg, Aspartate Mg, '', OTHER",
    "heparin [IU/mL], heparin, IU/mL, OTHER",
    "A (мкг/мл), A, мкг/мл, OTHER",
    "A (% (w/v)), A, % (w/v), OTHER",
    "caffeine in mg/litre, caffeine, mg/litre, OTHER",
    "Lot No., Lot No., '', BATCH",
    "Operator, Operator, '', ANALYST",
    "Date (yyyy-mm-dd), Date, yyyy-mm-dd, DATE",
    "%RSD, %RSD, '', RSD",
    "Level (%), Level, %, LEVEL",
    "label_claim_caffeine_mg, label_claim_caffeine, mg, CLAIM"
  })
  void aHeaderIsTakenApart(String text, String name, String unit, Heading heading) {
    Header header = Header.of(text);
    assertThat(List.of(header.name, header.unit, header.heading))
        .containsExactly(name, unit, heading);
  }

  @Test
  void aComponentIsFoundWithoutItsBracketsUnlessTwoAreAlike() {
    Component salt = new Component("Amoxicillin (trihydrate)", "");
    SampleSheet sheet =
        new SampleSheet(
            List.of(salt, new Component("Fe(II)", ""), new Component("Fe(III)", "")), List.of());
    assertThat(sheet.component("analyte", "amoxicillin")).isEqualTo(salt);
    assertThatThrownBy(() -> sheet.component("analyte", "Fe"))
        .hasMessageContaining("Fe(II), Fe(III)");
  }
}
