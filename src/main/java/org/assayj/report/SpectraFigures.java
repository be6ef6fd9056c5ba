package org.assayj.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Spectra overlaid. */
@Internal
public final class SpectraFigures {
  public static final String WAVELENGTH = "Wavelength (nm)";

  /** More curves than this hide each other, and only make the files of figures large. */
  private static final int MOST_CURVES = 200;

  private SpectraFigures() {}

  public static Figure.Builder overlay(String title, List<Spectrum> spectra) {
    return overlay(title, spectra, spectrum -> true);
  }

  /** The spectra that are not in focus are drawn faintly. */
  public static Figure.Builder overlay(
      String title, List<Spectrum> spectra, Predicate<Spectrum> focus) {
    return overlay(title, spectra, focus, MOST_CURVES);
  }

  /** Every spectrum, for a window or an export, where the user picks among them. */
  public static Figure whole(String title, List<Spectrum> spectra, Predicate<Spectrum> focus) {
    return overlay(title, spectra, focus, Math.max(1, spectra.size())).build();
  }

  /**
   * The same by kind of sample, once the sheet has standards.
   *
   * @param asInPapers whether it shows at first one standard of each component and one mixture
   */
  public static Figure byKind(
      String title, List<Spectrum> spectra, SampleSheet sheet, boolean asInPapers) {
    List<Sample> rows = Matching.rowsFor(spectra, sheet);
    if (rows.stream().noneMatch(row -> row.role() == Role.STANDARD)) {
      return whole(title, spectra, spectrum -> true);
    }
    List<Spectrum> drawn = drawn(spectra, spectrum -> true, spectra.size());
    Set<String> names = new HashSet<>(Lists.map(drawn, Spectrum::name));
    List<Sample> samples = Lists.filter(rows, row -> names.contains(row.name()));
    Figure.Builder figure = axes(title, drawn, spectra.size());
    SampleKinds.plot(
        figure,
        sheet.components(),
        samples,
        lead -> asInPapers,
        row -> drawn.get(row).axis().toArray(),
        row -> drawn.get(row).values());
    return figure.build();
  }

  private static Figure.Builder axes(String title, List<Spectrum> drawn, int ofAll) {
    // An infrared spectrum's unit names its axis too.
    String[] axes = (drawn.isEmpty() ? "" : quantity(drawn.get(0))).split(" against ", 2);
    return Figure.builder(
        drawn.size() < ofAll ? title + " (" + drawn.size() + " of " + ofAll + " spectra)" : title,
        axes.length > 1 && drawn.get(0).unit().kind() == Unit.Kind.OTHER ? axes[1] : WAVELENGTH,
        axes[0]);
  }

  private static Figure.Builder overlay(
      String title, List<Spectrum> spectra, Predicate<Spectrum> focus, int most) {
    List<Spectrum> drawn = drawn(spectra, focus, most);
    Figure.Builder figure = axes(title, drawn, spectra.size());
    // A legend with more names than there are kinds of line would give two curves one look.
    boolean named =
        drawn.stream().filter(focus).map(Spectrum::name).distinct().count()
            <= Palette.DISTINCT_LINES;
    String together = drawn.stream().filter(focus).count() + " spectra";
    for (Spectrum spectrum : drawn) {
      boolean shown = focus.test(spectrum);
      figure.addSample(
          !shown ? "" : named ? spectrum.name() : together,
          shown ? Figure.Style.LINE : Figure.Style.FAINT,
          spectrum.name(),
          spectrum.name(),
          spectrum.axis().toArray(),
          spectrum::values);
    }
    return figure;
  }

  /**
   * The spectra that an overlay draws, in its order. They share a unit, the commonest among those
   * in focus. Of very many it takes a selection, but a few in focus are never left out.
   */
  private static List<Spectrum> drawn(List<Spectrum> spectra, Predicate<Spectrum> focus, int most) {
    List<Spectrum> inFocus = Lists.filter(spectra, focus);
    String unit =
        (inFocus.isEmpty() ? spectra : inFocus)
            .stream()
                .collect(
                    Collectors.groupingBy(
                        SpectraFigures::quantity, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    List<Spectrum> alike = Lists.filter(spectra, spectrum -> quantity(spectrum).equals(unit));
    int every = (alike.size() + most - 1) / most;
    return IntStream.range(0, alike.size())
        .filter(i -> i % every == 0 || (inFocus.size() <= most && focus.test(alike.get(i))))
        .mapToObj(alike::get)
        .collect(Collectors.toList());
  }

  private static String quantity(Spectrum spectrum) {
    return spectrum.unit().label().isEmpty() ? Unit.ABSORBANCE.label() : spectrum.unit().label();
  }
}
