package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Numbers;

/** A substance and the window of Rf in which its band is looked for. */
public final class BandName {
  private static final double WINDOW = 0.05;

  // A name may hold commas, as 2,4-D does, and a number may have a decimal comma.
  private static final String NUMBER = "(0,\\d+|\\d*[.٫]?\\d+)";
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\G\\s*([^:;]+?)\\s*:\\s*" + NUMBER + "(?:\\s*\\p{Pd}\\s*" + NUMBER + ")?\\s*(?:[,;]|$)",
          Pattern.UNICODE_CHARACTER_CLASS);

  private final String name;
  final double from;
  final double to;

  /** A band within 0.05 of an Rf. */
  public BandName(String name, double rf) {
    this(name, rf - WINDOW, rf + WINDOW);
  }

  public BandName(String name, double from, double to) {
    if (!(from < to && from + to >= 0 && from + to <= 2)) {
      throw InputException.at(
          "bands",
          "the Rf of "
              + name
              + " must lie between 0 and 1, and a window must rise, as in "
              + name
              + ":0.33-0.41.");
    }
    this.name = name;
    this.from = from;
    this.to = to;
  }

  /** Reads a list such as {@code CPM:0.37,LCF:0.74-0.82}. */
  @Internal
  public static List<BandName> parse(String text) {
    List<BandName> names = new ArrayList<>();
    Matcher entry = ENTRY.matcher(text);
    int end = 0;
    while (entry.find()) {
      String name = entry.group(1);
      if (names.stream().anyMatch(other -> Names.same(other.name, name))) {
        throw InputException.at("bands", name + " is named twice. Give each band once.");
      }
      double rf = Numbers.require("bands", entry.group(2));
      names.add(
          entry.group(3) == null
              ? new BandName(name, rf)
              : new BandName(name, rf, Numbers.require("bands", entry.group(3))));
      end = entry.end();
    }
    if (!text.substring(end).trim().isEmpty()) {
      throw InputException.at(
          "bands",
          "cannot read \""
              + text.substring(end).trim()
              + "\". Give each name with its Rf, as in CPM:0.37,LCF:0.78.");
    }
    return names;
  }

  public String name() {
    return name;
  }

  /** Whether an Rf lies in the window. */
  @Internal
  public boolean covers(double rf) {
    return rf >= from && rf <= to;
  }

  public double rf() {
    return (from + to) / 2;
  }
}
