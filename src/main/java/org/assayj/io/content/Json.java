package org.assayj.io.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Warnings;

/**
 * What AssayJ's JSON files share: a format and version at the top, and a layout that people can
 * read.
 */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  private static final Pattern NUMBER = Pattern.compile("-?\\d[^\"]*|null,?");

  private Json() {}

  public static JsonObject start(String format, int version) {
    JsonObject file = new JsonObject();
    file.addProperty("format", format);
    file.addProperty("version", version);
    return file;
  }

  /** Numbers stay on one line per list: thousands of lines would bury the rest. */
  public static byte[] bytes(JsonObject file) {
    StringBuilder text = new StringBuilder();
    for (String line : GSON.toJson(file).split("\n", -1)) {
      text.append(NUMBER.matcher(line.trim()).matches() ? " " + line.trim() : "\n" + line);
    }
    return (text.substring(1) + "\n").getBytes(UTF_8);
  }

  /**
   * Reads a file of a format up to a version. Whatever the reader stumbles over counts as damage.
   */
  public static <T> T read(
      Path path,
      String format,
      int version,
      BiFunction<JsonObject, InputFile, T> reader,
      Function<Path, InputException> damaged) {
    return InputFiles.parse(
        path,
        content -> {
          try {
            JsonObject file =
                JsonParser.parseString(TextFile.decode(content, new Warnings()).text)
                    .getAsJsonObject();
            if (!file.get("format").getAsString().equals(format)) {
              throw damaged.apply(path);
            }
            InputFiles.requireVersion(path.toString(), file.get("version").getAsInt(), version);
            return reader.apply(file, InputFile.of(path, content.bytes()));
          } catch (InputException e) {
            throw e;
          } catch (RuntimeException e) {
            throw damaged.apply(path).because(e);
          }
        });
  }

  /** Texts, numbers or words, in a list or by name. */
  public static <T> JsonElement tree(T values) {
    return GSON.toJsonTree(values);
  }

  /** An object for each item, which the writer fills in. */
  public static <T> JsonArray array(Collection<T> items, BiConsumer<JsonObject, T> writer) {
    JsonArray array = new JsonArray();
    for (T item : items) {
      JsonObject one = new JsonObject();
      writer.accept(one, item);
      array.add(one);
    }
    return array;
  }

  public static List<JsonObject> objects(JsonObject parent, String key) {
    return StreamSupport.stream(parent.getAsJsonArray(key).spliterator(), false)
        .map(JsonElement::getAsJsonObject)
        .collect(toList());
  }

  public static List<String> texts(JsonObject parent, String key) {
    return StreamSupport.stream(parent.getAsJsonArray(key).spliterator(), false)
        .map(JsonElement::getAsString)
        .collect(toList());
  }

  public static Map<String, String> texts(JsonObject named) {
    Map<String, String> texts = new LinkedHashMap<>();
    named.entrySet().forEach(one -> texts.put(one.getKey(), one.getValue().getAsString()));
    return texts;
  }
}
