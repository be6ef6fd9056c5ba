// A batch of scans, assayed with a method that was saved earlier. No standards are needed.
// Put your own three paths here, or pass them as the argument, parted by semicolons.
method = "";   // the file from Save method
scans = "";    // the folder of today's scans
output = "";   // a folder for the tables and plots

paths = split(getArgument(), ";");
if (paths.length == 3) {
    method = paths[0];
    scans = paths[1];
    output = paths[2];
}

// With no paths, the simulated example stands in for both the calibration and the batch.
if (method == "") {
    method = getDirectory("temp") + "assayj-tablets.json";
    scans = "Simulated tablets";
    output = getDirectory("temp") + "assayj-batch";
    run("Open AssayJ Example");
    run("Resolve Mixture", "save=[" + method + "]");
}

// For amounts per tablet, add samples=[...]: a sheet with each scan's dilution and label claim.
run("Apply Saved Method", "method=[" + method + "] spectra=[" + scans + "] output=[" + output + "]");

for (row = 0; row < nResults; row++) {
    flags = getResultString("Flags", row);
    if (flags != "" && getResultString("Role", row) == "unknown")
        print("Do not release " + getResultString("Sample", row) + " on this result for "
            + getResultString("Component", row) + ": " + flags);
}
print("The results are in " + output);
