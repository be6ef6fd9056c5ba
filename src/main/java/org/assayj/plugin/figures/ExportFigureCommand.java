package org.assayj.plugin.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Progress;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.widgets.ExportRequest;
import org.assayj.report.Chart;
import org.assayj.report.ChartStyle;
import org.assayj.report.Curves;
import org.assayj.report.Drawing;
import org.assayj.report.Panels;
import org.assayj.report.Print;
import org.assayj.report.SpectraFigures;
import org.assayj.report.Table;
import org.assayj.report.Typeface;
import org.assayj.runs.RunRecord;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Saves plots and pictograms as a figure for print. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Export Figure",
    description =
        "Saves plots or pictograms as one figure for print, at its true size, and words its"
            + " caption.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ExportFigureCommand extends AssayCommand {
  private static final String COLOUR = "colour";
  private static final String PLAIN = "plain";

  /** The plot that a window has sent and that no run holds, such as a dialog's preview. */
  private static final AtomicReference<@Nullable Drawing> ON_SCREEN = new AtomicReference<>();

  @Parameter(
      label = "From the run",
      description =
          "The title of the run whose plots are meant. Default: the latest that has plots.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String from;

  @Parameter(
      label = "Plots",
      description =
          "Their titles, with semicolons between them; several become the panels (a), (b), (c). RUN"
              + " > TITLE is a plot of another run, and spectra the measured spectra. Default: the"
              + " first plot of the run.",
      style = Styles.PICK_MANY,
      required = false,
      persist = false)
  @Nullable String plots;

  @Parameter(
      label = "Curves",
      description =
          "Samples or legend entries, with semicolons between them, or all. Default: of a step, one"
              + " standard of each component and one mixture.",
      style = Styles.PICK_MANY,
      required = false,
      persist = false)
  @Nullable String curves;

  @Parameter(
      label = "X from, to",
      description =
          "The ends of the x axis, as 200-300. With | between them each panel has its own; so too"
              + " for the curves, y and the labels. Default: where there is signal.",
      required = false,
      persist = false)
  @Nullable String xrange;

  @Parameter(
      label = "Y from, to",
      description =
          "The ends of the y axis, as -0.5 to 2. Default: all the signal between the ends of x.",
      required = false,
      persist = false)
  @Nullable String yrange;

  @Parameter(
      label = "Width (mm)",
      description = "Of the whole figure. Default: 84 for one column of panels, 174 for more.",
      required = false,
      persist = false)
  @Nullable Double width;

  @Parameter(
      label = "Height (mm)",
      description = "Of the whole figure. Default: in proportion to the width.",
      required = false,
      persist = false)
  @Nullable Double height;

  @Parameter(
      label = "Colours",
      description = "In black and white, dashes and symbols tell the curves apart.",
      choices = {"colour", "black and white"},
      required = false,
      persist = false)
  String colours = COLOUR;

  @Parameter(
      label = "Font",
      description =
          "The name of a font family. Default: Arial, or the most alike that is installed.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String font;

  @Parameter(
      label = "Font size (pt)",
      description =
          "Of the lettering of plots in the saved figure; lines are in proportion. Default: 8.",
      required = false,
      persist = false)
  @Nullable Double fontsize;

  @Parameter(
      label = "Resolution (dpi)",
      description = "For PNG and TIFF. Default: 600.",
      required = false,
      persist = false)
  @Nullable Integer dpi;

  @Parameter(
      label = Labels.SAVE,
      description = "The file to write. Its ending picks the format: .svg, .pdf, .png or .tif.",
      style = Styles.SAVE + "," + Styles.NAMED + "figure.pdf",
      required = false,
      persist = false)
  @Nullable String save;

  @Parameter(
      label = "X label",
      description = "In place of the plot's own.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String xlabel;

  @Parameter(
      label = "Y label",
      description = "In place of the plot's own.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String ylabel;

  @Parameter(
      label = "Panels in a row",
      description = "Default: one for one or three plots, else two; pictograms go three in a row.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Integer columns;

  @Parameter(
      label = "Legend",
      description = "Where it stands. The caption names the curves in any case.",
      choices = {"below", "beside", "none"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String legend = "below";

  @Parameter(
      label = "Pictograms",
      description =
          "Plain is as journals print them: without the key and the MoGAPI gauge, and with the"
              + " notes in the caption.",
      choices = {"plain", "annotated"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String pictograms = PLAIN;

  @Parameter(
      label = Labels.SPECTRA,
      description =
          "For the plot named spectra: a file, a folder, or the title of an open window. Default:"
              + " the current spectra.",
      style = Styles.SPECTRA + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = Labels.SHEET,
      description =
          "For the plot named spectra: a file or an open table. Default: the sheet of the spectra.",
      style = Styles.SHEET + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String samples;

  @Override
  public Map<String, String> proposed() {
    Plots finder = new Plots(new Run(label(), Progress.NONE), null);
    Map<String, String> options = new HashMap<>();
    Optional<ExportRequest> request = ExportRequest.take();
    if (!request.isPresent()) {
      finder.latestRun().ifPresent(name -> options.put("from", name));
      return options;
    }
    Drawing shown = request.get().drawing;
    options.putAll(
        request.get().options.isEmpty() ? finder.optionsFor(shown) : request.get().options);
    if (options.isEmpty()) {
      ON_SCREEN.set(shown);
      options.put("plots", Plots.ON_SCREEN);
    }
    if (shown instanceof Chart) {
      options.putAll(PanelOptions.of((Chart) shown));
    }
    return options;
  }

  @Override
  public List<String> choices(String key, Run run) {
    switch (key) {
      case "from":
        return new Plots(run, null).runNames();
      case "plots":
        return new Plots(run, from).names();
      case "curves":
        List<String> names = new ArrayList<>(Collections.singletonList(Curves.ALL));
        names.addAll(new PanelOptions(given(), drawings(run, true)).curveNames());
        return names;
      case "font":
        return Typeface.installed();
      default:
        return key.equals("spectra") ? Inputs.spectraTitles() : Inputs.sheetTitles();
    }
  }

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.PAPERWORK);
    String file =
        save == null && given().containsKey("output")
            ? "figure." + given().getOrDefault("figures", "svg")
            : save;
    Optional<Print.Format> named = Optional.ofNullable(file).flatMap(Print.Format::of);
    if (file == null || !named.isPresent()) {
      throw InputException.at(
          "save", "give the file to write, ending in .svg, .pdf, .png or .tif.");
    }
    Print.Format format = named.get();
    PageSetup page = page(run, run.showing.isInteractive());
    Panels panels = page.panels;
    byte[] content = page.bytes(format);
    if (save == null) {
      run.files.attach(file, () -> content);
    } else {
      run.files.save("save", file, content);
    }
    Table.Builder table = Table.builder("Caption").texts("Panel", "Plot", "Caption");
    for (int i = 0; i < panels.parts().size(); i++) {
      table
          .add(panels.letter(i))
          .add(panels.parts().get(i).title())
          .add(panels.parts().get(i).caption());
    }
    run.add(table.build());
    run.say(
        "Saved "
            + file
            + ": "
            + page.size()
            + (format.hasPixels() ? " at " + page.dpi + " dpi." : "."));
    run.say("Caption: " + panels.caption());
  }

  private PageSetup page(Run run, boolean byHand) {
    boolean inColour = colours.equals(COLOUR);
    List<Drawing> parts =
        new PanelOptions(
                given(),
                Lists.map(
                    drawings(run, byHand), one -> pictograms.equals(PLAIN) ? one.plain() : one))
            .apply(
                ChartStyle.forPrint(
                    inColour, ChartStyle.LegendPlace.valueOf(legend.toUpperCase(Locale.ROOT))));
    for (Drawing part : parts) {
      if (part instanceof Chart && ((Chart) part).repeatsLooks()) {
        run.warnings()
            .under("curves")
            .doubt("Some curves of \"" + part.title() + "\" look the same. Pick fewer.");
      } else if (!(part instanceof Chart) && !inColour) {
        run.warnings()
            .under("colours")
            .adjusted("\"" + part.title() + "\" keeps its colours, which are its scores.");
      }
    }
    return new PageSetup(this, parts, run.warnings());
  }

  /** Only a user who has sent the plot on screen may have it, and never a macro. */
  private List<Drawing> drawings(Run run, boolean byHand) {
    Plots finder = new Plots(run, from);
    List<String> names = PanelOptions.names(plots == null ? "" : plots);
    if (names.isEmpty()) {
      names =
          Collections.singletonList(
              from == null && spectra != null ? Plots.SPECTRA : finder.first());
      run.record("plots", names.get(0));
    }
    if (names.size() > Panels.MOST) {
      throw InputException.at("plots", "a figure holds at most " + Panels.MOST + " panels.");
    }
    return Lists.map(
        names,
        name ->
            Names.same(name, Plots.SPECTRA)
                ? measured(run)
                : Names.same(name, Plots.ON_SCREEN) ? onScreen(run, byHand) : finder.find(name));
  }

  private static Drawing onScreen(Run run, boolean byHand) {
    Drawing shown = ON_SCREEN.get();
    if (shown == null || !byHand) {
      throw InputException.at(
          "plots",
          "a macro cannot see the plot on screen. Run its command, and give the plot's title.");
    }
    run.recordBefore(
        "// The next line saved a plot that no run holds, which a macro cannot repeat.");
    return shown;
  }

  private Drawing measured(Run run) {
    OpenSpectra set = Inputs.spectra(run, "spectra", spectra);
    try {
      Optional<SampleSheet> sheet = Inputs.findSheet(run, samples, set);
      if (sheet.isPresent()) {
        return new Chart(SpectraFigures.byKind(set.title(), set.spectra(), sheet.get(), true));
      }
    } catch (InputException e) {
      if (samples != null) {
        throw e;
      }
      // A sheet that nobody asked for may be half typed, or that of other spectra.
      run.warnings()
          .under("samples")
          .leftOut("The spectra are plotted without the current sample sheet. " + e.getMessage());
    }
    return new Chart(SpectraFigures.whole(set.title(), set.spectra(), one -> true));
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public Preview preview(Run run, String activeKey) {
    PageSetup page = page(run, true);
    page.checkLetters();
    Print print = page.print;
    Map<String, String> chosen = new HashMap<>(run.options());
    chosen.put("width", Numbers.rounded(print.widthMm, 4));
    chosen.put("height", Numbers.rounded(print.heightMm, 4));
    chosen.put("fontsize", Numbers.exact(PageSetup.LETTERING));
    chosen.put("dpi", Integer.toString(Print.USUAL_DPI));
    return Preview.withDefaults(
        print,
        (String.join(" ", run.warnings().list()) + " Caption: " + print.drawing.caption()).trim(),
        chosen);
  }
}
