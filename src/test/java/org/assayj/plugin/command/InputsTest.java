package org.assayj.plugin.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assayj.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @Test
  void scansAtTheRootOfADriveAreTitledAfterIt(@TempDir Path folder) throws IOException {
    try (FileSystem drive =
        FileSystems.newFileSystem(folder.resolve("stick.zip"), Map.of("create", "true"))) {
      Files.writeString(drive.getPath("/a.csv"), "nm,Abs\n200,1\n201,2\n");
      assertThat(
              Inputs.read(new Run("", Progress.NONE), "spectra", drive.getPath("/"), null).title())
          .isEqualTo("/");
    }
  }
}
