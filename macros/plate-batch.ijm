// Analyses every picture of a plate in a folder: the argument, or else one that you choose.
// Other files are passed over, and a picture that cannot be analysed is named in the Log.
// The subfolder "results" gets one table for all plates, the plots, and each picture with its overlay.
// With a sheet "samples.csv" in the folder that fits every plate, the bands are also quantified.

// Set these to your method. Distances are in mm, from the plate's lower edge.
height = 100;
origin = 10;
front = 80;
bands = ""; // such as "CPM:0.37,LCF:0.78"

folder = getArgument();
if (folder == "") {
  folder = getDirectory("Choose the folder of plate pictures");
  Dialog.create("A folder of plates");
  Dialog.addNumber("Height of the plates", height, 1, 6, "mm");
  Dialog.addNumber("Origin", origin, 1, 6, "mm from the lower edge");
  Dialog.addNumber("Solvent front", front, 1, 6, "mm from the lower edge");
  Dialog.addString("Band names, as CPM:0.37,LCF:0.78", bands, 24);
  Dialog.show();
  height = Dialog.getNumber();
  origin = Dialog.getNumber();
  front = Dialog.getNumber();
  bands = Dialog.getString();
}
if (!endsWith(folder, "/") && !endsWith(folder, File.separator)) folder += File.separator;

options = "image=[" + folder + "] output=[" + folder + "results] bands=[" + bands + "]"
    + " plateheight=" + height + " origin=" + origin + "mm front=" + front + "mm";
if (File.exists(folder + "samples.csv"))
  run("Quantify Plate", options + " samples=[" + folder + "samples.csv]");
else
  run("Analyze Plate", options);
print("The results are in " + folder + "results, for origin " + origin + " mm and front " + front + " mm");
