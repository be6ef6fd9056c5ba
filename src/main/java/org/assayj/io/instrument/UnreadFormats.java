package org.assayj.io.instrument;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;

/** Formats that have no reader, so that a refusal can name them and say what to do. */
public final class UnreadFormats {
  private static final String AS_TEXT = "Export it from there as text or CSV.";
  private static final String ASK_FOR_NUMBERS =
      "Export the numbers themselves from the instrument's software, as text or CSV.";
  private static final String UNPACK = "Unpack it, and import what it holds.";
  private static final String RESAVE = "Save it as .xlsx or CSV.";

  /** The first that fits names the file. Where no signature is known, the ending has to do. */
  private static final List<UnreadFormats> ALL =
      Arrays.asList(
          starting("%PDF", "a PDF document", ASK_FOR_NUMBERS),
          starting("{\\rtf", "a report in rich text", ASK_FOR_NUMBERS),
          starting(
              "\n\n\u00FE\u00FE",
              "a file of Bruker OPUS",
              "Save it there as JCAMP-DX or as a data point table."),
          starting(
              "Spectral Data File", "a file of Thermo OMNIC", "Save it there as CSV or JCAMP-DX."),
          starting(
              "Spectral Exte File",
              "a series of Thermo OMNIC",
              "Save its spectra there as CSV or JCAMP-DX."),
          starting("WDF1", "a file of Renishaw WiRE", AS_TEXT),
          starting("AVS", "a binary file of Avantes AvaSoft", "Convert it there to ASCII."),
          starting("CPYA", "a project of Origin", AS_TEXT),
          starting("MATLAB", "a MATLAB file", AS_TEXT),
          starting("\u0089HDF", "an HDF5 file", ASK_FOR_NUMBERS),
          starting("CDF\u0001", "a netCDF file", ASK_FOR_NUMBERS),
          starting("SQLite format", "a database", ASK_FOR_NUMBERS),
          starting("\u001F\u008B", "a gzip archive", UNPACK),
          starting("7z\u00BC\u00AF", "a 7-Zip archive", UNPACK),
          starting("Rar!", "a RAR archive", UNPACK),
          starting("\u0089PNG\r\n", "a picture", ASK_FOR_NUMBERS),
          starting("\u00FF\u00D8\u00FF", "a picture", ASK_FOR_NUMBERS),
          ending(
              "procspec",
              "a file of Ocean Optics SpectraSuite",
              "Save it there as tab-delimited text."),
          ending(
              "abs|trm|roh|drk|ref|(abs|trm|rfl|raw|irr|drk|ref)8",
              "a binary file of Avantes AvaSoft",
              "Convert it there to ASCII."),
          ending("vspd|vphd|vqud", "a file of Shimadzu LabSolutions UV-Vis", AS_TEXT),
          ending(
              "pho|kin|tmc",
              "a photometric or kinetic file of Shimadzu UVProbe",
              "Choose the .spc file of a scan."),
          ending(
              "iwbk|twbk",
              "a workbook of Thermo INSIGHT or NanoDrop",
              "Export its spectra there as CSV or TSV."),
          ending(
              "sda|pda|sdax",
              "a file of SoftMax Pro",
              "Export the plate there as text, in columns."),
          ending("xpt", "an experiment of BioTek Gen5", AS_TEXT),
          ending("skax", "a session of Thermo SkanIt", AS_TEXT),
          ending(
              "uv|ch",
              "a detector file of Agilent ChemStation or OpenLab",
              "Export the spectra there as CSV."),
          ending("asd", "a file of an ASD spectrometer", "Export it from ViewSpec as text."),
          ending("ods|xlsb|numbers", "a spreadsheet in another format than .xlsx or .xls", RESAVE),
          ending(
              "docx?|odt|pptx?",
              "a document",
              "Copy its table into a spreadsheet, and save that as .xlsx or CSV."),
          new UnreadFormats(
              file ->
                  file.has(1, "L")
                      && InputFiles.extension(file.source).equals("spc")
                      && !file.isText(),
              "a GRAMS file in the big-endian form",
              "Save it again in GRAMS, or export it as text."),
          new UnreadFormats(
              opensWith("<(\\?xml|!doctype|html|table)"),
              "an XML or HTML document",
              "If Excel opens it, save it there as .xlsx. Else export the spectra as CSV or"
                  + " JCAMP-DX."),
          new UnreadFormats(opensWith("(\\[\\s*)?\\{\\s*\""), "a JSON document", ASK_FOR_NUMBERS));

  /** The bytes in which the opening of a document is looked for. */
  private static final int START = 64;

  private final Predicate<BinaryFile> fits;
  private final String name;
  private final String advice;

  private UnreadFormats(Predicate<BinaryFile> fits, String name, String advice) {
    this.fits = fits;
    this.name = name;
    this.advice = advice;
  }

  private static UnreadFormats starting(String signature, String name, String advice) {
    return new UnreadFormats(
        file ->
            file.has(0, signature) && (!Character.isLetter(signature.charAt(0)) || !file.isText()),
        name,
        advice);
  }

  private static UnreadFormats ending(String extensions, String name, String advice) {
    Pattern endings = Pattern.compile(extensions);
    return new UnreadFormats(
        file -> !file.isText() && endings.matcher(InputFiles.extension(file.source)).matches(),
        name,
        advice);
  }

  private static Predicate<BinaryFile> opensWith(String opening) {
    Pattern pattern = Pattern.compile("(?i)[\\s\\x80-\\xFF]*+" + opening);
    return file ->
        pattern
            .matcher(
                new String(
                        file.bytes(),
                        0,
                        Math.min(START, file.length()),
                        StandardCharsets.ISO_8859_1)
                    .replace("\0", ""))
            .lookingAt();
  }

  /** The refusal of a file that no reader took, if its format is known. */
  public static Optional<InputException> refusal(BinaryFile file) {
    return Lists.first(ALL, format -> format.fits.test(file))
        .map(
            format ->
                InputException.in(
                    file.source,
                    " is "
                        + format.name
                        + ", from which AssayJ reads no spectra. "
                        + format.advice));
  }
}
