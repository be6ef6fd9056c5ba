package org.assayj.plugin.spectra;

import java.util.Collections;
import org.assayj.InputException;
import org.assayj.example.Examples;
import org.assayj.example.Simulation;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.SpectraFigures;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens simulated spectra with their sample sheet. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Open AssayJ Example",
    description =
        "Opens simulated paracetamol and caffeine standards, mixtures and tablets, with their"
            + " sample sheet.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class OpenExampleCommand extends AssayCommand {
  @Parameter(
      label = "Example",
      description =
          "The tablets without errors of preparation; bench, the same with them, which the menu"
              + " opens; or simulated spectra like those of a published case.",
      choices = {
        "tablets",
        "chlorpheniramine",
        "ipratropium",
        "chlorphenoxamine",
        "stability",
        "diclofenac",
        "syrup",
        "bench",
        "chlorphenoxamine tablets"
      },
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  String example = "tablets";

  @Parameter(
      label = "Design",
      description =
          "For the syrup: a sample sheet with the columns PA, PS, MP, PP and CH to simulate.",
      style = Styles.SHEET + "," + Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String samples;

  @Override
  protected void execute(Run run) {
    // A macro that names no example keeps the one that it was written for.
    if (run.showing.isInteractive()) {
      example = "bench";
      run.record("example", example);
    }
    if (samples != null && !example.equals("syrup")) {
      throw InputException.at("samples", "only example=syrup takes a design.");
    }
    Simulation simulation =
        samples == null ? Examples.named(example) : Examples.syrup(Inputs.sheet(run, samples));
    OpenSpectra set = new OpenSpectra("Simulated " + example, simulation.spectra(), run.inputs());
    set.setSheet(simulation.sheet());
    run.say(
        "These spectra are simulated, not measured: Gaussian bands with "
            + simulation.errors()
            + ".");
    run.add(SpectraTables.listing(set.spectra(), null, run.warnings()));
    run.addFigures(
        () ->
            Collections.singletonList(SpectraFigures.overlay(set.title(), set.spectra()).build()));
    run.files.attach(
        "simulated-spectra.csv",
        () -> SpectraExport.bytes("simulated-spectra.csv", set.spectra(), run.warnings()));
    run.files.attach("simulated-samples.csv", () -> SheetFiles.bytes(simulation.sheet()));
    SpectraWindow.openAfter(run, set);
  }
}
