package org.assayj.plugin.host;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * An image, a table or spectra that a script has passed to an option. While the command runs it
 * counts as open under a title, on that thread alone. So whatever finds an open window by its title
 * finds this too, and an option stays text.
 */
public final class Held {
  private static final String MARK = " (from the script)";
  private static final ThreadLocal<List<Held>> OPEN =
      ThreadLocal.withInitial(Collections::emptyList);

  /**
   * What the option's text is. No window or file has such a name, so a replay cannot mistake one.
   */
  public final String title;

  /** Its own name, or else the option's key. */
  public final String name;

  private final String key;
  private final Object value;

  /** Its title differs from those of the others that the script has passed. */
  public Held(String key, Object value, List<Held> others) {
    this.key = key;
    this.value = value;
    name =
        value instanceof ImagePlus
            ? ((ImagePlus) value).getTitle()
            : value instanceof RandomAccessibleInterval
                ? new DatasetView((RandomAccessibleInterval<?>) value).name()
                : key;
    long namesakes = others.stream().filter(other -> other.name.equals(name)).count();
    // A semicolon parts the titles in an option.
    title = name.replace(';', ',').trim() + (namesakes == 0 ? "" : " " + (namesakes + 1)) + MARK;
  }

  /** Does the work with these open. */
  public static void during(List<Held> held, Runnable work) {
    List<Held> before = OPEN.get();
    OPEN.set(held);
    try {
      work.run();
    } finally {
      OPEN.set(before);
    }
  }

  public static Optional<Held> find(String title) {
    return Lists.first(OPEN.get(), held -> held.title.equals(title.trim()));
  }

  /** Whether an option's text names anything that a script has passed. */
  public static boolean isIn(String text) {
    return OPEN.get().stream().anyMatch(held -> text.contains(held.title));
  }

  /** Files and titles among them are looked up by the function. */
  public List<Spectrum> spectra(
      @Nullable Wavelengths scan, Warnings warnings, Function<String, List<Spectrum>> named) {
    try {
      return new HeldSpectra(name, warnings, named).all(value, scan);
    } catch (InputException e) {
      throw new InputException(e.problem().under(key)).because(e);
    }
  }

  public ImagePlus picture() {
    if (value instanceof ImagePlus) {
      return (ImagePlus) value;
    }
    if (value instanceof RandomAccessibleInterval) {
      return DatasetPictures.toImageJ(key, new DatasetView((RandomAccessibleInterval<?>) value));
    }
    throw refusal("an ImagePlus, a Dataset or an ImgLib2 image");
  }

  CellGrid grid() {
    return HeldTables.grid("The table \"" + title + "\"", value)
        .orElseThrow(() -> refusal("a table, a map of columns or a list of rows as maps"));
  }

  /** The error for an option that takes something else. */
  public InputException refusal(String wanted) {
    return InputException.at(
        key, "the script passed " + Plain.kind(value) + ". Give " + wanted + ".");
  }
}
