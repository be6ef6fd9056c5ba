package org.assayj.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/** Spectra overlaid. */
@Internal
public final class SpectraFigures {
  public static final String WAVELENGTH = "Wavelength (nm)";

  /** More curves than this hide each other and only slow the drawing. */
  private static final int MOST_CURVES = 200;

  private SpectraFigures() {}

  public static Figure.Builder overlay(String title, List<Spectrum> spectra) {
    return overlay(title, spectra, Spectrum::name, spectrum -> true);
  }

  /** Spectra of one legend name share a colour; those not in focus are drawn faintly. */
  public static Figure.Builder overlay(
      String title,
      List<Spectrum> spectra,
      Function<Spectrum, String> legend,
      Predicate<Spectrum> focus) {
    List<Spectrum> drawn = drawn(spectra, focus);
    // An infrared spectrum's unit names its axis too.
    String[] axes = (drawn.isEmpty() ? "" : quantity(drawn.get(0))).split(" against ", 2);
    Figure.Builder figure =
        Figure.builder(
            drawn.size() < spectra.size()
                ? title + " (" + drawn.size() + " of " + spectra.size() + " spectra)"
                : title,
            axes.length > 1 && drawn.get(0).unit().kind() == Unit.Kind.OTHER ? axes[1] : WAVELENGTH,
            axes[0]);
    // A legend with more names than there are kinds of line would give two curves one look.
    boolean named =
        drawn.stream().filter(focus).map(legend).distinct().count() <= Chart.DISTINCT_LINES;
    String together = drawn.stream().filter(focus).count() + " spectra";
    for (Spectrum spectrum : drawn) {
      boolean shown = focus.test(spectrum);
      figure.add(
          !shown ? "" : named ? legend.apply(spectrum) : together,
          shown ? Figure.Style.LINE : Figure.Style.FAINT,
          spectrum.axis().toArray(),
          spectrum.values());
    }
    return figure;
  }

  /**
   * The spectra that an overlay draws, in its order. They share a unit, the commonest among those
   * in focus. Of very many it takes a selection, but a few in focus are never left out.
   */
  public static List<Spectrum> drawn(List<Spectrum> spectra, Predicate<Spectrum> focus) {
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
    int every = (alike.size() + MOST_CURVES - 1) / MOST_CURVES;
    return IntStream.range(0, alike.size())
        .filter(i -> i % every == 0 || (inFocus.size() <= MOST_CURVES && focus.test(alike.get(i))))
        .mapToObj(alike::get)
        .collect(Collectors.toList());
  }

  private static String quantity(Spectrum spectrum) {
    return spectrum.unit().label().isEmpty() ? Unit.ABSORBANCE.label() : spectrum.unit().label();
  }
}
