package org.assayj.plugin.validate;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.assayj.Warnings;
import org.assayj.example.SimulatedSyrup;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.plugin.Outputs;
import org.assayj.plugin.Run;

/** The files of the example macro that compares UV with HPTLC. */
public final class SyrupExample {
  private SyrupExample() {}

  /** Writes simulated spectra, a simulated plate and their sheets; for a macro's call(). */
  public static String write(String folder) throws IOException {
    Path into = Run.path("folder", folder);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(SimulatedSyrup.plate().picture(), "png", png);
    Outputs.write(into.resolve("simulated-plate.png"), png.toByteArray());
    Outputs.write(
        into.resolve("simulated-lanes.csv"), SheetFiles.bytes(SimulatedSyrup.plateSheet()));
    Outputs.write(
        into.resolve("simulated-spectra.csv"),
        SpectraExport.bytes(
            "simulated-spectra.csv", SimulatedSyrup.spectra().spectra(), new Warnings()));
    Outputs.write(
        into.resolve("simulated-samples.csv"), SheetFiles.bytes(SimulatedSyrup.spectraSheet()));
    return into + File.separator;
  }
}
