package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import org.assayj.plugin.Launch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskIT {
  @Test
  void dropsDialogsAndQuittingLoseNothingAndLeaveImageJAsItWas(@TempDir Path folder)
      throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Launch launch =
        Launch.java(
            folder,
            "-cp",
            System.getProperty("java.class.path"),
            Desk.class.getName(),
            folder.toString());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.err()).doesNotContain("\tat ");
  }
}
