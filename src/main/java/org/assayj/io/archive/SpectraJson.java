package org.assayj.io.archive;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.assayj.Lists;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.io.output.RecordJson;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/**
 * Spectra as JSON, with every digit. It is streamed, since a tree of a million numbers would take
 * ten times their memory. A spectrum without wavelengths has those of the one before.
 */
final class SpectraJson {
  private SpectraJson() {}

  static byte[] bytes(List<Spectrum> spectra) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonWriter json =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)))) {
      json.beginArray();
      for (int i = 0; i < spectra.size(); i++) {
        Spectrum spectrum = spectra.get(i);
        json.beginObject().name("about").jsonValue(about(spectrum).toString());
        if (i == 0 || !spectrum.axis().equals(spectra.get(i - 1).axis())) {
          write(json.name("wavelengths"), spectrum.axis().toArray());
        }
        write(json.name("values"), spectrum.values());
        json.endObject();
      }
      json.endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static JsonObject about(Spectrum spectrum) {
    JsonObject json = new JsonObject();
    json.addProperty("name", spectrum.name());
    json.addProperty("kind", spectrum.unit().kind().name());
    json.addProperty("unit", spectrum.unit().label());
    json.add("details", Json.tree(spectrum.details()));
    json.add(
        "from",
        Json.array(Spectrum.origins(Collections.singletonList(spectrum)), RecordJson::write));
    return json;
  }

  /** JSON has no number for a gap, which therefore stands as text. */
  private static void write(JsonWriter json, double[] values) throws IOException {
    StringBuilder list = new StringBuilder("[");
    for (double value : values) {
      list.append(list.length() > 1 ? "," : "");
      if (Double.isFinite(value)) {
        list.append(value);
      } else {
        list.append('"').append(value).append('"');
      }
    }
    json.jsonValue(list.append("]\n").toString());
  }

  static List<Spectrum> read(Part part) {
    List<Spectrum> spectra = new ArrayList<>();
    try (JsonReader json =
        new JsonReader(new InputStreamReader(part.open(), StandardCharsets.UTF_8))) {
      json.beginArray();
      while (json.hasNext()) {
        json.beginObject();
        json.nextName();
        JsonObject about = JsonParser.parseReader(json).getAsJsonObject();
        boolean ownAxis = json.nextName().equals("wavelengths");
        Axis axis = ownAxis ? new Axis(numbers(json)) : spectra.get(spectra.size() - 1).axis();
        if (ownAxis) {
          json.nextName();
        }
        spectra.add(spectrum(about, axis, numbers(json)));
        json.endObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Lists.copy(spectra);
  }

  private static Spectrum spectrum(JsonObject about, Axis axis, double[] values) {
    Spectrum spectrum =
        Spectrum.of(
            about.get("name").getAsString(),
            axis,
            values,
            new Unit(
                Unit.Kind.valueOf(about.get("kind").getAsString()),
                about.get("unit").getAsString()));
    for (Map.Entry<String, String> detail :
        Json.texts(about.getAsJsonObject("details")).entrySet()) {
      spectrum = spectrum.withDetail(detail.getKey(), detail.getValue());
    }
    for (JsonObject file : Json.objects(about, "from")) {
      spectrum = spectrum.from(RecordJson.input(file));
    }
    return spectrum;
  }

  private static double[] numbers(JsonReader json) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    json.beginArray();
    for (int count = 1; json.hasNext(); count++) {
      InputFiles.requirePoints("The study", count);
      numbers.add(
          json.peek() == JsonToken.STRING
              ? Double.parseDouble(json.nextString())
              : json.nextDouble());
    }
    json.endArray();
    return numbers.build().toArray();
  }
}
