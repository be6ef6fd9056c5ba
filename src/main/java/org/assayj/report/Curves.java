package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.Internal;
import org.assayj.Lists;

/** Which series of a figure are on show, and under which legend entries. It never changes. */
@Internal
public final class Curves {
  /** The word that picks every curve. */
  public static final String ALL = "all";

  private final Figure figure;
  private final List<Figure.Series> listed;
  private final Set<String> hidden;
  private final List<Figure.Series> visible;
  final Palette palette;

  private Curves(Figure figure, List<Figure.Series> listed, Set<String> hidden, Palette palette) {
    this.figure = figure;
    this.listed = listed;
    this.hidden = hidden;
    this.palette = palette;
    visible = Lists.filter(listed, series -> !hidden.contains(series.name()));
  }

  /** The figure's leading samples, or all where it has none. */
  public static Curves usual(Figure figure) {
    return figure.leads.isEmpty()
        ? all(figure)
        : of(figure, Collections.emptySet(), figure.leads.keySet());
  }

  public static Curves all(Figure figure) {
    return of(figure, entries(figure), Collections.emptySet());
  }

  /** What can be picked: the legend's entries, and then the single samples. */
  public static List<String> choices(Figure figure) {
    Set<String> names = entries(figure);
    figure.series().forEach(series -> names.add(series.sample()));
    names.remove("");
    return new ArrayList<>(names);
  }

  /** A name as an option holds it, where semicolons and bars part the names. */
  public static String typed(String name) {
    return name.replace(';', ',').replace('|', '/');
  }

  /** The curves of these choices. */
  public static Curves picked(Figure figure, Collection<String> choices) {
    Set<String> entries = entries(figure);
    Set<String> samples = new HashSet<>(choices);
    samples.removeAll(entries);
    entries.retainAll(choices);
    return of(figure, entries, samples);
  }

  private static Set<String> entries(Figure figure) {
    Set<String> names = new LinkedHashSet<>(Lists.map(figure.series(), Figure.Series::name));
    names.remove("");
    return names;
  }

  private static Curves of(Figure figure, Set<String> entries, Set<String> samples) {
    List<Figure.Series> singles =
        Lists.filter(figure.series(), series -> samples.contains(series.sample()));
    Map<String, Long> described =
        singles.stream()
            .collect(Collectors.groupingBy(Figure.Series::description, Collectors.counting()));
    Palette palette = new Palette(figure, entries);
    List<Figure.Series> listed = new ArrayList<>();
    for (Figure.Series series : figure.series()) {
      if (samples.contains(series.sample())) {
        // Replicates hold the same, and only their names tell them apart.
        String entry =
            described.getOrDefault(series.description(), 0L) > 1
                ? series.sample()
                : series.description();
        palette.add(entry, series.name());
        listed.add(
            series.alone(entry, figure.leads.getOrDefault(series.sample(), Figure.Style.LINE)));
      } else if (series.name().isEmpty()
          ? samples.isEmpty() || series.sample().isEmpty()
          : entries.contains(series.name())) {
        listed.add(series);
      }
    }
    return new Curves(figure, listed, Collections.emptySet(), palette);
  }

  public Figure figure() {
    return figure;
  }

  public List<Figure.Series> visible() {
    return visible;
  }

  /** Whether the figure has curves that are not even in the legend. */
  public boolean isSelection() {
    return listed.size() < figure.series().size();
  }

  /** Whether the figure usually shows only some of its curves. */
  public boolean hasLeads() {
    return !figure.leads.isEmpty();
  }

  /** The first series of each legend entry, hidden or not. */
  List<Figure.Series> legend() {
    return Lists.map(
        Lists.groups(Lists.filter(listed, series -> !series.name().isEmpty()), Figure.Series::name),
        same -> same.get(0));
  }

  boolean hides(String entry) {
    return hidden.contains(entry);
  }

  /** Hides the curves of a legend entry, or shows them again. */
  public Curves toggled(String entry) {
    Set<String> other = new HashSet<>(hidden);
    if (!other.remove(entry)) {
      other.add(entry);
    }
    return new Curves(figure, listed, other, palette);
  }

  /** The same choice among the curves of a figure that takes this one's place. */
  Curves in(Figure next) {
    Curves fresh = hasLeads() && !isSelection() ? all(next) : usual(next);
    return new Curves(next, fresh.listed, hidden, fresh.palette);
  }

  /** The choices that pick what is visible; none where that is the usual. */
  public List<String> asChoices() {
    if (legend().stream().noneMatch(series -> hides(series.name()))) {
      return hasLeads() && !isSelection()
          ? Collections.singletonList(ALL)
          : Collections.emptyList();
    }
    return Lists.distinct(
        Lists.filter(visible, series -> !series.name().isEmpty()),
        series -> isSelection() ? series.sample() : series.name());
  }

  /** The x limits that hold the signal and the marks on it. */
  double[] xLimits() {
    boolean points = listed.stream().anyMatch(series -> series.style() == Figure.Style.POINTS);
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (double[] x : Lists.distinct(figure.series(), series -> series.x)) {
      for (int i = 0; i < x.length; i++) {
        if (isSignal(i) && Double.isFinite(x[i])) {
          all.accept(x[i]);
        }
      }
    }
    return Scale.limits(all, points ? 0.04 : 0);
  }

  /**
   * The y limits that hold the visible signal between these x limits, or failing that the noise.
   */
  double[] yLimits(double[] xLimits) {
    DoubleSummaryStatistics signal = Arrays.stream(figure.yLimits).summaryStatistics();
    DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    for (Figure.Series series :
        figure.yLimits.length == 0 ? visible : Collections.<Figure.Series>emptyList()) {
      double[] y = series.values();
      for (int i = 0; i < y.length; i++) {
        if (series.x[i] >= xLimits[0] && series.x[i] <= xLimits[1] && Double.isFinite(y[i])) {
          (isSignal(i) ? signal : noise).accept(y[i]);
        }
      }
    }
    return Scale.limits(signal.getCount() > 0 ? signal : noise, 0.06);
  }

  private boolean isSignal(int point) {
    return figure.signal.length == 0 || figure.signal[point];
  }
}
