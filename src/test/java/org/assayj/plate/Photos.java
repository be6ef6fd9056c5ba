package org.assayj.plate;

import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.assayj.Warnings;
import org.assayj.plate.amounts.CurveSettings;
import org.assayj.plate.amounts.Quantification;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** What happens to a photo on its way to the analyst, and the sheet that goes with it. */
public final class Photos {
  private Photos() {}

  public static byte[] jpegBytes(BufferedImage picture, float quality) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static BufferedImage jpeg(BufferedImage picture, float quality) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(jpegBytes(picture, quality)));
  }

  static BufferedImage halved(BufferedImage picture) {
    return new ColorProcessor(picture).bin(2).getBufferedImage();
  }

  /** The first lanes are standards and the rest validation; amounts are by name and lane. */
  static Quantification quantify(
      PlateAnalysis plate, int standards, Map<String, double[]> amounts) {
    return quantify(plate, standards, amounts, new Warnings());
  }

  static Quantification quantify(
      PlateAnalysis plate, int standards, Map<String, double[]> amounts, Warnings warnings) {
    List<Component> components =
        amounts.keySet().stream().sorted().map(name -> new Component(name, "")).toList();
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < amounts.values().iterator().next().length; i++) {
      Map<Component, Double> known = new HashMap<>();
      for (Component component : components) {
        known.put(component, amounts.get(component.name())[i]);
      }
      Role role = i < standards ? Role.STANDARD : Role.VALIDATION;
      samples.add(new Sample("S" + i, role, known, Map.of("lane", Integer.toString(i + 1))));
    }
    return Quantification.of(
        plate, new SampleSheet(components, samples), new CurveSettings(), warnings);
  }
}
