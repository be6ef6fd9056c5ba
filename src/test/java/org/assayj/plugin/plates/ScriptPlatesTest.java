package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.Warnings;
import org.assayj.example.SimulatedScan;
import org.assayj.plugin.Call;
import org.assayj.plugin.host.Fiji;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.script.Script;
import org.assayj.plugin.standin.ImgPlus;
import org.assayj.plugin.standin.axis.Axes;
import org.assayj.plugin.standin.axis.DefaultLinearAxis;
import org.assayj.plugin.standin.axis.EnumeratedAxis;
import org.assayj.plugin.standin.legacy.LegacyService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandModule;

/** Pictures as a script holds them, and maps as it gets them back. */
class ScriptPlatesTest {
  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private static void analyze(Object image) {
    Script.run("Analyze Plate", "image", image);
  }

  @Test
  void aPhotoIsTakenAsImagePlusAndAsDataset() {
    ImagePlus photo = ExamplePlate.image();
    int[] pixels = (int[]) photo.getProcessor().getPixels();
    byte[] channels = new byte[3 * pixels.length];
    for (int i = 0; i < channels.length; i++) {
      channels[i] = (byte) (pixels[i / 3] >> (16 - 8 * (i % 3)));
    }
    ImgPlus<?> interleaved =
        new ImgPlus<>(
            ArrayImgs.unsignedBytes(channels, 3, photo.getWidth(), photo.getHeight()),
            "photo",
            DefaultLinearAxis.counting("Channel"),
            DefaultLinearAxis.counting("X"),
            DefaultLinearAxis.counting("Y"));
    int[] copied =
        (int[]) new Held("image", interleaved, List.of()).picture().getProcessor().getPixels();
    assertThat(IntStream.range(0, pixels.length).filter(i -> (copied[i] ^ pixels[i]) << 8 != 0))
        .isEmpty();
    // The title of the example would find it without the script's image.
    photo.setTitle("my plate");
    assertThat(Script.record(Script.run("Analyze Plate", "image", photo)).tables.get(0).rows())
        .hasSizeGreaterThan(8);
    assertThatThrownBy(() -> analyze(ArrayImgs.floats(9, 9, 3, 2)))
        .hasMessageContaining("is no picture");
    assertThatThrownBy(() -> analyze(new ResultsTable())).hasMessageContaining("Give an ImagePlus");
  }

  @Test
  void aStackOfWavelengthsGivesMapsThatGoOnToAmounts(@TempDir Path folder) throws IOException {
    SimulatedScan scan = Scans.plate();
    ImgPlus<FloatType> stack =
        new ImgPlus<>(
            scan.intensities(1),
            "scan",
            DefaultLinearAxis.counting("X"),
            DefaultLinearAxis.counting("Y"),
            new EnumeratedAxis(Axes.get("Channel"), "nm", scan.wavelengths()));
    Path sheet = Scans.sheet(folder);
    CommandModule resolved =
        Script.run(
            "Resolve Spectral Image",
            "image",
            stack,
            "samples",
            sheet,
            "origin",
            SimulatedScan.ORIGIN,
            "front",
            SimulatedScan.FRONT);
    CalibratedImage<FloatType> map =
        Script.<CalibratedImage<FloatType>>output(resolved, "maps").get("caffeine map");
    // Heights in mm hold only if the map remembers the plate's corners.
    CommandModule amounts =
        Script.run(
            "Quantify Plate",
            "image",
            map,
            "samples",
            sheet,
            "plateheight",
            146,
            "origin",
            "18mm",
            "front",
            "128mm",
            "bands",
            "caffeine:0.5");
    assertThat(Script.found(amounts, "L9"))
        .containsExactly(new double[] {Scans.CAFFEINE[8]}, within(0.09));
  }

  @Test
  void aShownStackHasTheWavelengthsOfItsDataset() {
    LegacyService legacy = new LegacyService();
    Context context = new Context(true);
    context.getServiceIndex().add(legacy);
    ImagePlus shown =
        legacy.show(
            new ImgPlus<>(
                ArrayImgs.floats(2, 2, 3),
                "scan",
                DefaultLinearAxis.counting("X"),
                DefaultLinearAxis.counting("Y"),
                DefaultLinearAxis.inNm("Z", 300, -10)),
            new ImagePlus("scan", ImageStack.create(2, 2, 3, 32)));
    Optional<Fiji> fiji = Optional.of(new Fiji(context, "org.assayj.plugin.standin"));
    Warnings warnings = new Warnings();
    assertThat(SliceWavelengths.ofDepth(shown, fiji, 3, warnings).orElseThrow())
        .containsExactly(300, 290, 280);
    assertThat(warnings.list()).isEmpty();
    SliceWavelengths.ofDepth(shown.duplicate(), fiji, 3, warnings);
    assertThat(warnings.list()).singleElement().asString().contains("from 3000 nm");
  }
}
