package org.pepgraph.core.variants;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.InputException;

/**
 * A mass that is added to some residues or to an end of a peptide.
 *
 * @param name as the user wrote it, such as STY+79.966331
 * @param sites a bit for each residue letter and for each end
 * @param shift in nanodaltons
 */
public record Modification(String name, int sites, long shift) {
  static final int N_TERMINUS = 1 << 26;
  static final int C_TERMINUS = 1 << 27;

  private static final Pattern SYNTAX =
      Pattern.compile("(?i)([NC]-?term|[A-Z]{1,26}) *([+-]) *(\\d{1,5}(?:\\.\\d{1,20})?)");

  /** Reads a list such as "M+15.994915, N-term+42.010565". */
  public static List<Modification> parseAll(String text) {
    return Arrays.stream(text.split("[,;]"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .map(Modification::parse)
        .distinct()
        .toList();
  }

  private static Modification parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          InputException.quote(text)
              + " is not residues and a signed mass with a decimal point, as in STY+79.966331 or"
              + " N-term+42.010565.");
    }
    String place = parts.group(1).toUpperCase(Locale.ROOT);
    int sites = place.chars().map(Modification::site).reduce(0, (a, b) -> a | b);
    if (place.matches("[NC]-?TERM")) {
      sites = place.startsWith("N") ? N_TERMINUS : C_TERMINUS;
      place = place.charAt(0) + "-term";
    }
    String shift = parts.group(2) + parts.group(3);
    return new Modification(place + shift, sites, Masses.nanodaltons(Double.parseDouble(shift)));
  }

  static int site(int residue) {
    return 1 << (residue - 'A');
  }
}
