package org.assayj.resolve;

import static org.assayj.spectrum.SavitzkyGolay.HIGHEST_ORDER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.study.Component;

/** The settings that a method needs, and what the search may try for those that are left out. */
@Internal
public final class Plan extends Roles {
  /**
   * The deltas that are tried, in hundredths of the scan. For a UV scan these are the 4 to 20 nm
   * that papers use.
   */
  private static final double[] WINDOWS = {2, 5, 10};

  /** Alternatives for the settings that are not wavelengths; the search tries every one. */
  List<Candidate> candidates = new ArrayList<>();

  /** Whether the first candidate stands unless another is clearly better. */
  boolean prefersFirst;

  /** Settings that are fixed, and wavelengths that are still free. */
  static final class Candidate {
    final Settings settings;
    final List<Setting> free;

    Candidate(Settings settings, List<Setting> free) {
      this.settings = settings;
      this.free = free;
    }

    Candidate and(Setting setting, int times) {
      List<Setting> more = new ArrayList<>(free);
      more.addAll(Collections.nCopies(times, setting));
      return new Candidate(settings, more);
    }
  }

  Plan(Method method, Standards standards, Component analyte, Settings given) {
    super(method, standards, analyte, given);
    candidates.add(new Candidate(given, Collections.emptyList()));
  }

  /** One of these is needed for a setting that is left out. */
  public void oneOf(Setting setting, List<String> texts) {
    if (!settings.has(setting)) {
      vary(fixed -> texts.stream().map(text -> fixed.with(setting, text)));
    }
  }

  public void oneComponentOf(Setting setting, List<Component> components) {
    oneOf(setting, Lists.map(components, Component::name));
  }

  /** Replaces each set of fixed settings by those that follow from it. */
  public void vary(Function<Settings, Stream<Settings>> alternatives) {
    candidates =
        candidates.stream()
            .flatMap(c -> alternatives.apply(c.settings).map(fixed -> new Candidate(fixed, c.free)))
            .collect(Collectors.toList());
  }

  /** A single wavelength (read) or a range (plateau, plateau2, range) is needed. */
  public void search(Setting setting) {
    search(setting, fixed -> true);
  }

  /** The same, but only where the other settings call for it. */
  public void search(Setting setting, Predicate<Settings> needed) {
    candidates.replaceAll(
        c ->
            c.settings.has(setting) || !needed.test(c.settings)
                ? c
                : c.and(setting, setting == Setting.READ ? 1 : 2));
  }

  /** The analyte's own spectrum is read: at a maximum, or where it has none, wherever is best. */
  public void readAtMaximum() {
    double[] maxima =
        settings.has(Setting.READ) ? new double[0] : Landmarks.mainMaxima(standards, analyte);
    if (maxima.length > 0) {
      vary(fixed -> Arrays.stream(maxima).mapToObj(at -> fixed.with(Setting.READ, at)));
    }
    search(Setting.READ);
  }

  /** So many wavelengths are needed. Any that vary has put there already come first. */
  public void wavelengths(int count) {
    int given = settings.numbers(Setting.WAVELENGTHS).length;
    if (given > 0 && given != count) {
      throw InputException.at(
          "wavelengths",
          method
              + " needs "
              + count
              + " here, but \""
              + settings.text(Setting.WAVELENGTHS)
              + "\" is "
              + given
              + ". Part them with commas and use decimal points, as in 249.5,281.");
    }
    wavelengths(count, count);
  }

  /** Any number of wavelengths may be given; the search tries these counts. */
  public void wavelengths(int fewest, int most) {
    if (!settings.has(Setting.WAVELENGTHS)) {
      candidates =
          candidates.stream()
              .flatMap(
                  c ->
                      IntStream.rangeClosed(fewest, most)
                          .mapToObj(
                              count ->
                                  c.and(
                                      Setting.WAVELENGTHS,
                                      count - c.settings.numbers(Setting.WAVELENGTHS).length)))
              .collect(Collectors.toList());
    }
  }

  /** So many ranges are needed. */
  public void ranges(int count) {
    int given = settings.ranges(Setting.RANGES).size();
    if (given == 0) {
      candidates.replaceAll(c -> c.and(Setting.RANGES, 2 * count));
    } else if (given != count) {
      throw InputException.at(
          "ranges",
          method
              + " needs "
              + count
              + " here, one per component, but \""
              + settings.text(Setting.RANGES)
              + "\" is "
              + given
              + ". Part them with commas, as in 240-250,268-278.");
    }
  }

  /** For a method that takes only first derivatives, a delta is needed. */
  public void firstDerivative() {
    if (!settings.has(Setting.DELTA)) {
      vary(fixed -> deltas(1).mapToObj(delta -> fixed.with(Setting.DELTA, delta)));
    }
  }

  /** An order from the lowest up, and a delta, are needed. */
  public void derivative(int lowestOrder) {
    if (settings.has(Setting.ORDER)
        && (settings.number(Setting.ORDER) < lowestOrder
            || settings.number(Setting.ORDER) > HIGHEST_ORDER)) {
      throw InputException.at(
          "order", method + " takes an order from " + lowestOrder + " to " + HIGHEST_ORDER + ".");
    }
    if (!settings.has(Setting.ORDER)) {
      vary(
          fixed ->
              IntStream.rangeClosed(settings.has(Setting.DELTA) ? 1 : lowestOrder, HIGHEST_ORDER)
                  .mapToObj(order -> fixed.with(Setting.ORDER, order)));
    }
    if (!settings.has(Setting.DELTA)) {
      vary(
          fixed ->
              fixed.number(Setting.ORDER) == 0
                  ? Stream.of(fixed)
                  : deltas((int) fixed.number(Setting.ORDER))
                      .mapToObj(delta -> fixed.with(Setting.DELTA, delta)));
    }
  }

  /** Higher orders amplify noise so much that only a wide window can serve them. */
  private DoubleStream deltas(int order) {
    double smallest = SavitzkyGolay.smallestDelta(standards.axis(), order);
    double unit = Math.max(1, Math.rint(standards.survey.quiet.width() / 100));
    return Arrays.stream(WINDOWS)
        .skip(order <= 2 ? 0 : WINDOWS.length - 1)
        .map(widths -> Math.max(Math.ceil(smallest), widths * unit))
        .distinct();
  }

  /** For a method that reads a whole range: all that is usable, unless less is clearly better. */
  public void wholeRange(boolean searchParts) {
    if (settings.has(Setting.RANGE)) {
      return;
    }
    Candidate open = candidates.get(0);
    vary(
        fixed ->
            Stream.of(standards.survey.usable, standards.survey.quiet)
                .map(Range::toString)
                .distinct()
                .map(range -> fixed.with(Setting.RANGE, range)));
    if (searchParts) {
      candidates.add(open.and(Setting.RANGE, 2));
    }
    prefersFirst = true;
  }

  /** The setting starts with an isoabsorptive point. Without one the method is refused. */
  public void isoabsorptive(Setting setting) {
    double[] points = Landmarks.isoabsorptivePoints(standards, analyte, other());
    if (points.length == 0) {
      throw new Unworkable(
          method
              + " needs an isoabsorptive point, but at equal concentrations the spectra of "
              + Standards.names(mixture())
              + " do not cross.",
          Refusals.alternatives(method, 2));
    }
    if (!settings.has(setting)) {
      vary(fixed -> Arrays.stream(points).mapToObj(point -> fixed.with(setting, point)));
    }
  }
}
