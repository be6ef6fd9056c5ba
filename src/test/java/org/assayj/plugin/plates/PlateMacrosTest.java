package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.assayj.example.SimulatedPlate;
import org.assayj.plugin.Call;
import org.assayj.plugin.Launch;
import org.assayj.plugin.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PlateMacrosTest {
  @TempDir static Path folder;
  private static String printed;
  private static String warned;

  /** In a process of their own, since ImageJ must be patched before it is loaded. */
  @BeforeAll
  static void runTheMacros() throws IOException, InterruptedException {
    Path pictures = Files.createDirectory(folder.resolve("pictures"));
    SimulatedPlate plate =
        new SimulatedPlate().substance(0.6, 0.2, Color.BLACK, 1, 2, 3).pixelsPerMm(4);
    ImageIO.write(plate.picture(), "png", pictures.resolve("day 1.png").toFile());
    ImageIO.write(plate.noise(2, 7).picture(), "png", pictures.resolve("day 2.png").toFile());
    for (String other : List.of("notes.txt", "phone.HEIC", "broken.jpg", "old-overlay.png")) {
      Files.writeString(pictures.resolve(other), "no plate");
    }
    Path assays = Files.createDirectory(folder.resolve("two assays"));
    for (String name : List.of("day 1.png", "day 2.png")) {
      Files.copy(pictures.resolve(name), assays.resolve(name));
    }
    Files.writeString(
        assays.resolve("samples.csv"),
        "lane,sample,role,drug\n1,a,standard,1\n2,tablet,unknown,\n3,c,standard,3\n");
    Files.writeString(
        folder.resolve("all.ijm"),
        """
        macros = getArgument() + "/";
        runMacro(macros + "plate-assay.ijm");
        runMacro(macros + "spectral-image.ijm");
        runMacro(macros + "plate-batch.ijm", "pictures");
        runMacro(macros + "plate-batch.ijm", "two assays/");
        """);
    Launch launch =
        Launch.java(
            folder,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "macro",
            "all.ijm",
            Path.of("macros").toAbsolutePath().toString());
    assertThat(launch.exit()).as(launch.toString()).isZero();
    printed = launch.out();
    warned = launch.err();
  }

  @Test
  void theAssayFindsWhatItApplied() {
    assertThat(printed).containsPattern("tablet: 2\\.(5[7-9]|6[0-3]?) ug of caffeine");
  }

  @Test
  void theSpectralImageGivesBothDrugs() {
    assertThat(printed)
        .containsPattern("tablet: 2\\.(5[7-9]|6[0-3]?) ug of A")
        .containsPattern("tablet: 3\\.(3[7-9]|4[0-3]?) ug of B");
  }

  @Test
  void theBatchSavesATableAndOverlays() throws IOException {
    assertThat(Call.parse(Files.readString(folder.resolve("pictures/results/bands.csv"))))
        .hasSize(6)
        .allMatch(row -> Math.abs(Double.parseDouble(row.get("Rf")) - 0.6) < 0.005);
    assertThat(folder.resolve("pictures/results/day-1-png-overlay.png")).exists();
    assertThat(warned)
        .contains("broken.jpg was left out", "Left out: old-overlay.png, phone.HEIC")
        .doesNotContain("notes.txt");
  }

  @Test
  void withASheetTheBatchGivesEachPlatesAmounts() throws IOException {
    assertThat(Call.parse(Files.readString(folder.resolve("two assays/results/results.csv"))))
        .filteredOn(row -> row.get("Sample").equals("tablet"))
        .allMatch(row -> Math.abs(Double.parseDouble(row.get("Found")) - 2) < 0.15)
        .extracting(row -> row.get("Image"))
        .containsExactly("day 1.png", "day 2.png");
  }
}
