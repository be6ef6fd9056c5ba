package org.assayj.io.output;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.Optional;
import org.assayj.Lists;
import org.assayj.io.content.Json;
import org.assayj.stats.Summary;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Specification;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Verdict;

/** The verdict of a batch as JSON. A number that could not be computed is left out. */
final class BatchJson {
  private BatchJson() {}

  static void write(JsonObject json, BatchVerdict batch) {
    json.addProperty("batch", batch.batch);
    json.addProperty("component", batch.component.name());
    json.addProperty("found unit", batch.component.unit());
    json.addProperty("method", batch.method);
    json.add("samples", Json.tree(batch.samples));
    json.addProperty("n", batch.n());
    put(json, "mean", batch.amounts.mean);
    put(json, "sd", batch.amounts.sd);
    put(json, "claim", batch.claim);
    json.addProperty("unit", batch.unit);
    json.add("flags", Json.tree(Lists.map(batch.flags, Flag::name)));
    batch.limits.ifPresent(limits -> json.addProperty("limits", limits.toString()));
    json.addProperty("verdict", batch.verdict.name());
    json.addProperty("reason", batch.reason);
  }

  static BatchVerdict read(JsonObject json) {
    BatchVerdict.Draft batch =
        new BatchVerdict.Draft(
            json.get("batch").getAsString(),
            new Component(
                json.get("component").getAsString(), json.get("found unit").getAsString()),
            json.get("method").getAsString());
    batch.samples = Json.texts(json, "samples");
    batch.amounts = new Summary(number(json, "mean"), number(json, "sd"), json.get("n").getAsInt());
    batch.claim = number(json, "claim");
    batch.unit = json.get("unit").getAsString();
    batch.flags = new HashSet<>(Lists.map(Json.texts(json, "flags"), Flag::valueOf));
    batch.limits =
        Optional.ofNullable(json.get("limits")).map(text -> Specification.of(text.getAsString()));
    batch.verdict = Verdict.valueOf(json.get("verdict").getAsString());
    batch.reason = json.get("reason").getAsString();
    return batch.done();
  }

  private static void put(JsonObject json, String key, double value) {
    if (Double.isFinite(value)) {
      json.addProperty(key, value);
    }
  }

  private static double number(JsonObject json, String key) {
    return FindingsJson.number(json.get(key)).orElse(Double.NaN);
  }
}
