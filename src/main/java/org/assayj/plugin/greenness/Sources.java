package org.assayj.plugin.greenness;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.greenness.Procedure;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.procedure.ProcedureFiles;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.options.OptionText;

/** Finds the procedures that an option names. */
final class Sources {
  static final String NEW = "new";

  private Sources() {}

  static List<String> offered() {
    List<String> offered = new ArrayList<>(ExampleProcedures.NAMES);
    offered.addAll(ImageJTables.namedTitles());
    return offered;
  }

  /** Several sources are separated by semicolons. */
  static List<Procedure> read(Run run, String key, String text) {
    List<Procedure> procedures = new ArrayList<>();
    boolean whole = !text.contains(";") || Files.exists(OptionText.path(key, text));
    for (String source : whole ? new String[] {text} : text.split(";", -1)) {
      if (!source.trim().isEmpty()) {
        procedures.addAll(one(run, key, source.trim()));
      }
    }
    return procedures;
  }

  private static List<Procedure> one(Run run, String key, String source) {
    if (Names.same(source, NEW)) {
      return Collections.singletonList(Procedure.named("Procedure"));
    }
    List<Procedure> examples = ExampleProcedures.named(source);
    if (!examples.isEmpty()) {
      return examples;
    }
    Optional<CellGrid> open = Inputs.table(run, source);
    if (open.isPresent()) {
      return ProcedureFiles.read(open.get());
    }
    if (!Files.isRegularFile(OptionText.path(key, source))) {
      throw InputException.at(
          key,
          "there is no file \""
              + source
              + "\" (looked for "
              + OptionText.path(key, source)
              + "). Give a procedure file, an open table, or one of "
              + NEW
              + ", "
              + String.join(", ", ExampleProcedures.NAMES)
              + ".");
    }
    return ProcedureFiles.read(run.files.read(key, source, CellGrid::readFirst));
  }
}
