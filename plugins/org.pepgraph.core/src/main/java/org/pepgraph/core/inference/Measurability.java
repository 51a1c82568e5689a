package org.pepgraph.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What speaks against measuring a peptide, by the rules of thumb of targeted proteomics. This ranks
 * candidates; it is no prediction of whether one will be detected.
 *
 * @param penalty 0 for a peptide without any concern
 */
public record Measurability(int penalty, List<String> concerns) {
  private static final int SHORTEST = 8;
  private static final int LONGEST = 20;

  private record Motif(String concern, Pattern pattern, int penalty) {
    Motif(String concern, String regex, int penalty) {
      this(concern, Pattern.compile(regex), penalty);
    }
  }

  private static final List<Motif> MOTIFS =
      List.of(
          new Motif("unknown residue", "[BXZ]", 20),
          new Motif("M oxidises", "M", 2),
          new Motif("W oxidises", "W", 1),
          new Motif("C needs alkylation", "C", 1),
          new Motif("N-terminal Q or E cyclises", "^[QE]", 1),
          new Motif("NG deamidates", "NG", 2),
          new Motif("DP breaks", "DP", 1),
          new Motif("N-glycosylation motif", "N(?=[^P][ST])", 2),
          new Motif("no basic residue", "^[^KRH]*$", 2));

  static Measurability of(String peptide, int missedCleavages) {
    List<String> concerns = new ArrayList<>();
    int penalty = 3 * missedCleavages;
    if (missedCleavages > 0) {
      concerns.add("missed cleavage");
    }
    if (peptide.length() < SHORTEST) {
      penalty += SHORTEST - peptide.length();
      concerns.add("short");
    } else if (peptide.length() > LONGEST) {
      penalty += (peptide.length() - LONGEST + 1) / 2;
      concerns.add("long");
    }
    for (Motif motif : MOTIFS) {
      int count = (int) motif.pattern().matcher(peptide).results().count();
      if (count > 0) {
        penalty += count * motif.penalty();
        concerns.add(motif.concern());
      }
    }
    return new Measurability(penalty, List.copyOf(concerns));
  }
}
