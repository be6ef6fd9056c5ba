package org.assayj.plugin.plates;

import java.util.Arrays;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.imaging.SpectralImage;
import org.assayj.plate.BareLayer;
import org.assayj.plate.Outline;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.PlateImage;
import org.assayj.plate.Signal;
import org.assayj.plugin.command.Run;
import org.assayj.spectrum.Axis;

/** A spectral image with what its pixels mean, and so how they become a signal. */
final class SpectralPlate {

  /** In pixels: {@link PlateImage} takes no smaller picture. */
  private static final int SMALLEST_PLATE = 16;

  /** Where the plate lies, if its own layer was the reference or the analyst said so. */
  final Optional<Outline> outline;

  private final SpectralStack stack;
  private final PixelMeaning meaning;
  private final Optional<PlateImage> picture;
  private final Optional<SpectralStack> blank;
  private final PlateOptions options;

  SpectralPlate(Run run, SpectralStack stack, PlateOptions options) {
    this.stack = stack;
    this.options = options;
    float[] overview = stack.overview();
    picture =
        Math.min(stack.image.getWidth(), stack.image.getHeight()) < SMALLEST_PLATE
            ? Optional.empty()
            : Optional.of(stack.picture(overview));
    Optional<Outline> given = options.corners();
    Optional<Outline> found = given.isPresent() ? given : picture.map(BareLayer::find);
    Optional<PixelMeaning> stated = options.choice("pixels", PixelMeaning.values());
    boolean dark =
        picture.isPresent()
            ? BareLayer.hasDarkBands(picture.get(), found.get())
            : stated.equals(Optional.of(PixelMeaning.INTENSITY));
    PixelMeaning.Evidence seen = new PixelMeaning.Evidence(stack, overview, found, dark);
    meaning = PixelMeaning.of(stated, seen, run.warnings());
    if (options.has("signal") && meaning != PixelMeaning.INTENSITY) {
      throw new InputException(
          "signal says what intensities become. Leave it out, or say pixels=intensity.");
    }
    outline = meaning == PixelMeaning.ABSORBANCE ? given : found;
    blank =
        options
            .get("blank")
            .map(
                text ->
                    new SpectralStack(run, "blank", text, options.get("wavelengths").orElse(null)));
    blank.ifPresent(
        bare ->
            meaning.checkBlank(
                seen, new PixelMeaning.Evidence(bare, bare.overview(), found, false)));
  }

  /** The signal that was asked for, or the plain one for these pixels. */
  Signal signal() {
    return meaning == PixelMeaning.FLUORESCENCE
        ? Signal.FLUORESCENCE
        : options.choice("signal", Signal.values()).orElse(Signal.ABSORBANCE);
  }

  /** Whether standards may still choose Kubelka-Munk. */
  boolean leavesSignalOpen() {
    return meaning == PixelMeaning.INTENSITY && !options.has("signal");
  }

  SpectralImage in(Signal signal) {
    SpectralImage raw = stack.spectral;
    if (meaning == PixelMeaning.ABSORBANCE) {
      // Like a glow, a blank's absorbance is simply taken away.
      return blank.map(bare -> raw.against(bare.spectral, Signal.FLUORESCENCE)).orElse(raw);
    }
    return blank.isPresent()
        ? raw.against(blank.get().spectral, signal)
        : raw.againstLayer(outline.orElseThrow(this::tooSmall), signal);
  }

  String describe(Signal signal) {
    Axis axis = stack.spectral.axis();
    return stack.spectral.name()
        + ": "
        + (stack.isPhoto
            ? "red, green and blue"
            : axis.size() + " wavelengths, " + axis.range() + " nm")
        + ", as "
        + PlateOptions.word(signal)
        + blank
            .map(bare -> " against " + bare.spectral.name())
            .orElse(
                meaning == PixelMeaning.ABSORBANCE
                    ? ""
                    : " against the bare layer between the bands")
        + ".";
  }

  private InputException tooSmall() {
    return new InputException(
        stack.spectral.name()
            + " is too small to show a plate. Give a saved method, and for intensities a blank.");
  }

  /** Whether the analyst has said anything of lanes or bands. */
  boolean hasLayout() {
    return PlateOptions.LANES.stream().anyMatch(options::has)
        || Arrays.asList("origin", "front", "bands", "samples", "standards").stream()
            .anyMatch(options::has);
  }

  /** Finds the bands. They stay unnamed here, since several substances may share one. */
  PlateAnalysis analyze(Warnings warnings) {
    return options
        .without("bands")
        .with("signal", meaning == PixelMeaning.INTENSITY ? "absorbance" : "fluorescence")
        .analyze(picture.orElseThrow(this::tooSmall), warnings);
  }
}
