package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pepgraph.core.input.DelimitedList;

/** The ways in which programs write several accessions into one cell. */
public final class AccessionLists {
  /** OpenSWATH's libraries: 2/P1/P2, with any decoy tag before the count. */
  private static final Pattern COUNTED = Pattern.compile("([A-Za-z]++_)?(\\d{1,4})/(.+)");

  /** MS-GF+ appends (pre=K,post=A), and Tide the position. */
  private static final Pattern PLACE = Pattern.compile("\\((?:pre=.,post=.|\\d++)\\)");

  private static final Pattern UNIPROT_IDENTIFIER =
      Pattern.compile("[^|]*(?:sp|tr)\\|[^|]++\\|[^|]++|[^|]++");

  /** FlashLFQ passes on the names that it is given, and ionbot joins them by two underscores. */
  private static final Pattern JOINED =
      Pattern.compile("(\\|[A-Z\\d]++_[A-Z\\d]++)__(?=(?:sp|tr)\\|)");

  private static final Pattern FASTA_HEADER = Pattern.compile("(?:^|[;,] ?)>([^\\s;,]++)");
  private static final Pattern DOUBLE_PARENTHESES = Pattern.compile("\\(\\([^()]*+\\)\\)");

  private AccessionLists() {}

  /** Any of the characters separates accessions. */
  public static Function<String, List<String>> separatedBy(String characters) {
    return cell -> DelimitedList.split(cell, characters);
  }

  /** Semicolons, between which a counted list may stand. */
  public static List<String> counted(String cell) {
    List<String> accessions = new ArrayList<>();
    for (String part : DelimitedList.split(cell, ";")) {
      Matcher list = COUNTED.matcher(part);
      List<String> members = list.matches() ? DelimitedList.split(list.group(3), "/") : List.of();
      if (!members.isEmpty() && members.size() == Integer.parseInt(list.group(2))) {
        String tag = Objects.requireNonNullElse(list.group(1), "");
        members.forEach(member -> accessions.add(member.startsWith(tag) ? member : tag + member));
      } else {
        accessions.add(part);
      }
    }
    return accessions;
  }

  /**
   * A cell of unknown origin with semicolons in place of what clearly marks a list: Python's
   * brackets and quotes, whole FASTA headers, or double bars with positions in double parentheses.
   */
  public static String undecorated(String cell) {
    if (cell.startsWith("['") && cell.endsWith("']")) {
      return cell.substring(2, Math.max(2, cell.length() - 2)).replaceAll("',? '", ";");
    } else if (cell.startsWith(">")) {
      return FASTA_HEADER
          .matcher(cell.replace(">Reverse >", ">Reverse_"))
          .results()
          .map(found -> found.group(1))
          .collect(Collectors.joining(";"));
    }
    return cell.contains("((")
        ? DOUBLE_PARENTHESES.matcher(cell).replaceAll("").replace("||", ";")
        : cell;
  }

  /** Semicolons or commas, and the peptide's place in parentheses after each accession. */
  static List<String> placed(String cell) {
    List<String> accessions = DelimitedList.split(PLACE.matcher(cell).replaceAll(""), ";,");
    accessions.remove("...");
    return accessions;
  }

  /** Semicolons and bars, except for the two bars within sp|P02769|ALBU_BOVIN. */
  static List<String> barred(String cell) {
    return DelimitedList.split(JOINED.matcher(cell).replaceAll("$1;"), ";").stream()
        .flatMap(group -> UNIPROT_IDENTIFIER.matcher(group).results())
        .map(found -> found.group().strip())
        .toList();
  }
}
