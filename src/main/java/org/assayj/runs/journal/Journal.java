package org.assayj.runs.journal;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.assayj.report.Column;
import org.assayj.report.Table;

/** What was done in a study, the oldest first. An entry is never changed or taken out. */
public final class Journal {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

  private final List<Entry> entries = new ArrayList<>();

  /** Notes a deed as done now, by whoever is logged in to the system. */
  public void add(Entry.Deed deed) {
    add(
        TIME.format(OffsetDateTime.now(ZoneId.systemDefault())),
        System.getProperty("user.name", ""),
        deed);
  }

  /** Adds an entry that was made earlier. */
  public synchronized Entry add(String time, String user, Entry.Deed deed) {
    entries.add(new Entry(time, user, deed, lastHash()));
    return entries.get(entries.size() - 1);
  }

  public synchronized List<Entry> entries() {
    return new ArrayList<>(entries);
  }

  /** It stands for the whole journal; empty text while that has no entry. */
  public synchronized String lastHash() {
    return entries.isEmpty() ? "" : entries.get(entries.size() - 1).hash;
  }

  /** Whether this journal goes on from the one that ends in this hash. */
  public synchronized boolean continues(String hash) {
    return hash.isEmpty() || entries.stream().anyMatch(entry -> entry.hash.equals(hash));
  }

  public Table table() {
    Table.Builder table =
        Table.builder("Journal")
            .numbers(Column.Unit.COUNT, "Entry")
            .texts("Time", "User", "Action", "Subject", "Before", "After")
            .with(Column.REASON, Column.CHECKSUM);
    int number = 0;
    for (Entry entry : entries()) {
      table
          .add(++number)
          .add(entry.time)
          .add(entry.user)
          .add(entry.deed.action.toString())
          .add(entry.deed.subject)
          .add(entry.deed.before)
          .add(entry.deed.after)
          .add(entry.deed.reason)
          .add(entry.hash);
    }
    return table.build();
  }
}
