package org.assayj.resolve;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.assayj.Internal;

/**
 * A resolution method. It holds no state, so threads may share it. Get one from {@link
 * org.assayj.resolve.methods.Methods#named}, and run it with {@link Assay#calibrate(Method,
 * org.assayj.study.Study, Settings, org.assayj.Warnings)}. Only AssayJ itself writes subclasses.
 */
public abstract class Method {
  /**
   * What a method needs of a mixture, beyond spectra that differ.
   *
   * @hidden
   */
  @Internal
  public enum Trait {
    TWO_COMPONENTS,
    THREE_COMPONENTS,
    TWO_OR_THREE_COMPONENTS,
    /** One component must absorb where the others do not. */
    EXTENDED_REGION,

    /** The analyst may name the standard to divide by. */
    CHOSEN_DIVISOR,
    /** One choice of settings serves all components. */
    SHARED_SETTINGS,
    /**
     * Unless an analyte is named, it gives the most extended component that it can, and no other.
     */
    MOST_EXTENDED_ANALYTE,
    /** The same for the least extended one. */
    LEAST_EXTENDED_ANALYTE,
    /** It can fit the noise of the standards, so its error is taken from cross-validation. */
    MULTIVARIATE,
    /**
     * It regresses concentration on the spectrum, and need not follow Beer's law beyond its
     * standards.
     */
    INVERSE,
    /** It looks for foreign matter in the samples, so they may not set what passes for noise. */
    FOREIGN_MATTER
  }

  private final String name;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  protected Method(String name, Trait... traits) {
    this.name = name;
    Collections.addAll(this.traits, traits);
  }

  /** {@return the label in the menu, such as "Ratio Difference"} */
  public final String name() {
    return name;
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Says which settings the steps need, and what may be tried for those that are left out.
   *
   * @hidden
   */
  @Internal
  protected abstract void plan(Plan plan);

  /**
   * The published steps, at settings that are all given. Returns the analyte's concentration.
   *
   * @hidden
   */
  @Internal
  protected abstract Readout steps(Steps steps);

  /**
   * The name in the results, where a setting makes it another method.
   *
   * @hidden
   */
  @Internal
  protected String nameAt(Settings settings) {
    return name;
  }

  /**
   * Whether results that give this as their method are by it, alone or in a blend.
   *
   * @hidden
   */
  @Internal
  public boolean isNamedIn(String method) {
    return method.contains(name);
  }

  /** {@return the method's name} */
  @Override
  public final String toString() {
    return name;
  }
}
