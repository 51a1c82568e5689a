package org.pepgraph.core.peptides;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which search engines write a peptide: with flanking residues, with modifications in
 * nested brackets, as masses or as symbols, with modified residues in lower case, or as ProForma.
 */
public final class PeptideNotation {
  private static final String OPENING = "([{<";
  private static final String FLANK = "(?:\\[[A-Z*-]{0,30}]|[A-Z*_-])";
  private static final Pattern BEFORE = Pattern.compile(FLANK + "\\.");
  private static final Pattern AFTER = Pattern.compile("\\." + FLANK + "$");
  private static final Pattern CHARGE =
      Pattern.compile("(?:(?<=_)\\.\\d{1,3}|/-?\\d{1,3}(?:\\[[^/]{1,99}])?|/\\[[^/]{1,99}])$");
  private static final Pattern N_TERMINUS =
      Pattern.compile("n(?=[\\[(+])|(?:NH2|H|Ac|ace|pyro|TMT\\w{0,8}|iTRAQ\\w{0,8})-(?=[A-Z])");
  private static final Pattern C_TERMINUS = Pattern.compile("-(?:COOH|OH|NH2|CONH2)$");
  private static final Pattern MASS = Pattern.compile("[+-]\\d++(?:\\.\\d++)?|\\^\\d++");

  /** In ProForma, parentheses hold residues: of unknown order, or sharing one modification. */
  private static final Pattern RANGE =
      Pattern.compile("\\(\\?|\\((?=(?:[A-Z]++|\\[[^\\[\\]]{0,99}]){1,99}+\\)\\[)");

  private static final Set<String> NO_VALUE =
      Set.of("null", "NULL", "NaN", "nan", "None", "none", "NA");

  private PeptideNotation() {}

  /** The residues in upper case, or null if the text is not a peptide sequence. */
  public static @Nullable String bare(String written) {
    if (isBare(written)) {
      return NO_VALUE.contains(written) ? null : written;
    }
    String form = form(written);
    return NO_VALUE.contains(form) ? null : residues(form);
  }

  /** The peptide with its modifications, but without flanks, underscores and charge. */
  public static String form(String written) {
    if (isBare(written)) {
      return written;
    }
    String form = written.strip();
    if (form.indexOf('.') >= 0 || form.indexOf('/') >= 0) {
      form = AFTER.matcher(CHARGE.matcher(form).replaceFirst("")).replaceFirst("");
      Matcher before = BEFORE.matcher(form);
      form = before.lookingAt() ? form.substring(before.end()) : form;
    }
    int from = form.startsWith("_") ? 1 : 0;
    return form.substring(
        from, form.length() - (form.length() > from && form.endsWith("_") ? 1 : 0));
  }

  /** Whether the text is residues and nothing else. */
  public static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < 'A' || text.charAt(i) > 'Z') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static @Nullable String residues(String form) {
    String text = form.indexOf('-') < 0 ? form : C_TERMINUS.matcher(form).replaceFirst("");

    StringBuilder residues = new StringBuilder(text.length());
    boolean inRange = false;
    boolean ended = false;
    int i = afterTerminus(text);
    while (i < text.length()) {
      char c = text.charAt(i);
      int next = i + 1;
      if (isCTerminus(text, i)) {
        ended = true;
      } else if (isOxidation(text, i)) {
        next++;
      } else if ((c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z')) {
        if (ended) {
          return null;
        }
        residues.append(Character.toUpperCase(c));
      } else if (c == '(' && !inRange && end(RANGE, text, i) > 0) {
        inRange = true;
      } else if (c == ')' && inRange) {
        inRange = false;
      } else if (opens(c)) {
        next = closing(text, i);
      } else if ("+-^".indexOf(c) >= 0 && end(MASS, text, i) > 0) {
        next = end(MASS, text, i);
      } else if (c == '.' || c == '-' || c == '_') {
        // These set off the termini, so they cannot stand between residues.
        ended = !residues.isEmpty();
      } else if ("*#@^~$?".indexOf(c) < 0) {
        return null;
      }
      if (next < 0) {
        return null;
      }
      i = next;
    }
    return residues.isEmpty() || inRange ? null : residues.toString();
  }

  /** The position after a leading name of the N terminus, such as "n", "NH2-" or "Ac-"; else 0. */
  public static int afterTerminus(String form) {
    return Math.max(0, end(N_TERMINUS, form, 0));
  }

  /** Whether this is the c of a closing "c[17]", and so no cysteine. */
  public static boolean isCTerminus(String form, int at) {
    return form.startsWith("c[", at) && closing(form, at + 1) == form.length();
  }

  /** Whether an "ox" stands here, as in "AMoxK", and so no two residues. */
  public static boolean isOxidation(String form, int at) {
    return form.startsWith("ox", at) && !form.equals(form.toLowerCase(Locale.ROOT));
  }

  /** Whether the character is an opening bracket of any kind. */
  public static boolean opens(char c) {
    return OPENING.indexOf(c) >= 0;
  }

  private static int end(Pattern pattern, String text, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  /** The position after the bracket that closes the one at {@code from}, or -1. */
  public static int closing(String text, int from) {
    char open = text.charAt(from);
    char close = ")]}>".charAt(OPENING.indexOf(open));
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) == open) {
        depth++;
      } else if (text.charAt(i) == close && !text.startsWith("->", i - 1) && --depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }
}
