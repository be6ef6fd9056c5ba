// The tables and step figures of a paper on chlorpheniramine and levocloperastine by UV and by HPTLC.
// The settings are those of BMC Chemistry 2024, doi:10.1186/s13065-024-01260-w. The spectra and the plate are simulated.
folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "assayj-paper-uv-and-hptlc";
folder = call("org.assayj.plugin.validate.SyrupExample.writeWithAdditions", folder);

// The reference method's recoveries. These are invented: type your own.
File.saveString("component,mean,sd,n\nchlorpheniramine,100.31,0.91,6\nlevocloperastine,99.92,0.77,6\n", folder + "HPLC.csv");

// "as" gives a run the name that heads its columns.
run("Import Spectra", "spectra=[" + folder + "simulated-spectra.csv] samples=[" + folder + "simulated-samples.csv]");
run("Zero Order Extraction", "analyte=chlorpheniramine wavelengths=263,300 read=261.6 as=ZOE");
run("Unity Subtraction", "analyte=chlorpheniramine wavelengths=263,300 read=261.6 as=US");
run("Independent Concentration Extraction", "analyte=levocloperastine wavelengths=263,300 as=ICE");
run("Quantify Plate", "image=[" + folder + "simulated-plate.png] samples=[" + folder + "simulated-lanes.csv]"
    + " origin=490 front=140 bands=[chlorpheniramine:0.37,levocloperastine:0.78] as=HPTLC");

run("Tabulate Results", "data=[ZOE;US;ICE;HPTLC] against=[" + folder + "HPLC.csv] basis=recovery save=[" + folder + "tables.html]");

// Several plots become the panels of one figure.
figure("1-spectra", "plots=spectra xrange=200-340");
figure("2-ice", "from=ICE plots=[ratio spectra;calibration]");
figure("3-zoe", "from=ZOE plots=[ratio spectra;recovered spectra] xrange=200-320");
figure("4-unity-subtraction", "from=US plots=[ratio spectra;after subtracting unity;recovered spectra] xrange=200-320");
figure("5-hptlc", "from=HPTLC plots=[lane 3;all lanes;calibration of chlorpheniramine;calibration of levocloperastine]");

// The example procedures stand in for your own.
run("GAPI Score", "procedure=[all examples] as=GAPI");
run("AGREE Score", "procedure=[all examples] as=AGREE");
run("BAGI Score", "procedure=[all examples] as=BAGI");
figure("6-greenness", "plots=[GAPI > GAPI side by side;AGREE > AGREE side by side;BAGI > BAGI side by side]");
print("The tables and figures are in " + folder);

function figure(name, options) {
    run("Export Figure", options + " save=[" + folder + "figure-" + name + ".pdf]");
}
