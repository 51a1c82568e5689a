package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tallies;

/** Gathers the lines of one entry. After the first fault it only looks for the accession. */
final class EntryText {
  /** Titin has 35,000 residues. */
  static final int MAX_RESIDUES = 1_000_000;

  /** The 1,400 features of p53 take 0.3 million characters. */
  private static final int MAX_ANNOTATION = 20_000_000;

  /** Feature keys stand 3 blanks after FT, and continuations 19 or 32. */
  private static final int CONTINUATION_INDENT = 8;

  private static final Pattern LENGTH = Pattern.compile("(?i)(?<!\\d)(\\d{1,9}) {0,20}AA");
  private static final Pattern ACCESSION = Pattern.compile("[\\w.|-]{1,100}");
  private static final Pattern OTHER_FEATURE =
      Pattern.compile("[A-Za-z_]+ +(?:[\\w-]+:)?[<>?\\d].*");

  /** The first fault of an entry. */
  record Fault(long line, String cause) {}

  private final Map<String, FeatureType> wanted;
  private final long firstLine;
  private final List<FeatureText> features = new ArrayList<>();
  private final StringBuilder products = new StringBuilder();
  private final StringBuilder sequence = new StringBuilder();
  private String name = "";
  private String accession = "";
  private @Nullable FeatureText feature;
  private @Nullable Fault fault;
  private boolean inProducts;
  private long sequenceLine;
  private int statedLength = -1;
  private long annotation;

  /** Starts an entry that keeps the features with the given keys. */
  EntryText(Map<String, FeatureType> wanted, long firstLine) {
    this.wanted = wanted;
    this.firstLine = firstLine;
  }

  boolean isInSequence() {
    return sequenceLine > 0;
  }

  /** Whether {@link #add} reads lines with this code. */
  boolean reads(String code) {
    return switch (code) {
      case "ID", "AC", "FT", "SQ" -> true;
      case "CC" -> wanted.containsKey("VAR_SEQ");
      default -> false;
    };
  }

  /** Takes a line before the sequence; the text is what follows its two-letter code. */
  void add(String code, String text, long line) {
    if (code.equals("AC") && accession.isEmpty()) {
      accession = firstWord(text.strip()).toUpperCase(Locale.ROOT);
      if (!ACCESSION.matcher(accession).matches()) {
        fail(line, "has " + InputException.quote(accession) + " for an accession");
        accession = "";
      }
    } else if (code.equals("ID")) {
      name = firstWord(text.strip()).replaceAll("[^\\w.-]", "_");
    } else if (code.equals("SQ")) {
      Matcher length = LENGTH.matcher(text);
      statedLength = length.find() ? Integer.parseInt(length.group(1)) : -1;
      sequenceLine = line;
    } else if (code.equals("FT") && fault == null) {
      addFeatureLine(text, line);
    } else if (code.equals("CC") && fault == null) {
      addComment(text.strip(), line);
    }
  }

  private static String firstWord(String text) {
    int end = 0;
    while (end < text.length() && text.charAt(end) != ' ' && text.charAt(end) != ';') {
      end++;
    }
    return text.substring(0, end);
  }

  private void addFeatureLine(String line, long number) {
    String text = line.strip();
    if (!text.isEmpty() && line.indexOf(text.charAt(0)) < CONTINUATION_INDENT) {
      String key = firstWord(text);
      FeatureType type = wanted.get(key.toUpperCase(Locale.ROOT));
      if (type != null) {
        feature = new FeatureText(type, number, text.substring(key.length()).strip());
        features.add(feature);
        keep(text, number);
        return;
      } else if (line.startsWith("   ") || OTHER_FEATURE.matcher(text).matches()) {
        feature = null;
      }
    }
    if (feature != null) {
      feature.append(text);
      keep(text, number);
    }
  }

  private void addComment(String text, long line) {
    if (text.startsWith("-!-") || text.startsWith("---")) {
      inProducts = text.toUpperCase(Locale.ROOT).contains("ALTERNATIVE PRODUCTS");
    }
    if (inProducts) {
      products.append(text);
      keep(text, line);
    }
  }

  private void keep(String text, long line) {
    annotation += text.length() + 1;
    if (annotation > MAX_ANNOTATION) {
      fail(line, "has more than twenty million characters of features and isoforms");
    }
  }

  void addResidues(CharSequence text, long line) {
    for (int i = 0; i < text.length() && fault == null; i++) {
      char letter = text.charAt(i);
      if ((letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z')) {
        sequence.append(Character.toUpperCase(letter));
      } else if (letter != ' ') {
        fail(line, "has " + InputException.quote("" + letter) + " in its sequence");
      }
    }
    if (sequence.length() > MAX_RESIDUES) {
      fail(line, "has more than a million residues");
    }
  }

  /** Records a fault, worded to follow "entry P04637". */
  void fail(long line, String cause) {
    if (fault == null) {
      fault = new Fault(line, cause);
    }
  }

  /** The first fault, given that the entry ends at this line. */
  Optional<Fault> end(long line) {
    if (accession.isEmpty()) {
      fail(firstLine, "has no accession (AC line)");
    } else if (sequence.isEmpty()) {
      fail(line, "has no sequence (SQ line and residues)");
    } else if (statedLength >= 0 && statedLength != sequence.length()) {
      fail(
          sequenceLine,
          "has " + sequence.length() + " residues, but its SQ line says " + statedLength);
    }
    return Optional.ofNullable(fault);
  }

  /** The accession or, failing that, what else tells the user which entry this is. */
  String label() {
    if (!accession.isEmpty()) {
      return accession;
    }
    return name.isEmpty() ? "from line " + firstLine : InputException.quote(name);
  }

  UniProtEntry entry(Tallies omissions) {
    return new Annotation(accession, sequence.toString(), omissions)
        .entry(name, features, products.toString());
  }
}
