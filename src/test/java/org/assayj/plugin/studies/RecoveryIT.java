package org.assayj.plugin.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import org.assayj.plugin.Launch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RecoveryIT {
  @TempDir Path folder;

  private Launch desk(String step) throws Exception {
    return Launch.java(
        folder,
        "-XX:TieredStopAtLevel=1",
        "-Dassayj.recovery=" + folder.resolve(".assayj/recovery"),
        "-cp",
        System.getProperty("java.class.path"),
        StudyDesk.class.getName(),
        step,
        folder.toString());
  }

  @Test
  void theWorkOfACrashedImageJComesBackInItsWindowAndLeavesNothingBehindOnceSaved()
      throws Exception {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    Launch crash = desk("crash");
    assertThat(crash.exit()).as(crash.err()).isEqualTo(StudyDesk.CRASHED);
    Launch next = desk("recover");
    assertThat(next.exit()).as(next.err()).isZero();
    assertThat(next.err()).doesNotContain("\tat ");
    assertThat(folder.resolve(".assayj/recovery")).isEmptyDirectory();
  }
}
