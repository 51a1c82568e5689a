package org.pepgraph.core.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.MeasuredPeptides;

/** Reads files of measured peptides, each in one pass, and merges them. */
public final class PeptideFiles {
  private static final int SNIFFED_BYTES = 256;

  private static final Pattern LEAD_IN =
      Pattern.compile("^(?:\357\273\277|\377\376|\376\377)?\\s*+");
  private static final Pattern XML = Pattern.compile("<(?:\\?xml|!|(?:\\w+:)?(?i:MzIdentML))");

  private PeptideFiles() {}

  public static MeasuredPeptides read(List<Source> sources, ReadingRules rules, Monitor monitor) {
    Intake intake = new Intake(rules, monitor);
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      intake.begin(source);
      // Opened only once, as it may be a pipe.
      try (InputStream in = TextInput.bytes(source, monitor.share(i, sources.size()))) {
        String start = start(in);
        if (start.startsWith(">")) {
          throw intake.fault("this is a FASTA file, not a table of peptides.");
        }
        read(
            opened(source, in),
            XML.matcher(start).lookingAt(),
            intake,
            Monitor.warningsTo(monitor::warn));
      } catch (IOException e) {
        throw InputException.reading(source, e);
      }
      intake.end();
    }
    return intake.finish();
  }

  /** The first characters, in any encoding as far as they are ASCII. */
  private static String start(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    in.reset();
    return LEAD_IN.matcher(start.replace("\0", "")).replaceFirst("");
  }

  private static Source opened(Source source, InputStream in) {
    return new Source() {
      @Override
      public String name() {
        return source.name();
      }

      @Override
      public InputStream open() {
        return in;
      }
    };
  }

  private static void read(Source source, boolean xml, Intake intake, Monitor monitor)
      throws IOException {
    ReadingRules rules = intake.rules();
    if (xml || rules.format() == PeptideFormat.MZIDENTML) {
      require(PeptideFormat.MZIDENTML, intake);
      try (Reader text = TextInput.open(source, monitor)) {
        MzIdentMl.read(source, text, intake);
      }
      return;
    }
    try (DelimitedText text = DelimitedText.open(source, monitor, row -> isHeader(row, rules))) {
      if (MzTab.startsWith(text.header())) {
        require(PeptideFormat.MZTAB, intake);
        new MzTab(text, intake).read();
      } else if (OpenMsText.startsWith(text.header())) {
        require(PeptideFormat.OPENMS, intake);
        new OpenMsText(text, intake).read();
      } else if (PiaCsv.startsWith(text.header())) {
        require(PeptideFormat.PIA, intake);
        new PiaCsv(text, intake).read();
      } else {
        FlatTable.read(text, intake);
      }
    }
  }

  private static boolean isHeader(List<String> row, ReadingRules rules) {
    return MzTab.startsWith(row)
        || OpenMsText.startsWith(row)
        || PiaCsv.startsWith(row)
        || FlatTable.layout(new Header(row), rules).isPresent();
  }

  private static void require(PeptideFormat found, Intake intake) {
    PeptideFormat chosen = intake.rules().format();
    if (chosen != PeptideFormat.AUTO && chosen != found) {
      throw intake.fault(
          "the format is set to '" + chosen + "', but this file looks like '" + found + "'.");
    }
  }
}
