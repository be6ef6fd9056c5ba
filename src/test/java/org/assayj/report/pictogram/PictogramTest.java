package org.assayj.report.pictogram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.assayj.greenness.Agree;
import org.assayj.greenness.EcoScale;
import org.assayj.greenness.Gapi;
import org.assayj.greenness.Metric;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Questions;
import org.assayj.io.procedure.ProcedureFiles;
import org.assayj.report.Drawing;
import org.assayj.report.PixelSurface;
import org.assayj.report.SvgSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictogramTest {
  private static final Procedure UV = ProcedureFiles.examples().get(0);

  private static Drawing draw(Pictogram pictogram, Metric metric, Procedure procedure) {
    return pictogram.of("t", List.of(metric.interview(procedure).assessments()));
  }

  private static int colourAt(Drawing drawing, int x, int y) {
    return PixelSurface.image(drawing, 1).getRGB(x, y) & 0xffffff;
  }

  @Test
  void agreeRunsFromRedThroughYellowToDarkGreen() {
    assertThat(DoubleStream.of(0, 0.5, 1).mapToInt(AgreeClock::colour))
        .containsExactly(0xff0000, 0xffff00, 0x008000);
  }

  @Test
  void anAgreeSectorIsAsWideAsItsWeight() {
    // Just under 3 o'clock: principle 4 (score 1), until heavy weights push principle 3 (0) there.
    assertThat(colourAt(draw(Pictogram.AGREE, new Agree(), UV), 310, 195)).isEqualTo(0x008000);
    assertThat(
            colourAt(
                draw(
                    Pictogram.AGREE,
                    new Agree(new double[] {2, 2, 4, 2, 2, 2, 2, 2, 2, 2, 2, 2}),
                    UV),
                310,
                195))
        .isEqualTo(0xff0000);
  }

  @ParameterizedTest
  @CsvSource({
    "position, in-line, 118, 209", "preservation, both, 90, 262", "transport, needed, 50, 228",
        "storage, none, 68, 184",
    "solvents, non-green, 95, 140", "further, advanced, 145, 88", "ethanol.health, 4, 195, 88",
        "ethanol.fire, 4, 245, 140",
    "vapours, escape, 272, 184", "waste, 0, 292, 232", "disposal, recycling, 250, 262"
  })
  void aGapiAnswerColoursItsOwnField(String key, String answer, int x, int y) {
    int before = colourAt(draw(Pictogram.GAPI, new Gapi(), UV), x, y);
    int after =
        colourAt(draw(Pictogram.GAPI, new Gapi(), UV.with(Questions.require(key), answer)), x, y);
    assertThat(List.of(before, after))
        .doesNotHaveDuplicates()
        .isSubsetOf(0x0b9d0c, 0xfbd505, 0xe62206);
  }

  @Test
  void aNameStaysTextAndTheCaveatsAreShown() {
    assertThat(
            SvgSurface.of(
                draw(Pictogram.ECO_SCALE, new EcoScale(), UV.with(Questions.NAME, "<b>&"))))
        .contains("&lt;b&gt;&amp;", ">90<", "Invented answers. Unconfirmed:")
        .doesNotContain("<b>");
  }

  @Test
  void coloursAreSpeltOut() {
    assertThat(SvgSurface.of(draw(Pictogram.GAPI, new Gapi(), UV)).replaceAll("<[^>]*>|\\s", ""))
        .contains("1Collectionred", "2Preservationgreen", "6Scaleofextractionn/a");
    assertThat(SvgSurface.of(draw(Pictogram.AGREE, new Agree(), UV)).replaceAll("<[^>]*>|\\s", ""))
        .contains("3Measureinsitu0.00");
  }
}
