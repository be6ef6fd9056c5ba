package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import org.assayj.InputException;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.plate.Photos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are written by Java's own writers, which share no code with what reads them. */
class ImageFilesTest {
  private static final int WIDTH = 48;
  private static final int HEIGHT = 40;

  @TempDir Path folder;
  private final Warnings warnings = new Warnings();

  /** Random values under an opaque alpha, which an even number of bands has. */
  private static BufferedImage noise(int bands, int bits) {
    var model =
        new ComponentColorModel(
            ColorSpace.getInstance(bands < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            bands % 2 == 0,
            false,
            bands % 2 == 0 ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    WritableRaster raster = model.createCompatibleWritableRaster(WIDTH, HEIGHT);
    for (int band = 0; band < bands; band++) {
      int least = band == model.getNumColorComponents() ? (1 << bits) - 1 : 0;
      int[] values = new Random(band).ints(WIDTH * HEIGHT, least, 1 << bits).toArray();
      raster.setSamples(0, 0, WIDTH, HEIGHT, band, values);
    }
    return new BufferedImage(model, raster, false, null);
  }

  private static ImageWriter javasWriter(String format) {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    return writer;
  }

  private Path write(ImageWriter writer, IIOImage picture, ImageWriteParam how) throws IOException {
    Path file = Files.createTempFile(folder, "plate", "");
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, picture, how);
    }
    return file;
  }

  /** The form is a format, or words for a TIFF: its compression, "tiled" and "predictor". */
  private Path save(BufferedImage picture, String form, int orientation) throws IOException {
    if (form.matches("png|gif|bmp")) {
      return write(javasWriter(form), new IIOImage(picture, null, null), null);
    }
    ImageWriter writer = javasWriter("tiff");
    ImageWriteParam how = writer.getDefaultWriteParam();
    if (!form.startsWith("plain")) {
      how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      how.setCompressionType(form.split(" ")[0]);
    }
    if (form.contains("tiled")) {
      how.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      how.setTiling(32, 16, 0, 0);
    }
    var tags =
        TIFFDirectory.createFromMetadata(
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), how));
    var known = BaselineTIFFTagSet.getInstance();
    tags.addTIFFField(new TIFFField(known.getTag(BaselineTIFFTagSet.TAG_ORIENTATION), orientation));
    if (form.contains("predictor")) {
      tags.addTIFFField(new TIFFField(known.getTag(BaselineTIFFTagSet.TAG_PREDICTOR), 2));
    }
    return write(writer, new IIOImage(picture, null, tags.getAsMetadata()), how);
  }

  private static int[] channel(ImagePlus image, int band) {
    ImageProcessor slice = image.getStack().getProcessor(image.isComposite() ? band + 1 : 1);
    return IntStream.range(0, slice.getPixelCount())
        .map(i -> image.getBitDepth() == 24 ? slice.get(i) >> 16 - 8 * band & 255 : slice.get(i))
        .toArray();
  }

  private ImagePlus shared(String name) {
    return ImageFiles.open(SharedData.path("varied-plates/" + name), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"png", "plain", "plain tiled", "LZW", "ZLib", "Deflate tiled", "PackBits"})
  void greyAndColourKeepTheirValuesAndDepthWithAndWithoutAlpha(String form) throws IOException {
    for (int bits : new int[] {8, 16}) {
      for (int bands = 1; bands <= 4; bands++) {
        BufferedImage picture = noise(bands, bits);
        ImagePlus image = ImageFiles.open(save(picture, form, 1), warnings);
        for (int band = 0; band < (bands < 3 ? 1 : 3); band++) {
          assertThat(channel(image, band))
              .as("%d bands of %d bits", bands, bits)
              .isEqualTo(picture.getRaster().getSamples(0, 0, WIDTH, HEIGHT, band, (int[]) null));
        }
        ImagePixels.wrap(image, warnings);
      }
    }
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void whiteShowsThroughAPngAsInImageJ() throws IOException {
    BufferedImage picture = noise(4, 8);
    int[] alpha = new Random(9).ints(WIDTH * HEIGHT, 0, 256).toArray();
    picture.getRaster().setSamples(0, 0, WIDTH, HEIGHT, 3, alpha);
    Path file = save(picture, "png", 1);
    assertThat(channel(ImageFiles.open(file, warnings), 1))
        .isEqualTo(channel(IJ.openImage(file.toString()), 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "plain", "LZW"})
  void aPaletteGivesItsColoursAndNotTheirPlaces(String form) throws IOException {
    byte[][] palette = new byte[3][256];
    Arrays.stream(palette).forEach(new Random(1)::nextBytes);
    var model = new IndexColorModel(8, 256, palette[0], palette[1], palette[2]);
    BufferedImage picture = new BufferedImage(model, noise(1, 8).getRaster(), false, null);
    Path file = save(picture, form, 1);
    assertThat(ImageFiles.open(file, warnings).getProcessor().getPixels())
        .isEqualTo(picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH));
    ImagePixels.wrap(IJ.openImage(file.toString()), warnings);
    assertThat(warnings.list()).singleElement().asString().contains("palette");
  }

  @Test
  void aLookupTableThatImageJSavedLeavesTheValues() {
    ImagePlus tinted = new ImagePlus("", noise(1, 8));
    tinted.setLut(LUT.createLutFromColor(Color.ORANGE));
    Path file = Scans.save(tinted, folder.resolve("fire.tif"));
    assertThat(channel(ImageFiles.open(file, warnings), 0)).isEqualTo(channel(tinted, 0));
  }

  /** TIFF 6.0 names the sides on which the first row and the first column are seen. */
  @ParameterizedTest
  @CsvSource({
    "1, top, left", "2, top, right", "3, bottom, right", "4, bottom, left",
    "5, left, top", "6, right, top", "7, right, bottom", "8, left, bottom"
  })
  void everyOrientationIsSetUpright(int code, String row, String column) throws IOException {
    BufferedImage stored = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    stored.createGraphics().fillRect(0, 0, 8, 8);
    BufferedImage deep = noise(3, 16);
    deep.createGraphics().drawImage(stored, 0, 0, null);
    byte[] plain = Photos.jpegBytes(stored, 0.95f);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    String exif = "ffd8ffe100224578696600004d4d002a0000000800010112000300000001000%d000000000000";
    jpeg.write(HexFormat.of().parseHex(exif.formatted(code)));
    jpeg.write(plain, 2, plain.length - 2);
    Path[] files = {
      Files.write(folder.resolve("photo.jpg"), jpeg.toByteArray()),
      save(stored, "plain", code),
      save(deep, "plain", code),
      save(deep, "LZW tiled", code)
    };
    for (Path file : files) {
      ImagePlus image = ImageFiles.openStack(file, warnings);
      assertThat(image.getWidth()).isEqualTo(row.matches("top|bottom") ? WIDTH : HEIGHT);
      int x = (row + column).contains("left") ? 2 : image.getWidth() - 3;
      int y = (row + column).contains("top") ? 2 : image.getHeight() - 3;
      assertThat(channel(image, 2)[y * image.getWidth() + x]).isGreaterThan(240);
      assertThat(image.isComposite()).isEqualTo(image.getBitDepth() == 16);
      assertThat(ImageFiles.fileOf(image)).contains(file);
    }
    assertThat(warnings.list()).hasSize(code == 1 ? 0 : files.length);
    Warnings byHand = new Warnings();
    ImageFiles.warnIfTurned(IJ.openImage(files[1].toString()), byHand);
    assertThat(byHand.list()).hasSize(code == 1 ? 0 : 1);
  }

  @Test
  void inksTakeTheirShareOfTheLight() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
    // No cyan, 40 % magenta, all yellow and 20 % black, counted down from 255.
    int[] stored = {255, 153, 0, 204};
    inks.setPixels(0, 0, 16, 16, IntStream.range(0, 1024).map(i -> stored[i % 4]).toArray());
    Path file = write(javasWriter("jpeg"), new IIOImage(inks, null, null), null);
    int[] light = ImageFiles.open(file, warnings).getPixel(8, 8);
    assertThat(new double[] {light[0], light[1], light[2]})
        .containsExactly(new double[] {255 * 0.8, 255 * 0.6 * 0.8, 0}, within(1.5));
    assertThat(warnings.list()).singleElement().asString().contains("CMYK");
  }

  /** The CMYK file is stored as YCCK, and has lost a little by being compressed again. */
  @ParameterizedTest
  @CsvSource({"rgb16.png, 257, 0", "rgb16lzw.tif, 257, 0", "cmyk.jpg, 1, 1"})
  void otherFormsOfARealPlateHoldItsValues(String name, int scale, double error) {
    ImagePlus source = IJ.openImage(SharedData.path("varied-plates/254-bands.jpg").toString());
    ImagePlus form = shared("forms/" + name);
    for (int band = 0; band < 3; band++) {
      int[] expected = channel(source, band);
      int[] found = channel(form, band);
      assertThat(
              IntStream.range(0, expected.length)
                  .map(i -> Math.abs(found[i] - scale * expected[i]))
                  .average()
                  .orElseThrow())
          .isLessThanOrEqualTo(error);
    }
  }

  /** A plain one, a progressive one, and one with a colour profile. */
  @ParameterizedTest
  @ValueSource(strings = {"scan-overloaded.jpg", "scan-ruled-lanes.jpg", "vanillin-19-lanes.jpg"})
  void anOrdinaryJpegHasTheValuesThatImageJGives(String name) {
    ImagePlus byHand = IJ.openImage(SharedData.path("varied-plates/" + name).toString());
    assertThat(shared(name).getProcessor().getPixels())
        .isEqualTo(byHand.getProcessor().getPixels());
  }

  @Test
  void aGreyJpegStaysGrey() throws IOException {
    Path file = Files.write(folder.resolve("grey.jpg"), Photos.jpegBytes(noise(1, 8), 0.9f));
    assertThat(ImageFiles.open(file, warnings).getProcessor().getPixels())
        .isEqualTo(IJ.openImage(file.toString()).getProcessor().getPixels());
  }

  private void assertDamaged(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("damaged"), bytes);
    assertThatThrownBy(() -> ImageFiles.open(file, warnings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged or cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "plain", "plain tiled", "LZW", "LZW predictor", "PackBits"})
  void aFileThatIsCutShortAnywhereIsRefused(String form) throws IOException {
    for (int bands : new int[] {1, 3}) {
      byte[] whole = Files.readAllBytes(save(noise(bands, 8), form, 1));
      for (int length : new int[] {20, 100, whole.length / 2, whole.length - 40}) {
        assertDamaged(Arrays.copyOf(whole, length));
      }
    }
  }

  @Test
  void aStackThatLacksItsLastSlicesIsRefused() throws IOException {
    byte[] whole = new FileSaver(IJ.createImage("", "16-bit ramp", 48, 40, 6)).serialize();
    assertDamaged(Arrays.copyOf(whole, whole.length / 2));
  }

  @Test
  void spoiltBytesInACompressedColourTiffAreRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(save(noise(3, 16), "LZW", 1));
    Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 200, (byte) 0xff);
    assertDamaged(bytes);
  }
}
