package org.pepgraph.core.sequence;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/**
 * Looks for signs that accessions were misread: unknown decoy tags, and lists that were not split.
 */
public final class AccessionChecks {
  private static final int LONGEST_TAG = 20;
  private static final int SHORTEST_ACCESSION = 2;

  /** So many accessions, spread evenly, show a tag that one in 2,000 of a table has. */
  private static final int EXAMINED = 20_000;

  /** In a database, up to half have it. This many show it down to one in 200. */
  private static final int EXAMINED_IN_DATABASE = 2000;

  private static final int MANY = 10;
  private static final int ONE_IN = 20;

  /** A tag has letters and is set off, unlike an isoform's number or a longer gene name. */
  private static final Pattern PREFIX = Pattern.compile(".*\\p{L}.*[-_:#.|]|\\p{L}{3,}\\d*");

  private static final Pattern SUFFIX =
      Pattern.compile("[-_:#.](?!(?i:iso|[PR][A-Z]$|[a-z]\\d*$)).*\\p{L}.*");
  private static final Pattern TAGGED_UNIPROT = Pattern.compile("([^|]+)(?:sp|tr)\\|[^|]+\\|[^|]+");
  private static final Pattern SEPARATOR = Pattern.compile("[,:/ |]");
  private static final Pattern WITH_DATABASE =
      Pattern.compile("[^|]*(?:sp|tr|gi|gnl|generic)\\|[^,:/ ]*");

  private AccessionChecks() {}

  /** Checks the target accessions of a table. */
  public static void warn(Set<String> accessions, HeaderRules rules, Monitor monitor) {
    warnOfTags(accessions, accessions, EXAMINED, rules, monitor);
    Tally.of(
            accessions.stream()
                .filter(name -> isList(name, accessions))
                .sorted()
                .map(InputException::quote)
                .toList())
        .warn(
            monitor,
            "Accessions that look like lists of others, and may need a further separator among the settings");
  }

  private static boolean isList(String name, Set<String> accessions) {
    return SEPARATOR.matcher(name).find()
        && !WITH_DATABASE.matcher(name).matches()
        && Stream.of(",", ":", "/", " ", "|")
            .map(separator -> DelimitedList.split(name, separator))
            .anyMatch(parts -> parts.size() > 1 && parts.stream().anyMatch(accessions::contains));
  }

  /**
   * Says how many of a table's accessions a database lacks in either spelling, and if they have
   * tags.
   */
  public static void warnOfMissing(
      Set<String> accessions, Proteome database, HeaderRules rules, Monitor monitor) {
    if (accessions.isEmpty()) {
      return;
    }
    Set<String> known = new HashSet<>();
    for (Protein protein : database.proteins()) {
      known.add(protein.accession());
      known.add(Accessions.shorten(protein.accession()));
    }
    SortedSet<String> missing = new TreeSet<>(accessions);
    missing.removeIf(name -> known.contains(name) || known.contains(Accessions.shorten(name)));
    Tally.of(missing)
        .warn(
            monitor,
            String.format(
                Locale.ROOT,
                "Accessions of the table that the database lacks, out of %,d (many point to another database or separator)",
                accessions.size()));
    warnOfTags(missing, known, EXAMINED, rules, monitor);
  }

  /** Checks the target accessions of a database. */
  static void warnOfTags(Set<String> accessions, HeaderRules rules, Monitor monitor) {
    warnOfTags(accessions, accessions, EXAMINED_IN_DATABASE, rules, monitor);
  }

  /** Warns where many of the names are a known accession with one prefix or suffix. */
  private static void warnOfTags(
      Set<String> names, Set<String> known, int most, HeaderRules rules, Monitor monitor) {
    int step = 1 + names.size() / most;
    SortedMap<String, SortedSet<String>> byTag = new TreeMap<>();
    int examined = 0;
    for (String name : names) {
      if (Math.floorMod(HashCommon.mix(name.hashCode()), step) == 0) {
        examined++;
        String tag = tag(name, known);
        if (!tag.isEmpty() && !rules.isDecoy(name) && !rules.isContaminant(name)) {
          byTag.computeIfAbsent(tag, absent -> new TreeSet<>()).add(name);
        }
      }
    }
    for (Map.Entry<String, SortedSet<String>> tagged : byTag.entrySet()) {
      int count = tagged.getValue().size();
      if (count >= MANY || (count > 1 && count * ONE_IN >= examined)) {
        monitor.warn(
            String.format(
                Locale.ROOT,
                "%s%,d accessions, such as %s, are another protein's name with a tag. They look like"
                    + " decoys, but were taken as targets. If they are, set 'Decoy pattern' (--decoy-pattern) to %s",
                step > 1 ? "About " : "",
                (long) count * step,
                InputException.quote(tagged.getValue().first()),
                tagged.getKey()));
      }
    }
  }

  /** A regular expression for what the name adds to a known one; empty if it adds to none. */
  private static String tag(String name, Set<String> known) {
    Matcher uniprot = TAGGED_UNIPROT.matcher(name);
    if (uniprot.matches()) {
      return "^" + literal(uniprot.group(1));
    }
    for (int length = 1;
        length <= Math.min(LONGEST_TAG, name.length() - SHORTEST_ACCESSION);
        length++) {
      String prefix = name.substring(0, length);
      String suffix = name.substring(name.length() - length);
      if (known.contains(name.substring(length)) && PREFIX.matcher(prefix).matches()) {
        return "^" + literal(prefix);
      } else if (known.contains(name.substring(0, name.length() - length))
          && SUFFIX.matcher(suffix).matches()) {
        return literal(suffix) + "$";
      }
    }
    return "";
  }

  private static String literal(String text) {
    return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
  }
}
