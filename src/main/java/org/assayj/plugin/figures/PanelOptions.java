package org.assayj.plugin.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.report.Chart;
import org.assayj.report.ChartStyle;
import org.assayj.report.Curves;
import org.assayj.report.Drawing;
import org.assayj.report.Figure;
import org.assayj.report.PlotArea;
import org.assayj.report.Scale;

/** Applies the options that hold one value for all panels, or one for each with bars between. */
final class PanelOptions {
  private static final List<String> KEYS =
      Arrays.asList("curves", "xrange", "yrange", "xlabel", "ylabel");

  private final Map<String, String> given;
  private final List<Drawing> panels;

  PanelOptions(Map<String, String> given, List<Drawing> panels) {
    this.given = given;
    this.panels = panels;
  }

  /** The options that give a chart's zoom and choice of curves. */
  static Map<String, String> of(Chart chart) {
    PlotArea area = chart.area(chart.width(), chart.height());
    Map<String, String> options = new HashMap<>();
    options.put("curves", Lists.join(chart.curves().asChoices(), Curves::typed, ";"));
    options.put("xrange", range(chart.askedX(), area.x));
    options.put("yrange", range(chart.askedY(), area.y));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  private static String range(double[] ends, Scale scale) {
    return ends.length == 0 ? "" : scale.reading(ends[0]) + " to " + scale.reading(ends[1]);
  }

  static List<String> names(String text) {
    return Lists.filter(
        Lists.map(Arrays.asList(text.split(";", -1)), String::trim), name -> !name.isEmpty());
  }

  private List<Chart> charts() {
    return Lists.map(Lists.filter(panels, Chart.class::isInstance), Chart.class::cast);
  }

  List<String> curveNames() {
    return charts().stream()
        .flatMap(chart -> Curves.choices(chart.figure()).stream())
        .map(Curves::typed)
        .distinct()
        .collect(Collectors.toList());
  }

  /** The panels with their charts set as the options say. */
  List<Drawing> apply(ChartStyle style) {
    for (String key : KEYS) {
      if (given.containsKey(key) && charts().isEmpty()) {
        throw InputException.at(key, "a pictogram has no curves or axes. Leave this out.");
      }
    }
    if (parts("curves").size() == 1) {
      // A name that is for all panels need not be in every one, but it must be in some.
      NameIndex<String> anywhere = new NameIndex<>(curveNames(), name -> name);
      names(part("curves", 0)).stream()
          .filter(name -> !Names.same(name, Curves.ALL))
          .forEach(name -> anywhere.require("curves", name, "curve"));
    }
    return Lists.of(
        panels.size(),
        i ->
            panels.get(i) instanceof Chart
                ? apply((Chart) panels.get(i), i).styled(style)
                : panels.get(i));
  }

  private Chart apply(Chart chart, int panel) {
    Figure figure = chart.figure();
    Chart set =
        chart
            .showing(curves(figure, panel))
            .within(limits("xrange", panel, "200-300"), limits("yrange", panel, "-0.5 to 2"))
            .labelled(
                label("xlabel", panel, figure.xLabel()), label("ylabel", panel, figure.yLabel()));
    if (set.askedX().length + set.askedY().length > 0 && set.isBlank()) {
      boolean alongX =
          set.askedY().length == 0
              || (set.askedX().length > 0 && set.within(set.askedX(), new double[0]).isBlank());
      throw InputException.at(
          alongX ? "xrange" : "yrange",
          "no curve of \""
              + figure.title()
              + "\" passes within these limits."
              + (panels.size() > 1 ? " To give each panel its own, put | between them." : ""));
    }
    return set;
  }

  private Curves curves(Figure figure, int panel) {
    List<String> wanted = names(part("curves", panel));
    if (wanted.stream().anyMatch(name -> Names.same(name, Curves.ALL))) {
      return Curves.all(figure);
    }
    NameIndex<String> index = new NameIndex<>(Curves.choices(figure), Curves::typed);
    List<String> found = new ArrayList<>();
    for (String name : wanted) {
      if (parts("curves").size() == 1) {
        index.find("curves", name).ifPresent(found::add);
      } else {
        found.add(index.require("curves", name, "curve"));
      }
    }
    return found.isEmpty() ? Curves.usual(figure) : Curves.picked(figure, found);
  }

  private double[] limits(String key, int panel, String example) {
    String text = part(key, panel);
    double[] ends = text.isEmpty() ? new double[0] : Numbers.requireLimits(key, text, example);
    if (ends.length > 0 && !Scale.isUsable(ends)) {
      throw InputException.at(
          key, "in \"" + text + "\" the second end must lie clearly above the first.");
    }
    return ends;
  }

  private String label(String key, int panel, String usual) {
    return part(key, panel).isEmpty() ? usual : part(key, panel);
  }

  private String part(String key, int panel) {
    List<String> parts = parts(key);
    return parts.get(parts.size() == 1 ? 0 : panel).trim();
  }

  private List<String> parts(String key) {
    String text = given.getOrDefault(key, "");
    List<String> parts =
        panels.size() == 1 ? Collections.singletonList(text) : Arrays.asList(text.split("\\|", -1));
    if (parts.size() != 1 && parts.size() != panels.size()) {
      throw InputException.at(
          key,
          "it has "
              + parts.size()
              + " parts for "
              + panels.size()
              + " panels. Give one for all, or one for each with | between them; a part may be"
              + " empty.");
    }
    return parts;
  }
}
