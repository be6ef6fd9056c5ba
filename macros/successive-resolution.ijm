// Three components in two steps: one is measured and taken out, and a method for two does the rest.
// The spectra are simulated. For your own: run("Import Spectra", "spectra=[folder] samples=[sheet]");
run("Open AssayJ Example", "example=stability");

// Step 1. Only 4-aminophenol absorbs at the long end. What is left without it is named Remainder.
run("Concentration Value", "analyte=4-aminophenol");
printResults();

// Step 2. Its intervals include the error of step 1. With save=[file], both steps are saved as one method.
run("Ratio Difference", "spectra=Remainder");
printResults();

function printResults() {
    for (row = 0; row < nResults; row++) {
        if (getResultString("Role", row) != "standard")
            print(getResultString("Sample", row) + ": " + getResultString("Component", row)
                + " " + d2s(getResult("Found", row), 2) + " +/- " + d2s(getResult("Uncertainty", row), 2)
                + " (known " + getResult("Known", row) + ") " + getResultString("Flags", row));
    }
}
