package org.assayj.io.output;

import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.assayj.Lists;
import org.assayj.io.content.Json;
import org.assayj.runs.Findings;
import org.assayj.runs.Scans;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Vectors;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Responses;
import org.jspecify.annotations.Nullable;

/**
 * The findings of a run as JSON. Results name their sample and component by its place in a list.
 */
final class FindingsJson {
  private FindingsJson() {}

  static void write(JsonObject json, Findings findings) {
    List<Component> components = findings.components;
    Map<Sample, Integer> samples = new LinkedHashMap<>();
    findings.results.forEach(result -> samples.putIfAbsent(result.sample(), samples.size()));
    json.add(
        "components",
        Json.array(
            components,
            (one, component) -> {
              one.addProperty("name", component.name());
              one.addProperty("unit", component.unit());
              one.addProperty("lod", findings.lods.get(component));
            }));
    json.add(
        "samples",
        Json.array(
            samples.keySet(),
            (one, sample) -> {
              one.addProperty("name", sample.name());
              one.addProperty("role", sample.role().name());
              one.add(
                  "known",
                  Json.tree(components.stream().map(sample.stated()::get).toArray(Double[]::new)));
              one.add("details", Json.tree(sample.details()));
            }));
    json.add(
        "results",
        Json.array(
            findings.results,
            (one, result) -> {
              one.addProperty("sample", samples.get(result.sample()));
              one.addProperty("component", components.indexOf(result.component()));
              one.addProperty("method", result.method());
              result.found().ifPresent(value -> one.addProperty("found", value));
              result.uncertainty().ifPresent(value -> one.addProperty("uncertainty", value));
              one.add("flags", Json.tree(Lists.map(result.flags(), Flag::name)));
            }));
    json.add("scans", Json.tree(findings.scans.checksums));
    json.add("instruments", Json.tree(findings.scans.instruments));
    json.add(
        "calibrations",
        Json.array(
            findings.responses,
            (one, signals) -> {
              one.addProperty("component", components.indexOf(signals.component));
              one.addProperty("signal", signals.signal);
              one.add("x", Json.tree(signals.x()));
              one.add("y", Json.tree(signals.y()));
              one.addProperty("model", signals.model.name());
              one.addProperty("weighting", signals.weighting.name());
            }));
  }

  static Findings read(JsonObject json) {
    List<Component> components = new ArrayList<>();
    Map<Component, Double> lods = new HashMap<>();
    for (JsonObject one : Json.objects(json, "components")) {
      Component component =
          new Component(one.get("name").getAsString(), one.get("unit").getAsString());
      components.add(component);
      number(one.get("lod")).ifPresent(lod -> lods.put(component, lod));
    }
    List<Sample> samples = new ArrayList<>();
    for (JsonObject one : Json.objects(json, "samples")) {
      Map<Component, Double> known = new HashMap<>();
      for (Component component : components) {
        number(one.getAsJsonArray("known").get(components.indexOf(component)))
            .ifPresent(value -> known.put(component, value));
      }
      samples.add(
          new Sample(
              one.get("name").getAsString(),
              Role.valueOf(one.get("role").getAsString()),
              known,
              Json.texts(one.getAsJsonObject("details"))));
    }
    List<Result> results = new ArrayList<>();
    for (JsonObject one : Json.objects(json, "results")) {
      results.add(
          new Result(
              samples.get(one.get("sample").getAsInt()),
              components.get(one.get("component").getAsInt()),
              one.get("method").getAsString(),
              number(one.get("found")),
              number(one.get("uncertainty")),
              Json.texts(one, "flags").stream().map(Flag::valueOf).collect(toSet())));
    }
    List<Responses> responses = new ArrayList<>();
    for (JsonObject one : Json.objects(json, "calibrations")) {
      responses.add(
          new Responses(
              components.get(one.get("component").getAsInt()),
              one.get("signal").getAsString(),
              numbers(one, "x"),
              numbers(one, "y"),
              CurveModel.valueOf(one.get("model").getAsString()),
              Weighting.valueOf(one.get("weighting").getAsString())));
    }
    return Findings.of(results, responses, lods)
        .with(results, components)
        .from(
            json.has("scans")
                ? new Scans(
                    Json.texts(json.getAsJsonObject("scans")), Json.texts(json, "instruments"))
                : Scans.UNKNOWN);
  }

  static OptionalDouble number(@Nullable JsonElement value) {
    return value == null || value.isJsonNull()
        ? OptionalDouble.empty()
        : OptionalDouble.of(value.getAsDouble());
  }

  private static double[] numbers(JsonObject parent, String key) {
    JsonArray values = parent.getAsJsonArray(key);
    return Vectors.of(values.size(), i -> values.get(i).getAsDouble());
  }
}
