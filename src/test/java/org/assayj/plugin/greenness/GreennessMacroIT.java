package org.assayj.plugin.greenness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.nio.file.Paths;
import org.assayj.plugin.Launch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GreennessMacroIT {
  @TempDir Path folder;

  @Test
  void theMacroScoresTheExamplesUnderEveryMetric() throws Exception {
    Launch launch =
        Launch.assayj(
            folder,
            "macro",
            Paths.get("macros", "greenness.ijm").toAbsolutePath().toString(),
            "scores");
    assertThat(launch.exit()).as(launch.err()).isZero();
    // Worked out by hand from the example's answers.
    assertThat(launch.out())
        .contains(
            "UV assay: AGREE 0.67",
            "UV assay: MoGAPI 77",
            "UV assay: BAGI 77.5",
            "UV assay: Whiteness 95.8",
            "UV assay: G, water 7.3",
            "UV assay: Eco-Scale 90",
            "With recycling: Eco-Scale 78, excellent");
    assertThat(folder.resolve("scores").toFile().list())
        .filteredOn(name -> name.endsWith(".svg"))
        .hasSize(24);
  }
}
