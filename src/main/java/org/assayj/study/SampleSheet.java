package org.assayj.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;

/** What the analyst knows of each spectrum or lane: its role and concentrations. */
public final class SampleSheet {
  private final List<Component> components;
  private final List<Sample> samples;
  private final List<InputFile> origin;

  /**
   * Makes a sheet from copies of the lists.
   *
   * @param components the substances that it has columns for
   * @param samples its rows
   */
  public SampleSheet(List<Component> components, List<Sample> samples) {
    this(components, samples, Collections.emptyList());
  }

  /**
   * A sheet that notes the file it was read from.
   *
   * @hidden
   */
  @Internal
  public SampleSheet(List<Component> components, List<Sample> samples, List<InputFile> origin) {
    this.origin = origin;
    this.components = Lists.copy(components);
    this.samples = Lists.copy(samples);
  }

  /**
   * The file that it was read from, as that was then; none for any other source.
   *
   * @hidden
   */
  @Internal
  public List<InputFile> origin() {
    return origin;
  }

  /** {@return the substances, in the order of their columns} */
  public List<Component> components() {
    return components;
  }

  /** {@return the rows in order} On a plate, replicate lanes may share a name. */
  public List<Sample> samples() {
    return samples;
  }

  /**
   * This sheet's rows for other components, such as those of a saved method. Known values carry
   * over by name, if the units agree.
   *
   * @hidden
   */
  @Internal
  public SampleSheet inTermsOf(List<Component> wanted) {
    Map<Component, Component> own = new LinkedHashMap<>();
    for (Component theirs : wanted) {
      Component.index(components)
          .find("samples", theirs.name())
          .ifPresent(ours -> own.put(theirs, ours));
    }
    own.forEach(
        (theirs, ours) -> {
          if (!theirs.unit().isEmpty()
              && !ours.unit().isEmpty()
              && !AmountUnit.same(theirs.unit(), ours.unit())) {
            throw new InputException(
                "The sample sheet gives "
                    + ours
                    + " in "
                    + ours.unit()
                    + ", but the method in "
                    + theirs.unit()
                    + ". Convert the sheet's column.");
          }
        });
    List<Component> others = Lists.filter(components, one -> !own.containsValue(one));
    List<Sample> rows = new ArrayList<>();
    for (Sample sample : samples) {
      Map<Component, Double> known = new LinkedHashMap<>();
      own.forEach(
          (theirs, ours) -> sample.known(ours).ifPresent(value -> known.put(theirs, value)));
      // In a standard, a component without a column would read as absent.
      rows.add(
          new Sample(
              sample.name(),
              sample.role() == Role.STANDARD && known.size() < wanted.size()
                  ? Role.VALIDATION
                  : sample.role(),
              known,
              Lists.filter(
                  sample.cells(),
                  cell ->
                      !Correction.of(cell.header.heading).isPresent()
                          || others.stream().noneMatch(cell.header::isOf))));
    }
    return new SampleSheet(wanted, rows);
  }

  /**
   * The component that an option names, or an error that lists those there are.
   *
   * @hidden
   */
  @Internal
  public Component component(String option, String name) {
    return Component.index(components)
        .find(option, name)
        .orElseThrow(
            () ->
                InputException.at(
                    option,
                    "the sample sheet has no component \""
                        + name
                        + "\". It has "
                        + Names.list(components, Component::name)
                        + "."));
  }
}
