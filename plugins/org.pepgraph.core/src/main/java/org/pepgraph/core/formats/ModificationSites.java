package org.pepgraph.core.formats;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private int addNext(String list, int from) {
    for (Pattern notation : List.of(PIA, PD_GROUP, PD_MATCH, MZTAB)) {
      Matcher found = notation.matcher(list).region(from, list.length());
      if (!found.lookingAt()) {
        continue;
      } else if (notation == PD_GROUP) {
        for (String site : Objects.requireNonNullElse(found.group(2), "").split(";", -1)) {
          add(position(site.strip()), found.group(1).strip());
        }
      } else if (notation == PD_MATCH) {
        add(position(found.group(1)), found.group(2));
      } else {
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
    names
        .computeIfAbsent(
            position < 0 || position > sequence.length() + 1 ? UNKNOWN : position,
            p -> new TreeSet<>())
        .add((unsignedMass ? "[+" : "[") + tag + "]");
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
