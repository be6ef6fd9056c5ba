package org.assayj.plugin.spectra;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.io.SpectraExport;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.SheetCommand;
import org.assayj.plugin.command.SpectraCommand;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Chart;
import org.assayj.report.SpectraFigures;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Component;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Makes a new set of spectra from the current one. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>UV Spectra>Process Spectra",
    description =
        "Makes new spectra by one operation; the originals stay as they are. Transmittance is first"
            + " turned into absorbance.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ProcessSpectraCommand extends SpectraCommand {
  @Parameter(
      label = "Operation",
      description = "What to do to every spectrum.",
      choices = {
        "smooth",
        "derivative",
        "normalize",
        "ratio",
        "add",
        "subtract",
        "multiply",
        "blank",
        "baseline",
        "crop",
        "resample",
        "mean centre"
      },
      required = false,
      persist = false)
  String operation = "smooth";

  @Parameter(
      label = "With",
      description =
          "For ratio, add, subtract and multiply: a spectrum's name, or a component for its unit"
              + " spectrum. For blank: a spectrum; default: the mean of the sheet's blanks.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String with;

  @Parameter(
      label = Labels.ORDER,
      description = "For derivative: 1 to 4. Default: 1.",
      required = false,
      persist = false)
  @Nullable Integer order;

  @Parameter(
      label = Labels.DELTA,
      description =
          "For smooth and derivative: the width of the window. Default: 4 nm, or the smallest that"
              + " works.",
      required = false,
      persist = false)
  @Nullable Double delta;

  @Parameter(
      label = Labels.SCALING,
      description =
          "For derivative and multiply; for add and subtract, it multiplies the other spectrum.",
      required = false,
      persist = false)
  @Nullable Double scaling;

  @Parameter(
      label = Labels.RANGE,
      description =
          "For crop, resample and mean centre: the part to keep. For baseline: where nothing"
              + " absorbs.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String range;

  @Parameter(
      label = "Second range (nm)",
      description = "For baseline: a second empty range, for a sloping line in place of an offset.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String range2;

  @Parameter(
      label = "Step (nm)",
      description = "For resample: the new distance between points.",
      required = false,
      persist = false)
  @Nullable Double step;

  @Parameter(
      label = Labels.SHEET,
      description = SheetCommand.ABOUT_SHEET,
      style = Styles.SHEET + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = Labels.TITLE,
      description = "The title of the new spectra. Default: the old one and the operation.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String title;

  @Parameter(
      label = Labels.SAVE,
      description = "A file to save the new spectra in.",
      style = Styles.SAVE + "," + Styles.RARE + "," + Styles.NAMED + "spectra.csv",
      required = false,
      persist = false)
  @Nullable String save;

  @Override
  public List<String> choices(String key, Run run) {
    if (!key.equals("with")) {
      return super.choices(key, run);
    }
    OpenSpectra set = spectra(run);
    Stream<String> components =
        Inputs.ownSheet(run, samples, set)
            .map(sheet -> sheet.components().stream().map(Component::name))
            .orElseGet(Stream::empty);
    return Stream.concat(components, set.spectra().stream().map(Spectrum::name))
        .collect(Collectors.toList());
  }

  @Override
  public boolean applies(String key) {
    return !Processing.OPTIONS.contains(key) || Processing.optionsOf(operation).contains(key);
  }

  @Override
  protected void execute(Run run) {
    for (String key : given().keySet()) {
      if (!applies(key)) {
        throw InputException.at(
            key,
            "the operation "
                + operation
                + " does not take this. It takes "
                + (Processing.optionsOf(operation).isEmpty()
                    ? "no settings"
                    : String.join(", ", Processing.optionsOf(operation)))
                + ".");
      }
    }
    OpenSpectra source = spectra(run);
    Optional<SampleSheet> sheet = Inputs.ownSheet(run, samples, source);
    Processing processing = new Processing(this, source.spectra(), sheet, run.warnings());
    List<Spectrum> made = processing.result();
    OpenSpectra set =
        new OpenSpectra(
            title == null ? source.title() + ", " + operation : title, made, run.inputs());
    if (set.title().equals(source.title())) {
      throw InputException.at(
          "title", "the new spectra would replace their source. Choose another title.");
    }
    // Normalized spectra are new ones, one per component, which the sheet has no rows for.
    sheet.filter(rows -> !operation.equals("normalize")).ifPresent(rows -> set.setSheet(rows));
    run.record("operation", operation);
    run.say("Made \"" + set.title() + "\". " + made.get(0).detail(Spectrum.PROCESSING));
    run.add(SpectraTables.listing(made, null, run.warnings()));
    run.addFigures(
        () -> Collections.singletonList(SpectraFigures.overlay("Processed spectra", made).build()));
    run.files.attach(
        "processed.csv", () -> SpectraExport.bytes("processed.csv", made, run.warnings()));
    if (save != null) {
      run.files.save("save", save, SpectraExport.bytes(save, made, run.warnings()));
    }
    SpectraWindow.openAfter(run, set);
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public Preview preview(Run run, String activeKey) {
    OpenSpectra source = spectra(run);
    try {
      List<Spectrum> made =
          new Processing(
                  this, source.spectra(), Inputs.ownSheet(run, samples, source), run.warnings())
              .result();
      return new Preview(
          new Chart(SpectraFigures.overlay(operation, made).build()),
          made.get(0).detail(Spectrum.PROCESSING),
          Collections.emptyMap());
    } catch (InputException e) {
      return new Preview(
          new Chart(SpectraFigures.overlay(source.title(), source.spectra()).build()), e);
    }
  }
}
