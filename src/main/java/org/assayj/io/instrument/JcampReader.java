package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.SideCurves;

/** JCAMP-DX: blocks of labelled records, each block from its title to its end. */
final class JcampReader {
  /** A private record for the exact unit, which the standard's few words cannot hold. */
  static final String EXPORTED_UNIT = "$ASSAYJ UNIT";

  private static final Pattern START =
      Pattern.compile("(?i)\\s*+(\\$\\$.*+\\s++){0,20}+## ?(TITLE|JCAMP.?DX) ?=");
  private static final Pattern FILLERS = Pattern.compile("[\\s/_-]");
  private static final Pattern DATA =
      Pattern.compile("XYDATA|XYPOINTS|PEAKTABLE|DATATABLE|PEAKASSIGNMENTS|RADATA");

  /** The lists of NTUPLES, which may run over several lines. */
  private static final Pattern LIST =
      Pattern.compile("VARNAME|SYMBOL|VARDIM|UNITS|FIRST|LAST|FACTOR");

  private static final Pattern NUMBERS =
      Pattern.compile("[-+.\\d]++[\\s,;]++[-+.\\d][-+.,;\\d\\seE]*+");

  /** A list stops growing at so many characters, so that a damaged file stays quick to read. */
  private static final int LONGEST_LIST = 10_000;

  private final Account account;
  private final List<Scan> scans = new ArrayList<>();
  private final Map<String, String> records = new HashMap<>();
  private final List<JcampTable> tables = new ArrayList<>();
  private String label = "";
  private boolean inData;
  private int open;
  private int blocks;
  private long total;

  private JcampReader(Account account) {
    this.account = account;
  }

  static boolean recognises(TextFile file) {
    return START.matcher(file.text).region(0, Math.min(file.text.length(), 4096)).lookingAt();
  }

  static List<Scan> read(TextFile file, Account account) {
    JcampReader reader = new JcampReader(account);
    for (String whole : TextFile.eachLine(file.text)) {
      String line = (whole.contains("$$") ? whole.substring(0, whole.indexOf("$$")) : whole).trim();
      if (line.startsWith("##")) {
        reader.startRecord(line.substring(2).split("=", 2));
      } else if (!line.isEmpty()) {
        reader.continueRecord(line);
      }
    }
    // Writers forget the last record, so only a block without its count, or an outer one, needs it.
    boolean counted =
        reader.open == 1
            && reader.records.containsKey("NPOINTS")
            && !reader.records.containsKey("NTUPLES")
            && reader.scans.isEmpty();
    if (reader.open > 0 && (!counted || file.endsInMidLine())) {
      throw InputFiles.damaged(file.source, "it lacks the closing ##END");
    }
    reader.endBlock();
    return SideCurves.spectraAmong(reader.scans, account);
  }

  static String key(String label) {
    return FILLERS.matcher(label).replaceAll("").toUpperCase(Locale.ROOT);
  }

  private void startRecord(String[] record) {
    label = key(record[0]);
    String value = record.length > 1 ? record[1].trim() : "";
    if (label.equals("TITLE") || label.equals("END")) {
      open += label.equals("END") ? -1 : 1;
      endBlock();
    }
    inData = DATA.matcher(label).matches();
    if (inData) {
      tables.add(new JcampTable(account.source, label, value, records));
    } else {
      records.put(label, value);
    }
  }

  private void continueRecord(String line) {
    if (inData) {
      tables.get(tables.size() - 1).lines.add(line);
    } else if (LIST.matcher(label).matches()
        && records.getOrDefault(label, "").length() < LONGEST_LIST) {
      records.merge(label, line, String::concat);
    } else if (!label.startsWith("$") && NUMBERS.matcher(line).matches()) {
      account.leaveOut(
          "the numbers after " + InputFiles.quote("##" + label), "as no table of a known kind");
    }
  }

  private void endBlock() {
    blocks += tables.isEmpty() ? 0 : 1;
    for (JcampTable table : tables) {
      Optional<Scan> scan = table.scan(blocks, account);
      scan.ifPresent(scans::add);
      // Repeat counts let a few bytes stand for millions of points.
      total += scan.map(found -> found.x.length).orElse(0);
      InputFiles.requireSize(account.source, 16 * total);
    }
    records.clear();
    tables.clear();
  }
}
