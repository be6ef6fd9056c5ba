package org.assayj.io.archive;

import static org.assayj.io.archive.TakenJson.text;

import com.google.gson.JsonObject;
import java.util.List;
import org.assayj.io.content.Json;
import org.assayj.runs.journal.Entry;
import org.assayj.runs.journal.Journal;

/** The journal as JSON. */
final class JournalJson {
  private JournalJson() {}

  static byte[] bytes(List<Entry> entries) {
    JsonObject json = new JsonObject();
    json.add(
        "entries",
        Json.array(
            entries,
            (one, entry) -> {
              one.addProperty("previous", entry.previous);
              one.addProperty("time", entry.time);
              one.addProperty("user", entry.user);
              one.addProperty("action", entry.deed.action.name());
              one.addProperty("subject", entry.deed.subject);
              one.addProperty("before", entry.deed.before);
              one.addProperty("after", entry.deed.after);
              one.addProperty("reason", entry.deed.reason);
              one.addProperty("run", entry.deed.run);
              one.addProperty("sha256", entry.hash);
            }));
    return Json.bytes(json);
  }

  /** Adds the entries to an empty journal, which works out every hash anew. */
  static void read(JsonObject json, Journal journal, String source) {
    int number = 0;
    for (JsonObject one : Json.objects(json, "entries")) {
      number++;
      Entry entry =
          journal.add(
              text(one, "time"),
              text(one, "user"),
              new Entry.Deed(
                  Entry.Action.valueOf(text(one, "action")),
                  text(one, "subject"),
                  text(one, "before"),
                  text(one, "after"),
                  text(one, "reason"),
                  text(one, "run")));
      if (!entry.previous.equals(text(one, "previous"))) {
        throw StudyFile.changed(
            source, "an entry of its journal is missing or out of place before entry " + number);
      }
      if (!entry.hash.equals(text(one, "sha256"))) {
        throw StudyFile.changed(
            source, "entry " + number + " of its journal does not match its hash");
      }
    }
  }
}
