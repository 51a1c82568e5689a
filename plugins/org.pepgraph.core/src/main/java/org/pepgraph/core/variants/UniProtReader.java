package org.pepgraph.core.variants;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tallies;

/** Reads UniProtKB flat text one entry at a time, so memory does not grow with the file. */
public final class UniProtReader {
  /** UniProt wraps at 80; this leaves room for a whole sequence on one line. */
  static final int MAX_LINE = 2_000_000;

  /** Text of another kind is refused after this many lines, not read to its end. */
  private static final int MAX_LINES_BEFORE_ENTRY = 10_000;

  /** What to do with an entry that is cut off or malformed. */
  public enum OnBadEntry {
    STOP,
    SKIP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Source source;
  private final Map<String, FeatureType> wanted = new HashMap<>();
  private final OnBadEntry onBadEntry;
  private final Consumer<UniProtEntry> entries;
  private final Tallies omissions = new Tallies();
  private @Nullable EntryText entry;
  private String firstText = "";
  private boolean anyEntry;
  private long line;

  private UniProtReader(
      Source source,
      Set<FeatureType> types,
      OnBadEntry onBadEntry,
      Consumer<UniProtEntry> entries) {
    this.source = source;
    this.onBadEntry = onBadEntry;
    this.entries = entries;
    types.forEach(type -> wanted.put(type.name(), type));
    if (types.contains(FeatureType.VAR_SEQ)) {
      wanted.put("VARSPLIC", FeatureType.VAR_SEQ); // Its name in early releases.
    }
  }

  /** Passes on each entry with its features of the given types, and warns of what it left out. */
  public static void read(
      Source source,
      Set<FeatureType> types,
      OnBadEntry onBadEntry,
      Monitor monitor,
      Consumer<UniProtEntry> entries) {
    new UniProtReader(source, types, onBadEntry, entries).read(monitor);
  }

  private void read(Monitor monitor) {
    char[] buffer = new char[1 << 16];
    StringBuilder text = new StringBuilder();
    boolean afterCarriageReturn = false;
    try (Reader in = TextInput.open(source, monitor)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int start = 0; start < count; ) {
          int end = lineEnd(buffer, start, count);
          text.append(buffer, start, end - start);
          if (text.length() > MAX_LINE) {
            throw InputException.at(
                source, line + 1, "the line has over two million characters. " + wrongKind(""));
          }
          afterCarriageReturn &= end == start;
          if (end < count && !(afterCarriageReturn && buffer[end] == '\n')) {
            take(text);
            text.setLength(0);
          }
          afterCarriageReturn = end < count && buffer[end] == '\r';
          start = end + 1;
        }
      }
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
    if (!text.isEmpty()) {
      take(text);
    }
    cutOff("the file ends");
    if (!anyEntry) {
      throw noEntry();
    }
    omissions.warn(monitor, source.name() + ": ");
  }

  /** Finds the end of a line, and turns what editors and joined files leave in it into blanks. */
  private static int lineEnd(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c < ' ' || c > '~') {
        if (c == '\n' || c == '\r') {
          return i;
        } else if (c == '\t' || c == '\u00a0' || c == '\ufeff' || c == '\u001a') {
          text[i] = ' ';
        }
      }
    }
    return to;
  }

  private void take(StringBuilder text) {
    line++;
    int start = 0;
    while (start < text.length() && text.charAt(start) == ' ') {
      start++;
    }
    if (start == text.length() || (text.charAt(start) == '*' && text.indexOf("**") == start)) {
      return; // Lines that start with ** are the curators' own notes.
    }
    String code = code(text, start);
    // The last line of a sequence can be the two residues ID, but it holds no semicolon.
    if (code.equals("ID") && (entry == null || !entry.isInSequence() || text.indexOf(";") > 0)) {
      cutOff("the next entry starts");
      begin();
    } else if (entry == null && (code.equals("AC") || code.equals("FT") || code.equals("SQ"))) {
      begin().fail(line, "does not start with an ID line");
    }
    if (entry == null) {
      outside(text);
    } else if (code.equals("//")) {
      end(entry);
    } else if (entry.isInSequence()) {
      entry.addResidues(text, line);
    } else if (entry.reads(code)) {
      entry.add(code, text.substring(start + 2), line);
    } else if (code.isEmpty()) {
      entry.fail(line, "has a line without a two-letter code, " + quote(text));
    }
  }

  /** The two characters that open the line, in upper case; empty if they are no word. */
  private static String code(StringBuilder text, int start) {
    int end = start + 2;
    boolean word = end == text.length() || (end < text.length() && text.charAt(end) == ' ');
    return word ? text.substring(start, end).toUpperCase(Locale.ROOT) : "";
  }

  private static String quote(StringBuilder text) {
    return InputException.quote(text.toString().strip());
  }

  private EntryText begin() {
    anyEntry = true;
    entry = new EntryText(wanted, line);
    return entry;
  }

  private void outside(StringBuilder text) {
    if (firstText.isEmpty()) {
      firstText = text.toString().strip();
    }
    if (!anyEntry && line > MAX_LINES_BEFORE_ENTRY) {
      throw noEntry();
    }
    omissions.add("lines outside any entry, left out", "line " + line);
  }

  private void cutOff(String event) {
    if (entry != null) {
      entry.fail(line, "is cut off: " + event + " before its closing //");
      end(entry);
    }
  }

  private void end(EntryText text) {
    entry = null;
    EntryText.Fault fault = text.end(line).orElse(null);
    if (fault == null) {
      entries.accept(text.entry(omissions));
    } else if (onBadEntry == OnBadEntry.SKIP) {
      omissions.add(
          "bad entries skipped", text.label() + " in line " + fault.line() + " " + fault.cause());
    } else {
      throw InputException.at(
          source,
          fault.line(),
          "entry " + text.label() + " " + fault.cause() + ". Mend it, or set bad-entries to skip.");
    }
  }

  private InputException noEntry() {
    return new InputException(
        source.name()
            + (firstText.isEmpty()
                ? ": the file is empty; it holds no UniProt entry."
                : ": no line starts an entry with 'ID'. " + wrongKind(firstText)));
  }

  private static String wrongKind(String start) {
    return (start.startsWith(">")
            ? "This is FASTA, which holds no features"
            : "This is not UniProt text")
        + "; download the entries from UniProt in the format 'Text'.";
  }
}
