package org.assayj.plugin.methods;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.io.method.MethodFiles;
import org.assayj.io.method.SavedMethod;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Styles;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Recovered;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Standards;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Component;
import org.assayj.study.Study;
import org.assayj.validation.Criteria;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that calibrates on standards. */
public abstract class CalibratingCommand extends JudgingCommand {
  /** What a dialog's preview loaded last: it asks again at every keystroke. */
  private static final Map<String, Standards> PREVIEWED = new HashMap<>();

  @Parameter(
      label = "Analyte",
      description =
          "The component to find; the settings are for it. Default: all that the method can give.",
      style = Styles.PICK + "," + Styles.OR_ALL,
      required = false,
      persist = false)
  @Nullable String analyte;

  @Parameter(
      label = "Save method as",
      description = "A JSON file to save the calibrated method in, for Apply Saved Method.",
      style = Styles.SAVE + "," + Styles.RARE + "," + Styles.NAMED + "method.json",
      required = false,
      persist = false)
  @Nullable String save;

  @Parameter(
      label = "Saturated from (absorbance)",
      description = "The absorbance from which a point counts as saturated. Default: 3.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double ceiling;

  CalibratingCommand() {}

  /** The standards to calibrate on. The run learns its limits here, before any search. */
  final Standards standards(Run run) {
    Standards standards = load(run);
    run.judgeBy(criteria(standards.study().components()), Criteria.NONE);
    return standards;
  }

  /** Recovered spectra go on as a chain, unless the user has given them another sheet or unit. */
  private Standards load(Run run) {
    OpenSpectra set = spectra(run);
    Optional<Recovered> recovered = set.recovered();
    if (recovered.isPresent()
        && samples == null
        && ceiling == null
        && !given().containsKey("unit")) {
      return Standards.of(recovered.get());
    }
    Study study = Study.join(inUnit(set), Inputs.sheet(run, samples, set), run.warnings());
    return Standards.of(ceiling == null ? study : study.withCeiling(ceiling));
  }

  /** The same for a dialog, loaded once for as long as the inputs stay as they are. */
  final Standards previewed(Run run) {
    Stream<String> open =
        Session.current().sets().stream()
            .map(set -> System.identityHashCode(set) + " " + set.rows().hashCode())
            .sorted();
    String key =
        Arrays.asList(
                spectra, samples, unit, String.valueOf(ceiling), open.collect(Collectors.joining()))
            .toString();
    synchronized (PREVIEWED) {
      Standards standards = PREVIEWED.get(key);
      if (standards == null) {
        standards = load(run);
        PREVIEWED.clear();
        PREVIEWED.put(key, standards);
      }
      return standards;
    }
  }

  @Override
  public final void dialogOpens() {
    synchronized (PREVIEWED) {
      PREVIEWED.clear();
    }
  }

  @Override
  public List<String> choices(String key, Run run) {
    if (key.equals("spectra") || key.equals("samples")) {
      return super.choices(key, run);
    }
    Standards standards = previewed(run);
    List<String> names = Lists.map(standards.components(), Component::name);
    if (key.equals("divisor")) {
      names.addAll(standards.pureNames());
    }
    return names;
  }

  final Ranking rank(Run run, Standards standards) {
    return Methods.rank(
        standards,
        analyte == null
            ? standards.components()
            : Collections.singletonList(standards.component(Setting.ANALYTE, analyte)),
        run.progress());
  }

  final void saveIfAsked(Run run, Assay assay) {
    if (save != null) {
      run.files.save("save", save, MethodFiles.withInputs(assay, run.inputs(), run.criteria()));
      SavedMethod.tellWhatIsNotKept(assay, run.criteria(), run.warnings());
    }
  }
}
