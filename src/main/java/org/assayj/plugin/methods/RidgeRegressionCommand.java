package org.assayj.plugin.methods;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Ridge Regression. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Ridge Regression",
    description =
        "Regresses concentration on the whole spectrum and its derivatives. Suits mixed standards"
            + " with a background or scatter.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class RidgeRegressionCommand extends RangeCommand {}
