// One product by UV and by HPTLC: assay, validation, comparison, and one report.

// --- Your files. As it stands, the macro writes a simulated cough syrup and works on that.
// For your own, replace the next three lines with: folder = getDirectory("Choose the folder");
folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "assayj-uv-against-hptlc";
folder = call("org.assayj.plugin.validate.SyrupExample.write", folder);

spectra = folder + "simulated-spectra.csv";  // a file, or a folder of scans
samples = folder + "simulated-samples.csv";  // their sample sheet
plate = folder + "simulated-plate.png";
lanes = folder + "simulated-lanes.csv";      // the plate's sheet, with the same sample and component names
layout = "origin=490 front=140 bands=[chlorpheniramine:0.37,levocloperastine:0.78]";  // y in pixels; Rf
specification = "specification=95.0-105.0";  // in percent of the label claim, from the monograph
limits = "recovery=98-102 rsd=2 r=0.999";    // from your validation protocol
title = "Simulated cough syrup: UV against HPTLC";
particulars = "product=[Simulated cough syrup]";  // also batch=, analyst=, instrument= and date=
report = folder + "report.html";

// --- The work. "as" gives a run the title by which later commands find it.
run("Resolve Mixture", "spectra=[" + spectra + "] samples=[" + samples + "] " + specification + " as=UV");
run("Quantify Plate", "image=[" + plate + "] samples=[" + lanes + "] " + layout + " " + specification + " as=HPTLC");

run("Validate Method", "data=UV " + limits + " as=[Validation of UV]");
run("Validate Method", "data=HPTLC " + limits + " as=[Validation of HPTLC]");

// Equivalence decides. The t and F tests are information, since they can fail two precise methods over a trifle.
run("Compare Results", "data=UV against=HPTLC margin=2 as=[UV against HPTLC]");
for (row = 0; row < nResults; row++)
    if (getResultString("Test", row) == "Equivalence")
        print(getResultString("Component", row) + ", " + getResultString("Quantity", row) + ": " + getResultString("Conclusion", row));

run("Save Assay Report", "runs=[Validation of UV;Validation of HPTLC;UV against HPTLC] title=[" + title + "] " + particulars + " save=[" + report + "]");
print("Open " + report + " in a web browser.");
