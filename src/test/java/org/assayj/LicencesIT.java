package org.assayj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The notices in the built jars. */
class LicencesIT {
  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"assayj.jar", "AssayJ_-%s.jar"})
  void aJarHasItsOwnLicenceAndTheNoticeOfEveryLibrary(String name) throws IOException {
    try (ZipFile jar = new ZipFile("target/" + name.formatted(Version.current()))) {
      assertThat(text(jar, "META-INF/LICENSE.txt")).isEqualTo(Files.readString(Path.of("LICENSE")));
      List<String> files =
          jar.stream().filter(one -> !one.isDirectory()).map(ZipEntry::getName).toList();
      List<MatchResult> libraries =
          Pattern.compile("(?m)^(\\S+) (\\d\\S*): (.*)$")
              .matcher(text(jar, "META-INF/AssayJ-libraries.txt"))
              .results()
              .toList();
      assertThat(libraries)
          .extracting(one -> one.group(1))
          .contains("fastcsv", "stax2-api", "poi", "ij");
      for (MatchResult library : libraries) {
        String terms = library.group(3);
        if (terms.matches("(?i).*\\b(BSD|MIT)\\b.*") && !terms.contains("; copyright ")) {
          assertThat(files)
              .as(library.group())
              .anyMatch(
                  file ->
                      file.startsWith(
                          "META-INF/licenses/" + library.group(1) + "-" + library.group(2)));
        }
      }
      assertThat(text(jar, "META-INF/licenses/mit.txt"))
          .contains("Permission is hereby granted")
          .doesNotContain("${");
      assertThat(text(jar, "META-INF/licenses/apache_v2.txt")).contains("Version 2.0");
    }
  }
}
