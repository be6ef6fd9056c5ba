package org.assayj.plugin.command;

import java.util.List;
import org.assayj.study.Component;
import org.assayj.study.Specifications;
import org.jspecify.annotations.Nullable;

/** The option that gives an assay its specification, which spectral and plate commands share. */
public final class AssayLimits {
  public static final String LABEL = "Specification (% of claim)";
  public static final String DESCRIPTION =
      "The limits that each batch is judged by, as 95.0-105.0 or as A:95-105;B:90-110. The mean is"
          + " rounded to their digits. Default: those of the sheet or the saved method.";

  private AssayLimits() {}

  public static Specifications read(@Nullable String text, List<Component> components) {
    return Specifications.inPercent("specification", text, "95.0-105.0")
        .among("specification", components);
  }
}
