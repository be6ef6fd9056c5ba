package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import org.assayj.plugin.Launch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class PlateWindowIT {
  @ParameterizedTest
  @EnumSource(PlateAnalyst.Work.class)
  void theWindowDoesWhatTheManualSays(PlateAnalyst.Work work, @TempDir Path folder)
      throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Launch launch =
        Launch.java(
            folder,
            "-cp",
            System.getProperty("java.class.path"),
            PlateAnalyst.class.getName(),
            work.name());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.err()).doesNotContain("\tat ");
  }
}
