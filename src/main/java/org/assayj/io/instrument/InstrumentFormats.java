package org.assayj.io.instrument;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.TextFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;

/**
 * The formats that need a reader of their own, a line for each. The first that recognises a file
 * reads it. Text that is a table needs none.
 *
 * @param <T> the form in which the readers get a file
 */
public final class InstrumentFormats<T> {
  public static final InstrumentFormats<BinaryFile> BINARY =
      new InstrumentFormats<BinaryFile>()
          .add(JascoReader::isFlat, JascoReader::readFlat, "jws", "jrs")
          .add(CaryReader::recognises, CaryReader::read, "bsw", "csw", "dsw", "msw")
          .add(PerkinElmerReader::recognises, PerkinElmerReader::read, "sp")
          .add(HitachiReader::recognises, HitachiReader::read, "uds")
          .add(AgilentReader::recognises, AgilentReader::read, "kd", "sd")
          .add(ShimadzuReader::isOld, ShimadzuReader::readOld, "spc")
          // The weakest signature comes last.
          .add(GramsReader::recognises, GramsReader::read, "spc");

  public static final InstrumentFormats<CompoundFile> COMPOUND =
      new InstrumentFormats<CompoundFile>()
          .add(ShimadzuReader::isUvProbe, ShimadzuReader::readUvProbe, "spc")
          .add(JascoReader::isCompound, JascoReader::readCompound, "jws", "jrs", "jwb");

  public static final InstrumentFormats<TextFile> TEXT =
      new InstrumentFormats<TextFile>()
          .add(JcampReader::recognises, JcampReader::read, "jdx", "dx", "jcm")
          .add(VisionLiteReader::recognises, VisionLiteReader::read, "dsp");

  private final Map<Predicate<T>, BiFunction<T, Account, List<Scan>>> readers =
      new LinkedHashMap<>();
  private final Set<String> extensions = new HashSet<>();

  private InstrumentFormats() {}

  /** The extensions serve only to claim a file that is dropped on Fiji. */
  private InstrumentFormats<T> add(
      Predicate<T> recognises,
      BiFunction<T, Account, List<Scan>> reader,
      String... usualExtensions) {
    readers.put(recognises, reader);
    Collections.addAll(extensions, usualExtensions);
    return this;
  }

  /** Whether any format usually has this extension, given in lower case. */
  public static boolean hasExtension(String extension) {
    return Stream.of(BINARY, COMPOUND, TEXT)
        .anyMatch(formats -> formats.extensions.contains(extension));
  }

  /** The start of a file is enough to tell. */
  public boolean recognise(T file) {
    return readers.keySet().stream().anyMatch(format -> format.test(file));
  }

  /** Empty if the file is in none of these formats. */
  public Optional<List<Scan>> read(T file, Account account) {
    return Lists.first(readers.entrySet(), format -> format.getKey().test(file))
        .map(format -> format.getValue().apply(file, account));
  }
}
