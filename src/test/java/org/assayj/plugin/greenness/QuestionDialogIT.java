package org.assayj.plugin.greenness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.assayj.plugin.Launch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class QuestionDialogIT {
  @TempDir Path folder;

  @Test
  void anEditedExampleIsCarriedToTheNextMetricAndReplaysWithoutAsking() throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Path target = Paths.get("target").toAbsolutePath();
    Launch launch =
        Launch.java(
            folder,
            "-cp",
            target.resolve("assayj.jar") + File.pathSeparator + target.resolve("test-classes"),
            Assessor.class.getName());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.out())
        .contains("procedure=[example UV]", "asked 88.0", "replayed 88.0")
        .doesNotContain("last answered");
  }
}
