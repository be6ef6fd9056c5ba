package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Chart;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateOverlay;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.assayj.runs.Picture;
import org.assayj.validation.Reservation;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The run over the picture of a plate, or over a folder of them. */
@Internal
public abstract class PictureCommand extends LayoutCommand {
  @Parameter(
      label = "Signal",
      description =
          "What a pixel's light becomes: absorbance, kubelka-munk or difference for dark bands,"
              + " fluorescence for bright ones. auto tells dark from bright by the picture.",
      choices = {"auto", "absorbance", "kubelka-munk", "difference", "fluorescence"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String signal = "auto";

  @Parameter(
      label = "Colour channel",
      description =
          "grey is the mix of the three. auto takes for each substance the one in which it is"
              + " highest.",
      choices = {"auto", "red", "green", "blue", "grey"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String channel = "auto";

  @Parameter(
      label = "Limits of Rf",
      description = SuitabilityOptions.RF,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String rf;

  @Parameter(
      label = "Limits of k'",
      description = SuitabilityOptions.CAPACITY,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String capacity;

  @Parameter(
      label = "Least selectivity",
      description = SuitabilityOptions.SELECTIVITY,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String selectivity;

  @Parameter(
      label = "Least resolution",
      description = SuitabilityOptions.RESOLUTION,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String resolution;

  @Parameter(
      label = "Limits of tailing",
      description = SuitabilityOptions.TAILING,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String tailing;

  @Parameter(
      label = "Highest replicate RSD (%)",
      description = SuitabilityOptions.RSD,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String rsd;

  PictureCommand() {}

  /** The tables of one plate. What else it has to show, it hands to the run. */
  abstract List<Table> analyze(Run run, PlateSource source, Warnings warnings);

  /** What the analyst must still give before the command can run. */
  Optional<String> lacking() {
    return Optional.empty();
  }

  @Override
  public List<String> choices(String key, Run run) {
    if (key.equals("samples")) {
      return Inputs.sheetTitles();
    }
    List<String> titles = PlateSource.openTitles();
    if (!titles.contains(ExamplePlate.TITLE)) {
      titles.add(ExamplePlate.TITLE);
    }
    return titles;
  }

  @Override
  protected final void execute(Run run) {
    List<PlateSource> sources = PlateSource.find(run, "image", image);
    if (!sources.get(0).inBatch) {
      analyze(run, sources.get(0), run.warnings()).forEach(run::add);
      return;
    }
    Map<String, Map<String, Table>> byTitle = new LinkedHashMap<>();
    List<InputException> failures = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      run.progress().reached((double) i / sources.size());
      String name = sources.get(i).name;
      Warnings warnings = new Warnings();
      try {
        for (Table table : analyze(run, sources.get(i), warnings)) {
          byTitle.computeIfAbsent(table.title(), title -> new LinkedHashMap<>()).put(name, table);
        }
      } catch (InputException e) {
        failures.add(e);
        warnings.on(name).leftOut(" was left out. " + e.getMessage());
        run.withhold(new Reservation("", "The plate " + name + " was left out."));
      }
      for (Problem one : warnings.problems()) {
        run.warnings().add(one.subject.equals(name) ? one : one.after(name + ": ", one.code));
      }
    }
    if (byTitle.isEmpty()) {
      throw failures.get(0);
    }
    byTitle.values().forEach(tables -> run.add(PlateTables.stacked(tables)));
  }

  /** Says what was found, and hands over the picture with its overlay if it is wanted. */
  final void report(Run run, PlateAnalysis plate, boolean keepsPicture) {
    run.say(PlateSummary.of(plate));
    if (keepsPicture || given().containsKey("output")) {
      // Drawn now, so that the run does not hold on to the whole photo.
      byte[] png = new PlateOverlay(plate).png();
      run.add(new Picture(plate.image().name() + " overlay.png", Picture.Kind.PHOTO, () -> png));
    }
  }

  @Override
  public final Preview preview(Run run, String activeKey) {
    PlateSource source = PlateSource.find(run, "image", image).get(0);
    Warnings warnings = new Warnings();
    PlateOptions options = options(run, source);
    PlateAnalysis plate = options.analyze(source.load(warnings), warnings);
    Map<String, String> chosen = new LinkedHashMap<>(options.text());
    chosen.put("lanes", Integer.toString(plate.tracks().size()));
    chosen.putIfAbsent("origin", "guessed, y = " + PlateSummary.height(plate.origin()));
    chosen.putIfAbsent("front", "guessed, y = " + PlateSummary.height(plate.front()));
    Chart chart = new Chart(PlateFigures.stacked(plate.chromatogram()));
    Optional<String> lacking = lacking();
    return lacking.isPresent()
        ? new Preview(chart, new InputException(lacking.get()))
        : new Preview(
            chart, PlateSummary.of(plate) + " " + String.join(" ", warnings.list()), chosen);
  }
}
