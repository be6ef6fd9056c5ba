package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that goes from spectra and a plate to one report, run by the built jar. */
@Tag("slow")
class ValidationMacroIT {
  @TempDir Path folder;

  private static String results(String page) {
    return page.substring(page.indexOf("<h2>Conclusion"), page.indexOf("<h2>Record"));
  }

  @Test
  void theExampleReachesAReportWhoseMacroRepeatsIt() throws Exception {
    Launch launch =
        Launch.assayj(
            folder,
            "macro",
            Paths.get("macros", "uv-against-hptlc.ijm").toAbsolutePath().toString(),
            folder.toString());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.out()).contains("levocloperastine, % of label claim: Equivalent");
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page)
        .contains(
            "image/png",
            "agreement in % of label claim",
            "RSD % by day",
            "Validation of HPTLC",
            "simulated-plate.png");
    assertThat(launch.out())
        .contains("chlorpheniramine, % of label claim: Equivalent")
        .doesNotContain("Not shown");
    Files.delete(folder.resolve("report.html"));
    String macro =
        page.substring(page.indexOf("<pre>") + 5, page.indexOf("</pre>")).replace("&#34;", "\"");
    Launch again =
        Launch.assayj(
            folder, "macro", Files.writeString(folder.resolve("again.ijm"), macro).toString());
    assertThat(again.exit()).as(again.err()).isZero();
    assertThat(results(Files.readString(folder.resolve("report.html")))).isEqualTo(results(page));
  }
}
