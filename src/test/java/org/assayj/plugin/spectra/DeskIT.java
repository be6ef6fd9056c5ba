package org.assayj.plugin.spectra;

import java.awt.GraphicsEnvironment;
import org.assayj.plugin.Launch;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

class DeskIT {
  @Test
  void dropsDialogsAndQuittingLoseNothingAndLeaveImageJAsItWas(@TempDir Path folder) throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Launch launch = Launch.java(folder, "-cp", System.getProperty("java.class.path"), Desk.class.getName(), folder.toString());
    assertThat(launch.exit()).as(launch.err()).isZero();
    assertThat(launch.err()).doesNotContain("\tat ");
  }
}
