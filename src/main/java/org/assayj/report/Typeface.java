package org.assayj.report;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;

/** A font family, with others to stand in for the letters that it lacks. */
@Internal
public final class Typeface {
  static final Typeface SCREEN = new Typeface(Font.SANS_SERIF);

  /** What most journals ask for. */
  public static final Typeface USUAL = new Typeface("Arial");

  /**
   * Families of the same widths, which take each other's place; last comes Java's own of the kind.
   */
  private static final String[][] ALIKE = {
    {"Arial", "Helvetica", "Liberation Sans", Font.SANS_SERIF},
    {"Times New Roman", "Times", "Liberation Serif", Font.SERIF},
    {"Courier New", "Courier", "Liberation Mono", Font.MONOSPACED}
  };

  private static final String[] GENERIC = {"sans-serif", "serif", "monospace"};

  private final String family;
  private final Map<Integer, Optional<String>> standIns = new ConcurrentHashMap<>();

  public Typeface(String family) {
    this.family = family;
  }

  /** Looked up when first needed, so that SVG can be written on a server without fonts. */
  private static final class Installed {
    static final List<String> FAMILIES =
        Arrays.asList(
            GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getAvailableFontFamilyNames(Locale.ROOT));
  }

  public static List<String> installed() {
    return Lists.copy(Installed.FAMILIES);
  }

  private int kind() {
    return IntStream.range(0, ALIKE.length)
        .filter(i -> Arrays.stream(ALIKE[i]).anyMatch(family::equalsIgnoreCase))
        .findFirst()
        .orElse(0);
  }

  /** The family that is drawn with: this one if it is installed, and else the most alike. */
  public String drawnWith() {
    return Stream.concat(Stream.of(family), Arrays.stream(ALIKE[kind()]))
        .filter(wanted -> Installed.FAMILIES.stream().anyMatch(wanted::equalsIgnoreCase))
        .findFirst()
        .orElse(Font.SANS_SERIF);
  }

  /** The families in the order in which a viewer of SVG is to try them. */
  String css() {
    String[] alike = ALIKE[kind()];
    return Stream.of(family.replaceAll("[^\\p{L}\\p{N} .-]", ""), alike[0], alike[1])
            .distinct()
            .map(name -> "\"" + name + "\", ")
            .collect(Collectors.joining())
        + GENERIC[kind()];
  }

  private Optional<String> familyFor(int letter) {
    return standIns.computeIfAbsent(
        letter,
        key ->
            Stream.concat(Stream.of(drawnWith(), Font.SANS_SERIF), Installed.FAMILIES.stream())
                .filter(name -> new Font(name, Font.PLAIN, 1).canDisplay(letter))
                .findFirst());
  }

  String missing(String text) {
    StringBuilder lacking = new StringBuilder();
    printable(text)
        .codePoints()
        .distinct()
        .filter(letter -> !familyFor(letter).isPresent())
        .forEach(lacking::appendCodePoint);
    return lacking.toString();
  }

  private static String printable(String text) {
    return text.isEmpty() ? " " : text.replaceAll("\\p{Cc}", " ");
  }

  /** Java's layout joins Arabic letters and orders right-to-left words. */
  TextLayout layout(String words, double size, boolean bold, FontRenderContext context) {
    String text = printable(words);
    AttributedString styled = new AttributedString(text);
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      Font font =
          new Font(
              familyFor(text.codePointAt(at)).orElse(Font.SANS_SERIF),
              bold ? Font.BOLD : Font.PLAIN,
              1);
      styled.addAttribute(
          TextAttribute.FONT, font.deriveFont((float) size), at, text.offsetByCodePoints(at, 1));
    }
    return new TextLayout(styled.getIterator(), context);
  }
}
