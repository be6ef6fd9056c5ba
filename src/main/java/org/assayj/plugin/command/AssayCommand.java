package org.assayj.plugin.command;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.plugin.host.DatasetSpectra;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * What every AssayJ command shares. A command declares its options as parameters and does its work
 * in {@link #execute}; its dialog, recording, help, output folder and windows follow from those.
 */
public abstract class AssayCommand implements Command {
  public static final List<String> COMMON = Arrays.asList("output", "figures", "table", "as");

  @Parameter(
      label = "Output folder",
      description = "A folder for every table, spectrum and figure of the run.",
      style = Styles.FOLDER + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String output;

  @Parameter(
      label = "Save figures as",
      description = "The form of the figures in the output folder; png is at 600 dpi.",
      choices = {"svg", "png"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String figures = "svg";

  @Parameter(
      label = "Main table",
      description =
          "The title of the table to put in Results, or on standard output, in place of the first.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String table;

  @Parameter(
      label = "Title of this run",
      description = "The title by which the Validate commands find this run, such as UV.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String as;

  @Parameter(type = ItemIO.OUTPUT, required = false)
  @Nullable ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT, required = false)
  String warnings = "";

  @Parameter(type = ItemIO.OUTPUT, required = false)
  Map<String, ResultsTable> tables = new LinkedHashMap<>();

  @Parameter(type = ItemIO.OUTPUT, required = false)
  Map<String, List<RandomAccessibleInterval<?>>> sets = new LinkedHashMap<>();

  @Parameter(type = ItemIO.OUTPUT, required = false)
  Map<String, RandomAccessibleInterval<?>> maps = new LinkedHashMap<>();

  @Parameter(type = ItemIO.OUTPUT, required = false)
  @Nullable RunRecord record;

  private @Nullable Run scripted;

  protected AssayCommand() {}

  /** Does the work and hands what comes out to the run. Bad input is an InputException. */
  protected abstract void execute(Run run);

  /** What the dialog offers for an option whose style picks from a list. */
  public List<String> choices(String key, Run run) {
    return Collections.emptyList();
  }

  /** Whether an option has a use, given the others. The dialog hides one that has none. */
  public boolean applies(String key) {
    return true;
  }

  /** The moment to forget what was kept for an earlier dialog's preview. */
  public void dialogOpens() {}

  /** The options that a dialog starts with, in plain view. */
  public Map<String, String> proposed() {
    return Collections.emptyMap();
  }

  /** Whether the dialog has a live preview. */
  public boolean hasPreview() {
    return false;
  }

  /**
   * The dialog's picture, on a background thread; a click would set the option of the active key.
   */
  public Preview preview(Run run, String activeKey) {
    throw new UnsupportedOperationException(label() + " has no preview");
  }

  /** The way in through a SciJava context that lacks AssayJ's service. */
  @Override
  public final void run() {
    // SciJava does not check choices, so a script's values pass the same checks as a macro's.
    CommandModule module = module();
    for (Option option : Invocation.optionsOf(module)) {
      if (!option.choices().isEmpty() && !option.get(module).isEmpty()) {
        option.set(module, option.get(module));
      }
    }
    runForScript(image -> image);
  }

  /**
   * Runs, and fills in the outputs.
   *
   * @param form turns each spectrum and map into what the script gets
   */
  public final void runForScript(Function<CalibratedImage<?>, RandomAccessibleInterval<?>> form) {

    Run run = new Run(label(), Progress.NONE);
    results = ImageJTables.toImageJ(Runner.perform(this, run));
    warnings = String.join("\n", run.warnings().list());
    record = run.finished();
    run.finished().tables.forEach(one -> tables.put(one.title(), ImageJTables.toImageJ(one)));
    for (OpenSpectra set : Lists.filter(run.made(), one -> !one.spectra().isEmpty())) {
      sets.put(set.title(), Lists.map(set.spectra(), one -> form.apply(DatasetSpectra.of(one))));
    }
    run.maps.forEach(map -> maps.put(map.getName(), form.apply(map)));
    scripted = run;
  }

  /** The run that a script has had it make. */
  public final Optional<Run> scripted() {
    return Optional.ofNullable(scripted);
  }

  /** Every option with its value; empty text where it is unset. */
  final Map<String, String> settings() {
    CommandModule module = module();
    Map<String, String> settings = new LinkedHashMap<>();
    Invocation.optionsOf(module).forEach(option -> settings.put(option.key(), option.get(module)));
    return settings;
  }

  /** The label in the menu. */
  public final String label() {
    String path = getClass().getAnnotation(Plugin.class).menuPath();
    return path.substring(path.lastIndexOf('>') + 1);
  }

  public final String description() {
    return getClass().getAnnotation(Plugin.class).description();
  }

  /** The options that are set, as text; a choice that is at its default is left out. */
  protected final Map<String, String> given() {
    CommandModule module = module();
    Map<String, String> given = new LinkedHashMap<>();
    for (Option option : Invocation.optionsOf(module)) {
      String text = option.get(module);
      if (!text.isEmpty() && option.choices().indexOf(text) != 0) {
        given.put(option.key(), text);
      }
    }
    return given;
  }

  private CommandModule module() {
    return new CommandModule(new CommandInfo(getClass()), this);
  }
}
