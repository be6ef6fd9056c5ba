package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.assayj.Version;
import org.assayj.resolve.Mixtures;
import org.assayj.study.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built zip, installed in a plain ImageJ outside the checkout. */
class PlainImageJIT {
  @TempDir Path imagej;

  private void install() throws IOException {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
    try (ZipFile zip = new ZipFile("target/AssayJ-" + Version.current() + "-imagej1.zip")) {
      for (var entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
        Files.createDirectories(imagej.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), imagej.resolve(entry.getName()));
      }
    }
  }

  private Launch start(String... arguments) throws Exception {
    String ij =
        Paths.get(IJ.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    return Launch.java(
        imagej,
        Stream.concat(
                Stream.of(
                    "-Dfile.encoding=UTF-8",
                    "-Dplugins.dir=" + imagej,
                    "-cp",
                    ij + File.pathSeparator + Paths.get("target", "test-classes").toAbsolutePath()),
                Arrays.stream(arguments))
            .toArray(String[]::new));
  }

  @Test
  void aRunFromTheDialogIsRecordedAndReplaysToTheSameTable() throws Exception {
    install();
    Path data =
        Mixtures.binary(1, 1)
            .errors(0.0005, 0, 0)
            .standards(4, 8, 12)
            .add("mix", Role.VALIDATION, 6, 9)
            .write(imagej.resolve("my scans [1]"));
    Launch launch = start(Analyst.class.getName(), data.toString());
    assertThat(launch.exit()).as(launch.err()).isZero();
    String[] parts = launch.out().split("(?m)^====\\R");
    assertThat(parts[0].strip())
        .hasLineCount(1)
        .startsWith("run(\"Ratio Difference\", \"spectra=")
        .contains("analyte=x")
        .containsPattern("wavelengths=[\\d.]+,[\\d.]+");
    assertThat(parts[2]).isEqualTo(parts[1]);
    assertThat(
            Double.parseDouble(
                parts[1]
                    .lines()
                    .filter(line -> line.startsWith("mix"))
                    .findFirst()
                    .orElseThrow()
                    .split(" ")[1]))
        .isCloseTo(6, within(0.1));
  }

  @Test
  void anErrorStopsABatchMacroWithoutWaitingForAClick() throws Exception {
    install();
    Files.writeString(
        imagej.resolve("bad.ijm"),
        "run('Open AssayJ Example'); print('rows ' + nResults); run('Ratio Difference',"
            + " 'analyte=aspirin'); print('after');");
    Launch launch = start("ij.ImageJ", "-port0", "-batch", imagej.resolve("bad.ijm").toString());
    assertThat(launch.out()).contains("rows 23").doesNotContain("after");
    assertThat(launch.err()).contains("aspirin");
  }

  @Test
  void thePluginJarHasItsMenuAndIndexAndNoneOfFijisLibraries() throws IOException {
    try (ZipFile jar = new ZipFile("target/AssayJ_-" + Version.current() + ".jar")) {
      List<String> names = jar.stream().map(entry -> entry.getName()).toList();
      assertThat(names).contains("plugins.config", "META-INF/json/org.scijava.plugin.Plugin");
      assertThat(names)
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.startsWith("org/assayj/"));
    }
  }

  @Test
  void thePluginJarTellsFijiItsVersion() throws IOException {
    try (JarFile jar = new JarFile("target/AssayJ_-" + Version.current() + ".jar")) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Implementation-Version"))
          .isEqualTo(Version.current());
    }
  }

  @Test
  void noJarChangesHowOtherPluginsReadPictures() throws IOException {
    for (String name : List.of("AssayJ_-" + Version.current() + ".jar", "assayj.jar")) {
      try (ZipFile jar = new ZipFile("target/" + name)) {
        assertThat(jar.stream().map(entry -> entry.getName()))
            .noneMatch(entry -> entry.startsWith("META-INF/services/javax.imageio"));
      }
    }
  }
}
