package org.assayj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The Javadoc jar, which only the profile with the slow tests builds. */
@Tag("slow")
class JavadocIT {
  @Test
  void documentsTheReleasedClassesAndNothingInternal() throws IOException {
    // The commands are in the macro reference.
    List<String> released =
        Files.readAllLines(Path.of("src/test/released/library.txt")).stream()
            .filter(line -> line.matches("[a-z.]+\\.[A-Z][\\w$]*") && !line.endsWith("Command"))
            .map(name -> name.replace('.', '/').replace('$', '.') + ".html")
            .toList();
    try (ZipFile jar = new ZipFile("target/AssayJ_-" + Version.current() + "-javadoc.jar")) {
      List<String> pages =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("org/[a-z/]+/[A-Z].*html"))
              .toList();
      assertThat(pages).containsExactlyInAnyOrderElementsOf(released);
      for (String page : pages) {
        String text =
            new String(
                jar.getInputStream(jar.getEntry(page)).readAllBytes(), StandardCharsets.UTF_8);
        assertThat(page.endsWith("/Internal.html") || !text.contains("@Internal"))
            .as(page + " shows an internal member")
            .isTrue();
        Arrays.stream(text.split("<section class=\"detail\""))
            .skip(1)
            // These two mean what they mean in every Java class.
            .filter(member -> !member.matches("(?s) id=\"(equals|hashCode)\\(.*"))
            .forEach(member -> requireWhole(page, member));
      }
    }
  }

  private static void requireWhole(String page, String member) {
    String name = page + member.substring(0, member.indexOf('>'));
    assertThat(member).as(name).contains("class=\"block\"");
    if (member.contains("class=\"parameters\"")) {
      assertThat(member).as(name).contains("Parameters:");
    }
    if (name.contains("(") && member.matches("(?s).*class=\"return-type\">(?!void).*")) {
      assertThat(member).as(name).contains("Returns:");
    }
  }
}
