#@ CommandService commands

// For Fiji's script editor: the simulated tablets by three methods, side by side.
// A command takes the same options as in a macro, and gives back "results" and "warnings".
import org.assayj.plugin.methods.DerivativeRatioCommand
import org.assayj.plugin.methods.RatioDifferenceCommand
import org.assayj.plugin.methods.ResolveMixtureCommand
import org.assayj.plugin.spectra.OpenExampleCommand

// With false, SciJava opens no dialog. Bad input makes get() throw, which stops the script.
def assay = { command, options -> commands.run(command, false, options).get() }

// For your own scans, leave this out and add spectra: "folder", samples: "sheet.csv" to the options.
assay(OpenExampleCommand, [:])

[
    (RatioDifferenceCommand): [analyte: "paracetamol", wavelengths: "243,273"],
    (DerivativeRatioCommand): [analyte: "paracetamol", order: 1],
    (ResolveMixtureCommand) : [analyte: "paracetamol"]
].each { command, options ->
    def done = assay(command, options)
    def results = done.getOutput("results")
    for (row in 0..<results.size()) {
        if (results.getStringValue("Role", row) == "unknown") {
            println String.format(Locale.ROOT, "%s by %s: %.3f +/- %.3f %s",
                results.getStringValue("Sample", row), results.getStringValue("Method", row),
                results.getValue("Found", row), results.getValue("Uncertainty", row),
                results.getStringValue("Flags", row))
        }
    }
    done.getOutput("warnings").eachLine { println "Warning: $it" }
}

// Fiji would open a window for each part of the last value of the script.
return null
