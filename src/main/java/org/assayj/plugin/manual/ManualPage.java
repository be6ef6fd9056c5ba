package org.assayj.plugin.manual;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.plugin.options.Catalog;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A page of the manual, which the jar carries as Markdown. */
public final class ManualPage {
  /** In the order of reading. */
  public static final List<String> FILES =
      Collections.unmodifiableList(
          Arrays.asList(
              "getting-started.md",
              "methods.md",
              "method-development.md",
              "plates.md",
              "spectral-images.md",
              "validation.md",
              "tables.md",
              "greenness.md",
              "studies.md",
              "figures.md",
              "file-formats.md",
              "macros.md",
              "fiji.md",
              "macro-reference.md",
              "accuracy.md",
              "speed.md",
              "limits.md"));

  private static final Pattern HEADING = Pattern.compile("(?m)^(#+) (.+)$");

  /** The width of a letter of code, in pixels. */
  private static final double LETTER = 7.3;

  final String file;
  private final String markdown;

  private ManualPage(String file, String markdown) {
    this.file = file;
    this.markdown = markdown;
  }

  static ManualPage of(String file) {
    return new ManualPage(file, text(file));
  }

  /** What the manual says of one command, followed by its options. */
  static ManualPage about(String label) {
    String options =
        "\n\n## Options\n\n" + Help.optionsTable(Catalog.find(label).className, option -> true);
    for (String file : FILES) {
      Optional<String> section = of(file).section(label);
      if (section.isPresent()) {
        return new ManualPage(file, "# " + label + section.get() + options);
      }
    }
    return new ManualPage(FILES.get(0), "# " + label + options);
  }

  /** The text under a heading, down to the next heading of its rank or above. */
  Optional<String> section(String heading) {
    Matcher found = HEADING.matcher(markdown);
    while (found.find()) {
      if (found.group(2).equals(heading)) {
        int rank = found.group(1).length();
        int start = found.end();
        while (found.find()) {
          if (found.group(1).length() <= rank) {
            return Optional.of(markdown.substring(start, found.start()));
          }
        }
        return Optional.of(markdown.substring(start));
      }
    }
    return Optional.empty();
  }

  String title() {
    return markdown.substring("# ".length(), markdown.indexOf('\n'));
  }

  /** The name by which a link finds a heading, as on the project's web pages. */
  static String anchor(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("<[^>]*>|&\\w+;|[^\\p{L}\\p{N} -]", "")
        .replace(' ', '-');
  }

  /** Whether a link leads to something that the jar carries. */
  static boolean carries(String link) {
    return link.startsWith("#") || find(link.replaceFirst("#.*", "")).isPresent();
  }

  /** The page in the old HTML that Swing shows, with no picture wider than this. */
  String html(int width) {
    List<Extension> tables = Collections.singletonList(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .escapeHtml(true)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    html =
        replace(
            html,
            "<h(\\d)>(.*?)</h\\d>",
            heading ->
                "<h"
                    + heading.group(1)
                    + "><a name='"
                    + anchor(heading.group(2))
                    + "'>"
                    + heading.group(2)
                    + "</a></h"
                    + heading.group(1)
                    + ">");
    // AssayJ opens no network connection, so a link out of the manual is left as text.
    html =
        replace(
            html,
            "(?s)<a href=\"(.*?)\">(.*?)</a>",
            link -> carries(link.group(1)) ? link.group() : link.group(2));
    html = replace(html, "<img src=\"(.*?)\".*?/>", picture -> picture(picture.group(1), width));
    // Swing does not wrap code, and one long line would widen the whole page.
    html =
        replace(
            html,
            "(?s)<pre><code>(.*?)\n</code></pre>",
            code ->
                Arrays.stream(code.group(1).replace("&quot;", "'").split("\n", -1))
                        .allMatch(line -> line.length() <= width / LETTER)
                    ? code.group()
                    : "<p class=code>" + code.group(1).replace("\n", "<br>") + "</p>");
    return html.replace("<table>", "<table cellspacing=0 cellpadding=4>")
        .replaceAll("</?t(head|body)>", "");
  }

  private static String picture(String file, int widest) {
    // Width and height stand at a fixed place in a PNG file.
    ByteBuffer header = ByteBuffer.wrap(bytes(file));
    double scale = Math.min(1, widest / (double) header.getInt(16));
    return "<img src=\""
        + find(file).get().toExternalForm()
        + "\" width="
        + Math.round(scale * header.getInt(16))
        + " height="
        + Math.round(scale * header.getInt(20))
        + ">";
  }

  private static String replace(
      String text, String pattern, Function<Matcher, String> replacement) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    while (matcher.find()) {
      replaced.append(text, done, matcher.start()).append(replacement.apply(matcher));
      done = matcher.end();
    }
    return replaced.append(text, done, text.length()).toString();
  }

  /** A page or a macro, by its path from the folder of the pages. */
  static String text(String file) {
    return new String(bytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  private static byte[] bytes(String file) {
    try (InputStream in =
        find(file)
            .orElseThrow(() -> new IllegalStateException("The manual lacks " + file))
            .openStream()) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] piece = new byte[8192];
      for (int size = in.read(piece); size >= 0; size = in.read(piece)) {
        all.write(piece, 0, size);
      }
      return all.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<URL> find(String file) {
    return !file.matches("(\\.\\./)?[\\w/-]+\\.\\w+")
        ? Optional.empty()
        : Optional.ofNullable(
            ManualPage.class.getResource(
                "/org/assayj/manual/"
                    + (file.startsWith("../") ? file.substring("../".length()) : "docs/" + file)));
  }
}
