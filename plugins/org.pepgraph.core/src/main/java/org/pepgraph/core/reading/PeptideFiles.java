package org.pepgraph.core.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pepgraph.core.containers.InputFile;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.DelimitedTable;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads files and tables of measured peptides, and merges them. */
public final class PeptideFiles {
  private static final int SNIFFED_BYTES = 256;
  private static final Pattern LEAD_IN =
      Pattern.compile("^(?:\357\273\277|\377\376|\376\377)?\\s*+");
  private static final Pattern XML =
      Pattern.compile(
          "<(?:\\?xml|!|(?:\\w+:)?(?i:MzIdentML|IdXML|consensusXML|msms_pipeline_analysis))");

  private final ReadingRules rules;
  private final Merger merger;
  private final List<TableReader> flat = new ArrayList<>();

  private PeptideFiles(ReadingRules rules, Monitor monitor) {
    this.rules = rules;
    this.merger = new Merger(rules, monitor);
  }

  public static Reading read(
      List<Source> sources, List<SourceTable> tables, ReadingRules rules, Monitor monitor) {
    PeptideFiles files = new PeptideFiles(rules, monitor);
    List<InputFile> opened = new ArrayList<>();
    int parts = sources.size() + tables.size();
    try {
      for (Source source : sources) {
        FileReading reading =
            files.merger.begin(source.name(), monitor.share(opened.size(), parts));
        InputFile file = InputFile.open(source, reading.monitor());
        opened.add(file);
        files.read(file, reading);
      }
      for (int i = 0; i < tables.size(); i++) {
        SourceTable table = tables.get(i);
        files.flat.add(
            new TableReader(
                table, files.merger.begin(table.name(), monitor.share(opened.size() + i, parts))));
      }
      files.readTables(monitor);
    } finally {
      opened.forEach(InputFile::close);
    }
    return files.merger.finish();
  }

  /** Tables wait for each other, as one may hold the reporter ions of another. */
  private void readTables(Monitor monitor) {
    List<TableReader> reporters =
        flat.stream().filter(r -> r.table().format().is(Trait.REPORTERS_ONLY)).toList();
    flat.removeAll(reporters);
    if (!reporters.isEmpty()
        && flat.stream().noneMatch(reader -> reader.table().has(Role.SPECTRUM))) {
      throw reporters
          .get(0)
          .table()
          .fault(
              "this file holds reporter ions but no peptides. Give it together with Sage's results.sage.tsv.");
    }
    ReporterFile spectra = new ReporterFile();
    flat.forEach(
        reader ->
            reader.read(
                !reporters.isEmpty() && reader.table().has(Role.SPECTRUM) ? spectra : null));
    reporters.forEach(reader -> reader.readReporters(spectra));
    if (spectra.missing() > 0 && rules.intensities().kind() != IntensityKind.NONE) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "Matched spectra that the file of reporter ions lacks: %,d.",
              spectra.missing()));
    }
  }

  private void read(InputFile file, FileReading reading) {
    if (!file.isText()) {
      flat.add(new TableReader(Sheets.withPeptides(file, this::format, reading), reading));
      return;
    }
    Source source = file.text();
    String start = start(source, reading.monitor());
    if (start.startsWith(">")) {
      throw reading.fault("this is a FASTA file, not a table of peptides.");
    } else if (XML.matcher(start).lookingAt() || rules.format() == PeptideFormat.MZIDENTML) {
      Xml.read(source, reading, xml -> readXml(xml, reading));
      reading.end();
      return;
    }
    try (DelimitedText text = DelimitedText.open(source, reading.monitor(), this::isHeader)) {
      if (MzTab.startsWith(text.header())) {
        require(PeptideFormat.MZTAB, reading);
        new MzTab(text, reading).read(source);
      } else if (OpenMsText.startsWith(text.header())) {
        require(PeptideFormat.OPENMS, reading);
        new OpenMsText(text, reading).read();
      } else if (PiaCsv.startsWith(text.header())) {
        require(PeptideFormat.PIA, reading);
        new PiaCsv(text, reading).read();
      } else {
        DelimitedTable table = DelimitedTable.of(source, this::isHeader, text);
        boolean list = !text.recognised() && isListOfPeptides(text);
        flat.add(new TableReader(list ? table.withHeader(List.of("peptide")) : table, reading));
        return;
      }
    }
    reading.end();
  }

  private void readXml(Xml xml, FileReading reading) {
    switch (xml.name().toLowerCase(Locale.ROOT)) {
      case "mzidentml" -> {
        require(PeptideFormat.MZIDENTML, reading);
        new MzIdentMl(xml, reading).read();
      }
      case "msms_pipeline_analysis" -> {
        require(PeptideFormat.PEPXML, reading);
        new PepXml(xml, reading).read();
      }
      case "idxml", "consensusxml" -> {
        require(PeptideFormat.OPENMS, reading);
        new OpenMsXml(xml, reading).read();
      }
      default ->
          throw reading.fault(
              "this is XML, but not mzIdentML, pepXML, idXML or consensusXML. Convert it, for example with OpenMS's IDFileConverter.");
    }
  }

  /** The first characters, in any encoding as far as they are ASCII. */
  private static String start(Source source, Monitor monitor) {
    try (InputStream in = TextInput.bytes(source, monitor)) {
      String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
      return LEAD_IN.matcher(start.replace("\0", "")).replaceFirst("");
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  private Optional<Format> format(List<String> header) {
    return Recognition.format(new Header(header), rules.format(), rules.columns().sequence());
  }

  private boolean isHeader(List<String> row) {
    return MzTab.startsWith(row)
        || OpenMsText.startsWith(row)
        || PiaCsv.startsWith(row)
        || format(row).isPresent();
  }

  private static boolean isListOfPeptides(DelimitedText text) {
    return Stream.concat(Stream.of(text.header()), text.preview().stream())
        .allMatch(
            row -> {
              boolean single = row.stream().skip(1).allMatch(String::isBlank);
              String sequence = single ? PeptideNotation.bare(row.get(0)) : null;
              // A word in mixed case is a header that we do not know.
              return sequence != null
                  && (sequence.equals(row.get(0)) || !row.get(0).matches("[A-Za-z_.-]+"));
            });
  }

  private void require(PeptideFormat found, FileReading reading) {
    if (rules.format() != PeptideFormat.AUTO && rules.format() != found) {
      throw reading.fault(
          "the format is set to '"
              + rules.format()
              + "', but this file looks like '"
              + found
              + "'.");
    }
  }
}
