package org.assayj.plugin.figures;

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
class PlotWindowsIT {
  @TempDir Path folder;

  @Test
  void theMouseSetsZoomsAndExportsAndTheRecordedMacroGivesTheSameFigure() throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Launch launch =
        Launch.java(
            folder,
            "-cp",
            String.join(
                File.pathSeparator,
                Paths.get("target", "assayj.jar").toAbsolutePath().toString(),
                System.getProperty("java.class.path")),
            Explorer.class.getName());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.out())
        .contains("plots=[chlorphenoxamine: recovered spectra]", "curves=[CPX 12;mixture 1]");
  }
}
