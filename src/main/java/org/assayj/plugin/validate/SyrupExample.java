package org.assayj.plugin.validate;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import javax.imageio.ImageIO;
import org.assayj.Warnings;
import org.assayj.example.SimulatedSyrup;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.io.output.FileChange;
import org.assayj.plugin.options.OptionText;

/** The files of the example macro that compares UV with HPTLC. */
public final class SyrupExample {
  private SyrupExample() {}

  /**
   * Writes simulated spectra, a simulated plate and their sheets; for a macro's call().
   *
   * @param folder where the files go
   * @return the folder, with a separator at its end
   * @throws IOException if the plate's picture cannot be encoded
   */
  public static String write(String folder) throws IOException {
    return write(folder, false);
  }

  /**
   * The same with a standard addition, by both methods.
   *
   * @param folder where the files go
   * @return the folder, with a separator at its end
   * @throws IOException if the plate's picture cannot be encoded
   */
  public static String writeWithAdditions(String folder) throws IOException {
    return write(folder, true);
  }

  private static String write(String folder, boolean spiked) throws IOException {
    Path into = OptionText.path("folder", folder);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(SimulatedSyrup.plate(spiked).picture(), "png", png);
    try (FileChange change = new FileChange(Collections.emptyList())) {
      change.put(into.resolve("simulated-plate.png"), png.toByteArray());
      change.put(
          into.resolve("simulated-lanes.csv"), SheetFiles.bytes(SimulatedSyrup.plateSheet(spiked)));
      change.put(
          into.resolve("simulated-spectra.csv"),
          SpectraExport.bytes(
              "simulated-spectra.csv", SimulatedSyrup.spectra(spiked).spectra(), new Warnings()));
      change.put(
          into.resolve("simulated-samples.csv"),
          SheetFiles.bytes(SimulatedSyrup.spectraSheet(spiked)));
      change.commit();
    }
    return into + File.separator;
  }
}
