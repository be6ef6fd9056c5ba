package org.assayj.plugin.spectra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.SheetCommand;
import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Labels;
import org.assayj.report.Inspection;
import org.assayj.resolve.Standards;
import org.assayj.runs.RunRecord;
import org.assayj.spectrum.Alignment;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Saturation;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Finds the wavelengths that methods are built on. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>UV Spectra>Inspect Spectra",
    description =
        "Lists and marks maxima, zero crossings, isoabsorptive points, plateaus and pairs of equal"
            + " absorbance. With a sample sheet it inspects the components' unit spectra, else the"
            + " spectra themselves.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "samples",
    as = "A file or an open table. Default: the sheet beside the spectra, if there is one.")
public final class InspectSpectraCommand extends SheetCommand {

  @Parameter(
      label = Labels.ORDER,
      description =
          "The derivative whose zero crossings are listed, 1 to 4; or 0 for those of the spectra as"
              + " they are. Default: 1, and 0 for spectra that are derivatives already.",
      required = false,
      persist = false)
  @Nullable Integer order;

  @Parameter(
      label = Labels.DELTA,
      description =
          "The width of the derivative's window. Default: 4 nm, or the smallest that works.",
      required = false,
      persist = false)
  @Nullable Double delta;

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.INSPECTION);
    OpenSpectra set = spectra(run);
    List<Spectrum> curves;
    List<Spectrum> measured;
    Optional<SampleSheet> sheet =
        Inputs.ownSheet(run, samples, set).filter(any -> !any.components().isEmpty());
    if (sheet.isPresent()) {
      Standards standards = Standards.of(Study.join(set.spectra(), sheet.get(), run.warnings()));
      measured =
          Arrays.stream(standards.study().indicesOf(Role.STANDARD))
              .mapToObj(standards.study().spectra()::get)
              .collect(Collectors.toList());
      Unit stated = standards.study().spectra().get(0).unit();
      Unit unit =
          new Unit(
              stated.kind(),
              (stated.label().isEmpty() ? "Absorbance" : stated.label())
                  + " per unit of concentration");
      curves =
          Lists.map(
              standards.components(),
              c -> Spectrum.of(c.name(), standards.axis(), standards.unit(c), unit));
      run.say("These are the features of the unit spectra: absorbance per unit of concentration.");
    } else {
      curves = Alignment.align(Lists.map(set.spectra(), Spectrum::toAbsorbance), run.warnings());
      measured = curves;
    }
    curves = withoutSaturation(curves, measured, run.warnings());
    int derivative =
        order != null ? order : curves.get(0).unit().kind() == Unit.Kind.DERIVED ? 0 : 1;
    Inspection inspection =
        new Inspection(
            curves,
            derivative,
            delta != null
                ? delta
                : Math.max(
                    Processing.USUAL_DELTA,
                    SavitzkyGolay.smallestDelta(curves.get(0).axis(), derivative)),
            run.warnings());
    run.add(inspection.table());
    run.addFigures(inspection::figures);
  }

  /** The noise on a saturated top would pass for maxima and crossings. */
  private static List<Spectrum> withoutSaturation(
      List<Spectrum> curves, List<Spectrum> measured, Warnings warnings) {
    BitSet saturated = new BitSet();
    measured.forEach(
        spectrum -> saturated.or(Saturation.points(spectrum, Saturation.USUAL_CEILING)));
    if (saturated.isEmpty()) {
      return curves;
    }
    Axis axis = curves.get(0).axis();
    warnings.leftOut(
        "Between "
            + Numbers.nm(axis.get(saturated.nextSetBit(0)))
            + " and "
            + Numbers.nm(axis.get(saturated.length() - 1))
            + ", points at which a spectrum is saturated are left out.");
    return Lists.map(
        curves,
        curve -> {
          double[] values = curve.values();
          saturated.stream().forEach(point -> values[point] = Double.NaN);
          return curve.withValues(values);
        });
  }
}
