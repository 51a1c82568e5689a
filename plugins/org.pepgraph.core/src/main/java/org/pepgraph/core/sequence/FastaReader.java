package org.pepgraph.core.sequence;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Reads FASTA and PEFF files into a {@link Proteome}. */
public final class FastaReader {
  /** PEFF headers list every known variant, so they can be very long. */
  private static final int MAX_HEADER = 10_000_000;

  /** Two hundred times the longest known protein; a chromosome is refused. */
  private static final int MAX_RESIDUES = 10_000_000;

  /** What a tryptic digestion takes for each byte of its files. */
  private static final int HEAP_PER_BYTE = 4;

  private static final int NUCLEOTIDE_EVIDENCE = 50;

  /** Enough for the keys of PEFF that matter here. */
  private static final int KEPT_OF_COMMENT = 200;

  private enum State {
    LINE_START,
    HEADER,
    COMMENT,
    SEQUENCE
  }

  private final Source source;
  private final HeaderRules rules;
  private final Proteome.Builder proteome;
  private final Tally empty = new Tally();
  private final StringBuilder header = new StringBuilder();
  private final StringBuilder comment = new StringBuilder();
  private final PeffDatabases peff = new PeffDatabases();
  private final char[] buffer = new char[1 << 16];
  private State state = State.LINE_START;
  private long line;
  private long headerLine;
  private boolean afterCarriageReturn;
  private boolean onlyNucleotides = true;
  private long nucleotides;

  FastaReader(Source source, long firstLine, HeaderRules rules, Proteome.Builder proteome) {
    this.line = firstLine;
    this.source = source;
    this.rules = rules;
    this.proteome = proteome;
  }

  /** All entries of the files as one proteome, decoys included. */
  public static Proteome read(List<Source> sources, HeaderRules rules, Monitor monitor) {
    try {
      return readAll(sources, rules, monitor);
    } catch (OutOfMemoryError e) {
      throw tooLarge(sources, e);
    }
  }

  /** Says what the whole analysis needs, so that the next try does not fail a step later. */
  private static InputException tooLarge(List<Source> sources, OutOfMemoryError cause) {
    long memory = Runtime.getRuntime().maxMemory();
    long bytes =
        sources.stream().mapToLong(one -> one.size() * (one.name().endsWith(".gz") ? 2 : 1)).sum();
    String advice =
        bytes > Integer.MAX_VALUE
            ? "It may also have more than 2^31 residues. " + Proteome.USE_SPARK
            : String.format(
                Locale.ROOT,
                "Digesting it needs about %,d MB. Raise -Xmx (in knime.ini or PEPGRAPH_OPTS).",
                Math.max(HEAP_PER_BYTE * bytes, 2 * memory) >> 20);
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the database does not fit the %,d MB that Java may use. %s",
            sources.get(0).name(),
            memory >> 20,
            advice),
        cause);
  }

  private static Proteome readAll(List<Source> sources, HeaderRules rules, Monitor monitor) {
    long bytes = sources.stream().mapToLong(Source::size).sum();
    // The cap lets a huge file of the wrong kind fail on its first line, not on memory.
    Proteome.Builder proteome =
        new Proteome.Builder(Math.min(bytes, Runtime.getRuntime().maxMemory() / 3));
    HeaderRules later = new HeaderRules(false, Optional.empty(), Optional.empty());
    for (int i = 0; i < sources.size(); i++) {
      new FastaReader(sources.get(i), 1, later, proteome).read(monitor.share(i, sources.size()));
    }
    proteome.mark(rules, monitor);
    if (rules.shortAccessions()) {
      proteome.shortenAccessions(monitor);
    }
    Proteome all = proteome.build(monitor);
    Set<String> targets = new HashSet<>(2 * all.proteins().size());
    for (Protein protein : all.proteins()) {
      if (!protein.decoy()) {
        targets.add(protein.accession());
      }
    }
    AccessionChecks.warnOfTags(targets, rules, monitor);
    return all;
  }

  /** Whether the source starts with a header. */
  public static boolean isFasta(Source source, Monitor monitor) {
    try (Reader in = TextInput.open(source, monitor)) {
      int first = in.read();
      while (Character.isWhitespace(first)) {
        first = in.read();
      }
      return first == '>';
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }

  private void read(Monitor monitor) {
    try (Reader in = TextInput.open(source, monitor)) {
      while (readBlock(in)) {
        monitor.checkCancelled();
      }
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
    finish(monitor);
  }

  /** Takes the next block of text; false if there is none. */
  boolean readBlock(Reader in) throws IOException {
    int count = in.read(buffer);
    for (int i = 0; i < count; ) {
      i = consume(buffer, i, count);
    }
    return count >= 0;
  }

  void finish(Monitor monitor) {
    if (headerLine == 0) {
      throw new InputException(source.name() + ": the file is empty; it holds no FASTA entry.");
    }
    endEntry();
    empty.warn(monitor, source.name() + ": entries without a sequence");
    if (onlyNucleotides && nucleotides >= NUCLEOTIDE_EVIDENCE) {
      monitor.warn(source.name() + " seems to hold nucleotides. They were read as amino acids.");
    }
  }

  /** Takes a line end, or as much of a line as the buffer holds, and returns where to go on. */
  private int consume(char[] text, int from, int to) {
    char first = text[from];
    if (isLineEnd(first)) {
      line += first == '\n' && afterCarriageReturn ? 0 : 1;
      afterCarriageReturn = first == '\r';
      if (state == State.COMMENT) {
        peff.line(comment.toString());
        comment.setLength(0);
      }
      state = State.LINE_START;
      return from + 1;
    }
    afterCarriageReturn = false;
    return switch (state) {
      case LINE_START -> startLine(first) ? from + 1 : from;
      case COMMENT -> appendComment(text, from, lineEnd(text, from, to));
      case HEADER -> appendHeader(text, from, lineEnd(text, from, to));
      case SEQUENCE -> appendSequence(text, from, to);
    };
  }

  /** Decides what kind of line this is; returns whether the character is used up. */
  private boolean startLine(char first) {
    if (first == '>') {
      if (headerLine > 0) {
        endEntry();
      }
      headerLine = line;
      state = State.HEADER;
    } else if (first == '#' || first == ';') {
      state = State.COMMENT;
    } else if (first != '\ufeff' && first != '\u001a' && !isBlank(first)) {
      // The two marks come from joining files: a byte-order mark, and DOS's end of file.
      if (headerLine == 0) {
        throw InputException.at(
            source, line, "this is not a FASTA file: its first entry does not start with '>'.");
      }
      state = State.SEQUENCE;
      return false;
    }
    return true;
  }

  private int appendComment(char[] text, int from, int to) {
    comment.append(text, from, Math.min(to - from, KEPT_OF_COMMENT - comment.length()));
    return to;
  }

  private int appendHeader(char[] text, int from, int to) {
    header.append(text, from, to - from);
    if (header.length() > MAX_HEADER) {
      throw InputException.at(source, line, "the header is longer than ten million characters.");
    }
    return to;
  }

  private int appendSequence(char[] text, int from, int to) {
    int stop = proteome.append(text, from, to);
    if (proteome.pendingResidues() > MAX_RESIDUES) {
      throw InputException.at(
          source,
          line,
          "the sequence of "
              + InputException.quote(words()[0])
              + " is longer than ten million residues.");
    }
    for (int i = from; onlyNucleotides && i < stop; i++) {
      onlyNucleotides = "ACGTUNacgtun".indexOf(text[i]) >= 0;
      nucleotides++;
    }
    if (stop < to && !isLineEnd(text[stop])) {
      String hint =
          text[stop] == '>' ? " A header must start a new line; were two files joined?" : "";
      throw InputException.at(
          source,
          line,
          InputException.quote(String.valueOf(text[stop]))
              + " in the sequence of "
              + InputException.quote(words()[0])
              + " is not an amino acid."
              + hint);
    }
    return stop;
  }

  private void endEntry() {
    String[] words = words();
    String identifier = words[0];
    if (identifier.isEmpty()) {
      throw InputException.at(source, headerLine, "the header has no identifier after '>'.");
    }
    Protein protein =
        proteome.endProtein(
            identifier,
            words[1],
            rules.isDecoy(identifier) || peff.isDecoy(identifier),
            rules.isContaminant(identifier));
    if (protein.length() == 0) {
      empty.add(identifier + " in line " + headerLine);
    }
    header.setLength(0);
  }

  /** The header's first word and its rest. */
  private String[] words() {
    String text = header.toString().strip();
    int end = 0;
    while (end < text.length() && !isBlank(text.charAt(end))) {
      end++;
    }
    String rest = text.substring(Math.min(end + 1, text.length()));
    return new String[] {text.substring(0, end), rest.strip()};
  }

  private static int lineEnd(char[] text, int from, int to) {
    int i = from;
    while (i < to && !isLineEnd(text[i])) {
      i++;
    }
    return i;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0';
  }
}
