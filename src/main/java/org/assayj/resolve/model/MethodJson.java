package org.assayj.resolve.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** The numbers of a calibrated method as JSON. The keys are part of the saved format. */
@Internal
public final class MethodJson {
  private MethodJson() {}

  public static JsonObject write(CalibratedMethod method) {
    Background background = method.background;
    JsonObject json = new JsonObject();
    JsonArray determinations = new JsonArray();
    method.determinations.forEach(one -> determinations.add(write(one)));
    json.add("determinations", determinations);
    json.addProperty("ceiling", method.ceiling);
    json.addProperty("treatment", method.treatment);
    JsonArray components = new JsonArray();
    for (int k = 0; k < background.components.size(); k++) {
      JsonObject component = new JsonObject();
      component.addProperty("name", background.components.get(k).name());
      component.addProperty("unit", background.components.get(k).unit());
      component.add("unitSpectrum", list(background.units[k]));
      components.add(component);
    }
    json.add("components", components);
    json.add("wavelengths", list(background.axis.toArray()));
    json.add("noiseVariances", list(background.variances));
    JsonObject screen = new JsonObject();
    screen.add(
        "bandEdges", list(Arrays.stream(background.bands.edges()).asDoubleStream().toArray()));
    screen.add("covariance", rows(background.screen.covariance));
    screen.add("leverage", rows(background.screen.leverage));
    screen.addProperty("limit", background.screen.limit);
    json.add("screen", screen);
    return json;
  }

  private static JsonObject write(Determination one) {
    JsonObject json = new JsonObject();
    json.addProperty("component", one.component.name());
    json.addProperty("method", one.method);
    json.addProperty("settings", one.settings);
    json.addProperty("lowest", one.limits.lowest);
    json.addProperty("highest", one.limits.highest);
    json.addProperty("lod", one.limits.lod);
    json.addProperty("offset", one.model.offset());
    Weights weights = one.model.weights();
    json.add("points", list(Vectors.of(weights.size(), weights::point)));
    json.add("weights", list(Vectors.of(weights.size(), weights::value)));
    json.add("bias", list(one.interval.bias));
    json.add("variance", rows(one.interval.variance));
    json.add("coverage", list(one.interval.coverage));
    json.addProperty("typical", one.interval.typical);
    json.addProperty("observed", one.interval.observed);
    if (one.ambiguity != null) {
      json.add("impureSpectra", rows(one.ambiguity.impure));
      json.addProperty("foreignShare", one.ambiguity.share);
      json.addProperty("unseenForeign", one.ambiguity.hasUnseen);
    }
    if (one.byAdditions) {
      json.addProperty("byAdditions", true);
    }
    return json;
  }

  /** Throws a RuntimeException of some kind where a part is missing. */
  public static CalibratedMethod read(JsonObject json) {
    Axis axis = new Axis(list(json.get("wavelengths")));
    List<Component> components = new ArrayList<>();
    List<double[]> units = new ArrayList<>();
    for (JsonElement element : json.getAsJsonArray("components")) {
      JsonObject component = element.getAsJsonObject();
      components.add(
          new Component(component.get("name").getAsString(), component.get("unit").getAsString()));
      units.add(list(component.get("unitSpectrum")));
    }
    double[] variances = list(json.get("noiseVariances"));
    JsonObject screen = json.getAsJsonObject("screen");
    Bands bands =
        new Bands(
            Arrays.stream(list(screen.get("bandEdges"))).mapToInt(edge -> (int) edge).toArray(),
            variances);
    Background background =
        new Background(
            axis,
            components,
            units.toArray(new double[0][]),
            variances,
            bands,
            new SpectrumScreen(
                units.stream().map(bands::means).toArray(double[][]::new),
                rows(screen.get("covariance")),
                rows(screen.get("leverage")),
                screen.get("limit").getAsDouble()));
    List<Determination> determinations = new ArrayList<>();
    json.getAsJsonArray("determinations")
        .forEach(one -> determinations.add(read(one.getAsJsonObject(), background)));
    return new CalibratedMethod(
        background,
        determinations,
        json.get("ceiling").getAsDouble(),
        json.get("treatment").getAsString());
  }

  private static Determination read(JsonObject json, Background background) {
    String name = json.get("component").getAsString();
    Component component =
        Lists.first(background.components, c -> c.name().equals(name))
            .orElseThrow(IllegalArgumentException::new);
    double[] points = list(json.get("points"));
    double[] weights = list(json.get("weights"));
    double[] dense = new double[background.axis.size()];
    IntStream.range(0, points.length).forEach(n -> dense[(int) points[n]] = weights[n]);
    return new Determination(
        component,
        json.get("method").getAsString(),
        json.get("settings").getAsString(),
        new LinearModel(Weights.of(0, dense), json.get("offset").getAsDouble()),
        new Interval(
            list(json.get("bias")),
            rows(json.get("variance")),
            list(json.get("coverage")),
            json.get("typical").getAsDouble(),
            json.has("observed") && json.get("observed").getAsBoolean()),
        new Determination.Limits(
            json.get("lowest").getAsDouble(),
            json.get("highest").getAsDouble(),
            json.get("lod").getAsDouble()),
        json.has("impureSpectra")
            ? new Ambiguity(
                rows(json.get("impureSpectra")),
                json.get("foreignShare").getAsDouble(),
                json.get("unseenForeign").getAsBoolean())
            : null,
        json.has("byAdditions") && json.get("byAdditions").getAsBoolean());
  }

  /** JSON has no infinity; null stands for it, at the points that are left out. */
  private static JsonArray list(double[] values) {
    JsonArray list = new JsonArray();
    for (double value : values) {
      list.add(
          Double.isFinite(value)
              ? new JsonPrimitive(new BigDecimal(Numbers.exact(value)))
              : JsonNull.INSTANCE);
    }
    return list;
  }

  private static double[] list(JsonElement json) {
    JsonArray list = json.getAsJsonArray();
    return Vectors.of(
        list.size(),
        i -> list.get(i).isJsonNull() ? Double.POSITIVE_INFINITY : list.get(i).getAsDouble());
  }

  private static JsonArray rows(double[][] matrix) {
    JsonArray rows = new JsonArray();
    Arrays.stream(matrix).forEach(row -> rows.add(list(row)));
    return rows;
  }

  private static double[][] rows(JsonElement json) {
    JsonArray rows = json.getAsJsonArray();
    return IntStream.range(0, rows.size())
        .mapToObj(i -> list(rows.get(i)))
        .toArray(double[][]::new);
  }
}
