package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.DelimitedList;

/** The ways in which programs write several accessions into one cell. */
public final class AccessionLists {
  /** OpenSWATH's libraries: 2/P1/P2, with any decoy tag before the count. */
  private static final Pattern COUNTED = Pattern.compile("([A-Za-z]++_)?(\\d{1,4})/(.+)");

  /** MS-GF+ appends (pre=K,post=A), and Tide the position. */
  private static final Pattern PLACE = Pattern.compile("\\((?:pre=.,post=.|\\d++)\\)");

  private static final Pattern UNIPROT_IDENTIFIER =
      Pattern.compile("[^|]*(?:sp|tr)\\|[^|]++\\|[^|]++|[^|]++");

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

  /** Semicolons or commas, and the peptide's place in parentheses after each accession. */
  static List<String> placed(String cell) {
    List<String> accessions = DelimitedList.split(PLACE.matcher(cell).replaceAll(""), ";,");
    accessions.remove("...");
    return accessions;
  }

  /** Semicolons and bars, except for the two bars within sp|P02769|ALBU_BOVIN. */
  static List<String> barred(String cell) {
    return DelimitedList.split(cell, ";").stream()
        .flatMap(group -> UNIPROT_IDENTIFIER.matcher(group).results())
        .map(found -> found.group().strip())
        .toList();
  }
}
