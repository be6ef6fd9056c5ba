import java.nio.file.Paths;
import java.util.Locale;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.resolve.Assay;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Study;

/**
 * AssayJ as a library, with no ImageJ: the unknowns of a folder of scans, each by its best method.
 *
 * <pre>java -cp assayj.jar AssayFolder.java SCANS SHEET</pre>
 */
public final class AssayFolder {
  private AssayFolder() {}

  /** Bad input is an InputException, whose message is meant for the analyst. */
  public static void main(String[] arguments) {
    Warnings warnings = new Warnings();
    Study study =
        Study.join(
            SpectraFiles.read(Paths.get(arguments[0]), warnings),
            SheetFiles.read(Paths.get(arguments[1]), warnings),
            warnings);

    // For one method: Assay.calibrate(Methods.named("Ratio Difference"), study, settings, warnings)
    Assay assay = Methods.resolve(study, warnings);

    for (Result result : assay.results()) {
      if (result.sample().role() == Role.UNKNOWN && result.found().isPresent()) {
        System.out.printf(
            Locale.ROOT,
            "%s: %s %.3f +/- %.3f %s%n",
            result.sample().name(),
            result.component().name(),
            result.found().getAsDouble(),
            result.uncertainty().orElse(Double.NaN),
            result.flags());
      }
    }
    warnings.list().forEach(System.err::println);
  }
}
