package org.pepgraph.core.reading;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.Numbers;

/** Modifications that a file lists beside the sequence, to be written into it as in ProForma. */
final class ModificationSites {
  static final int UNKNOWN = -1;

  private static final Pattern PIA = Pattern.compile("\\[(\\d{1,6}),([^]]++)]\\|?");
  private static final Pattern MZTAB =
      Pattern.compile(
          "(?:(\\d{1,6})(?:\\[[^]]*+])?-|(?:[\\d|]++|null|\\[[^]]*+]){1,99}+-)?([A-Za-z]{3,7}:[^,]++),? ?");
  private static final Pattern PD_GROUP = Pattern.compile("\\d++x([^\\[;]++)(?:\\[([^]]*+)])?;? ?");
  private static final Pattern PD_MATCH =
      Pattern.compile("([NC]-Term|[A-Z]\\d{1,6})(?:\\(Prot\\))?\\(([^;]+)\\);? ?");
  private static final Pattern PD_SITE = Pattern.compile("[A-Z](\\d{1,6})(?:\\(.*\\))?");

  private static final Pattern PROLINE =
      Pattern.compile("([^;]+?) \\((?:Any |Protein )?([NC]-term|[A-Z]\\d{1,6})\\)(?:; ?|$)");

  /** In mzTab, a neutral loss is an entry of its own, and no modification of the peptide. */
  private static final Pattern NEUTRAL_LOSS = Pattern.compile("(?:\\d{1,6}-)?\\[[^]]*+](?:, ?|$)");

  private static final Pattern SUBSTITUTION =
      Pattern.compile("(?:^|,) ?(\\d{1,6})-SUBST:([A-Z])(?=,|$)");

  private final String sequence;
  private final SortedMap<Integer, SortedSet<String>> names = new TreeMap<>();

  ModificationSites(String sequence) {
    this.sequence = sequence;
  }

  /** The form for a list as PIA, mzTab or Proteome Discoverer writes it. */
  static String form(String sequence, String list) {
    ModificationSites sites = new ModificationSites(sequence);
    for (int at = 0; at < list.length(); ) {
      at = sites.addNext(list, at);
    }
    return sites.form();
  }

  /** The form for two parallel lists: of names such as Oxidation@M, and of positions. */
  static String form(String sequence, String list, String positions) {
    ModificationSites sites = new ModificationSites(sequence);
    List<String> places = DelimitedList.split(positions, ";");
    List<String> names = DelimitedList.split(list, ";");
    for (int i = 0; i < names.size(); i++) {
      String place = Header.cell(places, i);
      int position =
          place.equals("-1")
              ? sequence.length() + 1
              : place.matches("\\d{1,6}") ? Integer.parseInt(place) : UNKNOWN;
      sites.add(position, names.get(i).replaceFirst("@.*", ""));
    }
    return sites.form();
  }

  /**
   * The residues that were seen, where mzTab gives those of the database and what replaces them.
   */
  static String substituted(String sequence, String list) {
    if (!list.contains("SUBST:")) {
      return sequence;
    }
    char[] residues = sequence.toCharArray();
    for (Matcher found = SUBSTITUTION.matcher(list); found.find(); ) {
      int position = Integer.parseInt(found.group(1));
      if (position >= 1 && position <= residues.length) {
        residues[position - 1] = found.group(2).charAt(0);
      }
    }
    return new String(residues);
  }

  private int addNext(String list, int from) {
    for (Pattern notation : List.of(PIA, NEUTRAL_LOSS, PD_GROUP, PD_MATCH, MZTAB, PROLINE)) {
      Matcher found = notation.matcher(list).region(from, list.length());
      if (!found.lookingAt()) {
        continue;
      } else if (notation == PD_GROUP) {
        for (String site : Objects.requireNonNullElse(found.group(2), "").split(";", -1)) {
          add(position(site.strip()), found.group(1).strip());
        }
      } else if (notation == PD_MATCH) {
        add(position(found.group(1)), found.group(2));
      } else if (notation == PROLINE) {
        add(position(found.group(2).replace("term", "Term")), found.group(1));
      } else if (notation != NEUTRAL_LOSS) {
        add(found.group(1) == null ? UNKNOWN : Integer.parseInt(found.group(1)), found.group(2));
      }
      return found.end();
    }
    add(UNKNOWN, list.substring(from));
    return list.length();
  }

  private int position(String site) {
    Matcher residue = PD_SITE.matcher(site);
    if (residue.matches()) {
      return Integer.parseInt(residue.group(1));
    }
    return site.startsWith("N-Term")
        ? 0
        : site.startsWith("C-Term") ? sequence.length() + 1 : UNKNOWN;
  }

  /** Position 0 is the N terminus, and the one past the last residue the C terminus. */
  void add(int position, String name) {
    String tag = name.strip().replace('[', '(').replace(']', ')');
    boolean unsignedMass =
        !tag.isEmpty() && Character.isDigit(tag.charAt(0)) && Numbers.isNumber(tag);
    put(position, (unsignedMass ? "[+" : "[") + tag + "]");
  }

  /** Adds the whole mass of a modified residue or terminus, which has no sign. */
  void addMass(int position, double mass) {
    put(position, String.format(Locale.ROOT, "[%.2f]", mass));
  }

  private void put(int position, String tag) {
    names
        .computeIfAbsent(
            position < 0 || position > sequence.length() + 1 ? UNKNOWN : position,
            p -> new TreeSet<>())
        .add(tag);
  }

  String form() {
    StringBuilder form = new StringBuilder();
    form.append(tags(UNKNOWN, "", "?")).append(tags(0, "", "-"));
    for (int i = 0; i < sequence.length(); i++) {
      form.append(sequence.charAt(i)).append(tags(i + 1, "", ""));
    }
    return form.append(tags(sequence.length() + 1, "-", "")).toString();
  }

  private String tags(int position, String before, String after) {
    SortedSet<String> tags = names.get(position);
    return tags == null ? "" : before + String.join("", tags) + after;
  }
}
