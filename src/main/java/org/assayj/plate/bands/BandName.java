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

  /**
   * A single Rf is looked for this far to either side, since Rf values shift from plate to plate.
   */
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

  /**
   * Looks for a band within 0.05 of an Rf.
   *
   * @param name the substance, as the sample sheet calls it
   * @param rf where its band is expected
   * @throws InputException if the Rf is not from 0 to 1
   */
  public BandName(String name, double rf) {
    this(name, rf - WINDOW, rf + WINDOW);
  }

  /**
   * Looks for a band in a window of Rf. Of several, the one nearest to the middle gets the name,
   * unless it is a mere trace beside another.
   *
   * @param name the substance, as the sample sheet calls it
   * @param from the lowest Rf
   * @param to the highest Rf
   * @throws InputException if the window does not rise, or its middle is not from 0 to 1
   */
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

  /**
   * Reads a list such as {@code CPM:0.37,LCF:0.74-0.82}.
   *
   * @hidden
   */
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

  /** {@return the name of the substance} */
  public String name() {
    return name;
  }

  /**
   * Whether an Rf lies in the window.
   *
   * @hidden
   */
  @Internal
  public boolean covers(double rf) {
    return rf >= from && rf <= to;
  }

  /** {@return the Rf in the middle of the window} */
  public double rf() {
    return (from + to) / 2;
  }
}
