package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The FT lines of one feature, in the layout used since 2019 or the one before. */
final class FeatureText {
  private static final String POSITION = "([<>?]?\\d{1,9}|\\?)";

  /** An optional isoform, then a or a..b (new layout), or a and b parted by blanks (old). */
  private static final Pattern LOCATION =
      Pattern.compile(
          "(?:([\\w.-]{1,40}):)?" + POSITION + "(?:(?: ?\\.\\. ?| +)" + POSITION + ")?(?: +|$)");

  private static final Pattern ID = Pattern.compile("(?i)/(?:FT)?id ?= ?\"?([\\w-]{1,40})");
  private static final Pattern NOTE = Pattern.compile("(?i)/note ?= ?\"?");
  private static final Pattern OR = Pattern.compile("(?i) or (?=[a-z])");

  /** Why a feature cannot be used, as the end of "Features left out because ...". */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason, null, false, false);
    }
  }

  private final FeatureType type;
  private final long line;
  private final StringBuilder text;

  FeatureText(FeatureType type, long line, String afterKey) {
    this.type = type;
    this.line = line;
    this.text = new StringBuilder(afterKey);
  }

  FeatureType type() {
    return type;
  }

  long line() {
    return line;
  }

  void append(String continuation) {
    text.append(' ').append(continuation);
  }

  /** The feature, once for each alternative of an edit. */
  List<Feature> parse() throws Unusable {
    Matcher location = LOCATION.matcher(text);
    if (!location.lookingAt()) {
      throw new Unusable("their position cannot be read");
    }
    String isoform = Objects.requireNonNullElse(location.group(1), "").toUpperCase(Locale.ROOT);
    int from = position(location.group(2));
    int to = location.group(3) == null ? from : position(location.group(3));
    Matcher idMatcher = ID.matcher(text);
    String id = idMatcher.find() ? idMatcher.group(1).toUpperCase(Locale.ROOT) : "";
    String change = type.isEdit() ? change(location.end()) : "";
    int arrow = change.indexOf("->");
    if (!type.isEdit() || (arrow < 0 && change.regionMatches(true, 0, "missing", 0, 7))) {
      return List.of(new Feature(type, isoform, from, to, "", "", id));
    }
    String original = residues(change.substring(0, Math.max(arrow, 0)));
    List<Feature> alternatives = new ArrayList<>();
    for (String replacement : change.substring(arrow + 2).split(",", -1)) {
      alternatives.add(new Feature(type, isoform, from, to, original, residues(replacement), id));
    }
    return alternatives;
  }

  private static int position(String text) throws Unusable {
    if (text.equals("?")) {
      throw new Unusable("their position is unknown");
    }
    return Integer.parseInt(Character.isDigit(text.charAt(0)) ? text : text.substring(1));
  }

  /** The start of the note, up to its comment and without the blanks that wrapping leaves. */
  private String change(int afterLocation) {
    Matcher note = NOTE.matcher(text);
    int start = note.find() ? note.end() : afterLocation;
    int end = start;
    while (end < text.length() && "(:.;{\"/".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return OR.matcher(text.substring(start, end)).replaceAll(",").replace(" ", "");
  }

  /** Mixed case is refused: it is a comment that has run into the residues. */
  private static String residues(String text) throws Unusable {
    boolean upper = !text.isEmpty();
    boolean lower = upper;
    for (int i = 0; i < text.length(); i++) {
      upper &= text.charAt(i) >= 'A' && text.charAt(i) <= 'Z';
      lower &= text.charAt(i) >= 'a' && text.charAt(i) <= 'z';
    }
    if (!upper && !lower) {
      throw new Unusable("their text is neither 'Missing' nor of the form 'A -> B'");
    }
    return text.toUpperCase(Locale.ROOT);
  }
}
