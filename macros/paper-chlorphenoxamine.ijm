// The tables and step figures of a paper on chlorphenoxamine and caffeine by three ratio methods.
// The settings are those of Int. J. Pharm. Pharm. Sci. 2013, 5 (Suppl. 1). The spectra are simulated.
folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "assayj-paper-chlorphenoxamine";
File.makeDirectory(folder);
folder = folder + File.separator;

// For your own spectra, put Import Spectra here.
run("Open AssayJ Example", "example=[chlorphenoxamine tablets]");

// The reference method's recoveries. These are invented: type your own.
File.saveString("component,mean,sd,n\nchlorphenoxamine,100.12,0.82,6\ncaffeine,99.85,0.64,6\n", folder + "reference.csv");

// "as" gives a run the name that heads its columns.
run("Ratio Subtraction", "divisor=[CAF 12] plateau=280-290 read=222.4 as=RSM");
run("Extended Ratio Subtraction", "analyte=caffeine divisor=[CAF 12] plateau=280-290 plateau2=210-240 read=273 as=EXRSM");
run("Ratio Difference", "analyte=chlorphenoxamine divisor=[CAF 12] wavelengths=226.3,235 as=[RD 226.3-235]");
run("Ratio Difference", "analyte=caffeine divisor=[CPX 12] wavelengths=209.1,226.7 as=[RD 209.1-226.7]");
run("Mean Centering of Ratio Spectra", "analyte=chlorphenoxamine divisor=[CAF 12] range=200-300 read=226.8 as=[MCR 226.8]");
run("Mean Centering of Ratio Spectra", "analyte=caffeine divisor=[CPX 12] range=200-280 read=274 as=[MCR 274]");

methods = "RSM;EXRSM;RD 226.3-235;RD 209.1-226.7;MCR 226.8;MCR 274";
run("Tabulate Results", "data=[" + methods + "] against=[" + folder + "reference.csv] basis=recovery save=[" + folder + "tables.html]");

// Several plots become the panels of one figure, and | gives each panel a value of its own.
figure("1-spectra", "plots=spectra xrange=200-320");
figure("2-ratio-subtraction", "from=RSM plots=[ratio spectra;after subtracting the constant;recovered spectra] xrange=200-300");
figure("3-extended-ratio-subtraction", "from=EXRSM plots=[second ratio spectra;recovered spectra] xrange=[|200-320] ylabel=[Recovered CPX / CPX|]");
figure("4-ratio-difference", "plots=[RD 226.3-235 > ratio spectra;RD 209.1-226.7 > ratio spectra]");
figure("5-mean-centering", "plots=[MCR 226.8 > mean-centred ratio spectra;MCR 274 > mean-centred ratio spectra]");
print("The tables and figures are in " + folder);

function figure(name, options) {
    run("Export Figure", options + " save=[" + folder + "figure-" + name + ".pdf]");
}
