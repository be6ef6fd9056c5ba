package org.assayj.plugin.studies;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.io.archive.SavedSet;
import org.assayj.io.archive.Scratch;
import org.assayj.io.archive.StudyContent;
import org.assayj.plugin.command.Faults;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.validate.Notice;
import org.assayj.report.Drawing;
import org.assayj.resolve.Recovered;
import org.assayj.runs.Repeater;
import org.assayj.runs.RunRecord;
import org.assayj.runs.SheetState;
import org.assayj.runs.Taken;
import org.assayj.spectrum.Spectrum;

/**
 * Carries the runs of a study out again from its raw files, each once. A repeat is given the
 * repeats of what its run had taken, so it needs nothing of the session that the run was made in.
 */
final class Repeats implements Repeater {
  private final StudyContent study;
  private final Map<String, Repeated> done = new HashMap<>();
  private final Map<String, InputException> failed = new HashMap<>();

  /** What is kept of a repeat. The run itself would hold on to a whole photo. */
  private static final class Repeated {
    final RunRecord record;
    final List<OpenSpectra> sets;

    Repeated(Run run) {
      record = run.finished();
      sets = run.made();
    }
  }

  Repeats(StudyContent study) {
    this.study = study;
  }

  /** The repeat's record, whatever it holds. If there is none, an InputException says why. */
  RunRecord of(RunRecord run, Progress progress) {
    return result(run.stamp.id, progress).record;
  }

  /** The spectra of a set as its raw files give them. */
  OpenSpectra of(SheetState set, Progress progress) {
    return Lists.first(result(set.maker, progress).sets, one -> one.title().equals(set.title))
        .orElseThrow(
            () -> new InputException("The spectra \"" + set.title + "\" are no longer made."));
  }

  /** How a method has made a set, for another that goes on from there. */
  Recovered recovered(SheetState set) {
    agreeing(set.maker);
    return of(set, Progress.NONE)
        .recovered()
        .orElseThrow(
            () -> new InputException("Run the method again that has made \"" + set.title + "\"."));
  }

  @Override
  public RunRecord agreeing(String id) {
    RunRecord saved = saved(id);
    RunRecord again = result(id, Progress.NONE).record;
    Optional<String> mismatch = Mismatch.of(saved, again);
    if (mismatch.isPresent()) {
      throw new InputException(
          "\""
              + saved.title
              + "\" was made by AssayJ "
              + saved.stamp.release
              + ", and does not come out the same again. "
              + mismatch.get());
    }
    return again;
  }

  @Override
  public List<Drawing> drawings(String id) {
    try {
      return agreeing(id).drawings();
    } catch (InputException e) {
      return Collections.singletonList(
          new Notice(
              "The figures of this run cannot be drawn again",
              Arrays.asList(
                  String.valueOf(e.getMessage())
                      .replaceAll("(.{60,}?) ", "$1\n")
                      .split("\n", -1))));
    }
  }

  private RunRecord saved(String id) {
    return study
        .runs
        .withId(id)
        .orElseThrow(() -> new InputException("The study lacks a run that this one rests on."));
  }

  private synchronized Repeated result(String id, Progress progress) {
    RunRecord run = saved(id);
    if (!done.containsKey(id) && !failed.containsKey(id)) {
      try (Scratch scratch = new Scratch()) {
        done.put(id, new Repeated(repeat(run, scratch, progress)));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        // What one run lacks, all that rest on it lack, and they name that run.
        failed.put(
            id,
            failed.containsValue(e)
                ? (InputException) e
                : new InputException(
                    "\"" + run.title + "\" cannot be repeated. " + Faults.of(e).message(), e));
      }
    }
    InputException failure = failed.get(id);
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(done.get(id));
  }

  private Run repeat(RunRecord run, Scratch scratch, Progress progress) {
    Taken taken = run.taken;
    Session apart =
        new Session(new Session.Repeat(taken, place -> study.parts.copyOf(place, scratch)));
    taken.sets.values().forEach(set -> apart.open(asItStood(set, taken, progress), false));
    taken.runs.forEach(
        (id, then) ->
            apart.runs.restore(
                result(id, progress).record.titled(then.name, then.shortTitle), true));
    taken.outdated.forEach(id -> apart.runs.outdate(id, "", "It was so when this run was made."));
    Map<String, Path> copies = new HashMap<>();
    return Runner.repeat(
        run,
        apart,
        (key, text) -> {
          Taken.Place place = taken.places.get(text);
          Path copy =
              copies.computeIfAbsent(
                  text,
                  any -> place == null ? scratch.nowhere() : study.parts.copyOf(place, scratch));
          // A command may hand a path that it has found on as text.
          copies.put(copy.toString(), copy);
          return copy;
        },
        progress);
  }

  /** Only what was typed by hand is taken from the study. All else comes from the raw files. */
  private OpenSpectra asItStood(SheetState then, Taken taken, Progress progress) {
    if (then.maker.isEmpty()) {
      Taken.Data<Spectrum> kept = taken.spectra.get(then.lineage);
      List<Spectrum> spectra = kept == null ? Collections.emptyList() : kept.items;
      return OpenSpectra.of(then, spectra, Spectrum.origins(spectra), () -> recovered(then));
    }
    OpenSpectra made = of(then, progress);
    SavedSet again = made.saved(true);
    return OpenSpectra.of(
        then.origin == SheetState.Origin.HAND ? then : again.state,
        again.spectra,
        again.files,
        () -> made.recovered().get());
  }
}
