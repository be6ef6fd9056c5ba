package org.assayj.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Internal;
import org.assayj.Names;

/** The head of a column, taken apart into its name, its unit and what it holds. */
@Internal
public final class Header {
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.*?\\S)\\s*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^\\[\\]]*)\\])");
  private static final Pattern BEFORE_UNIT = Pattern.compile("(?<=[^ ,/_])(?: in |[ ,/_]+)");

  private static final Pattern OPENING = Pattern.compile("[（【［〔]");
  private static final Pattern CLOSING = Pattern.compile("[）】］〕]");

  /** A longer cell is prose, and not worth the patterns' time. */
  private static final int LONGEST = 300;

  public final String text;
  public final Heading heading;

  /** The text without its unit. */
  public final String name;

  /** Empty text for none. */
  public final String unit;

  /** The heading's word that it uses. */
  public final String word;

  /** The lower-case header under which a sample keeps the cell. */
  public final String key;

  private Header(String text, String name, String unit, String word, Heading heading, String key) {
    this.text = text;
    this.name = name;
    this.unit = unit;
    this.word = word;
    this.heading = heading;
    this.key = key;
  }

  public static Header of(Heading heading) {
    String word = heading.toString();
    return new Header(word, word, "", word, heading, word);
  }

  public static Header of(String text) {
    String plain = text.length() > LONGEST ? "" : plainBrackets(text);
    Matcher brackets = BRACKETED.matcher(plain);
    if (brackets.matches()) {
      String inside = (brackets.group(2) == null ? brackets.group(3) : brackets.group(2)).trim();
      return new AmountUnit(inside).isPlausible()
          ? of(text, brackets.group(1), inside, brackets.group(1))
          : of(text, text, "", brackets.group(1));
    }
    for (Matcher gap = BEFORE_UNIT.matcher(plain); gap.find(); ) {
      AmountUnit unit = new AmountUnit(plain.substring(gap.end()));
      if (unit.needsNoBrackets()) {
        String name = plain.substring(0, gap.start());
        Header header = of(text, name, plain.substring(gap.end()), name);
        // A saved sheet has its headers in lower case, where "esomeprazole mg" is still a name.
        if (!header.isOfRatio() || header.component().isEmpty() || unit.asFraction().isPresent()) {
          return header;
        }
      }
    }
    return of(text, text, "", plain);
  }

  private static Header of(String text, String name, String unit, String words) {
    String word = Heading.plain(words);
    Heading heading = Heading.of(word);
    // "Solution (mg/mL)" holds amounts, and names nothing.
    heading = heading == Heading.SAMPLE && !unit.isEmpty() ? Heading.OTHER : heading;
    return new Header(text, name, unit, word, heading, key(text, word, heading));
  }

  private boolean isOfRatio() {
    return heading.isPerComponent() && heading != Heading.CLAIM && heading != Heading.ADDED;
  }

  /** Programs and saved sheets know these keys. */
  private static String key(String text, String word, Heading heading) {
    if (heading == Heading.NOTE) {
      return word.equals("remarks") ? "notes" : word.matches("remark|description") ? "note" : word;
    }
    return heading == Heading.SAMPLE
        ? word
        : heading.isPerComponent() || !heading.describesSample()
            ? Names.key(plainBrackets(text).replace('_', ' '))
            : heading.toString();
  }

  /** East Asian keyboards type brackets of their own. */
  public static String plainBrackets(String text) {
    return CLOSING.matcher(OPENING.matcher(text).replaceAll("(")).replaceAll(")");
  }

  /** The same under another key, for where two columns would share one. */
  public Header under(String otherKey) {
    return new Header(text, name, unit, word, heading, otherKey);
  }

  /** The same for a column that turns out not to hold what its word suggests. */
  public Header unrecognised() {
    return new Header(text, name, unit, word, Heading.OTHER, Names.key(text));
  }

  /** How likely its word is for its heading; 0 is the likeliest. */
  public int rank() {
    return heading.words().indexOf(word);
  }

  /** The unit of a column of values, for which a percent sign anywhere in the header counts. */
  public String unitOfValues() {
    return text.contains("%") ? "%" : unit;
  }

  /**
   * The component that it names beside its word, in the form that is compared; empty text for none.
   */
  public String component() {
    return heading
        .without(Names.key(plainBrackets(name).replace('_', ' ')))
        .replaceFirst("^\\((.*)\\)$", "$1");
  }

  /** Whether it names this component beside its word. */
  public boolean isOf(Component component) {
    return Names.same(component(), plainBrackets(component.name()).replace('_', ' '));
  }

  /** Whether a column of a table of curves says whose each row is. */
  public boolean namesRows() {
    return unit.isEmpty() && (heading == Heading.SAMPLE || heading == Heading.LANE);
  }
}
