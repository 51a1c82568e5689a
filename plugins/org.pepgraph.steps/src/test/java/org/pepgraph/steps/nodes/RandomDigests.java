package org.pepgraph.steps.nodes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.table.Table;

/** Small digests whose proteins share many peptides, some under names that readers treat apart. */
final class RandomDigests {
  private static final List<String> ODD_NAMES =
      List.of(
          "P1",
          "sp|P1|ONE",
          "tr|P1|OTHER",
          "sp|P2|TWO",
          "rev_P3",
          "null",
          "UNIDENTIFIED_PROTEIN",
          "A;B",
          "C,D",
          "E\\F",
          "G\\,H",
          "Q1-2",
          "Ä1");

  private RandomDigests() {}

  static Table peptides(Random random) {
    List<String> pieces =
        IntStream.range(0, 14).mapToObj(i -> letters(random, random.nextInt(8)) + "K").toList();
    StringBuilder fasta = new StringBuilder();
    for (int protein = 0; protein < 9; protein++) {
      fasta.append('>').append(random.nextInt(5) == 0 ? pick(random, ODD_NAMES) : "Q" + protein);
      fasta.append('\n');
      for (int piece = random.nextInt(4); piece >= 0; piece--) {
        fasta.append(pick(random, pieces));
      }
      fasta.append(pick(random, "", "", "NA", "YES")).append('\n');
    }
    return new Bench()
        .set(DigestionSettings.MIN_LENGTH, "" + (1 + random.nextInt(4)))
        .set(DigestionSettings.MISSED_CLEAVAGES, "" + random.nextInt(2))
        .set(PeptideInput.DECOY_PATTERN, "")
        .digest(fasta.toString())
        .output(FastaDigester.PEPTIDES);
  }

  private static String letters(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> pick(random, "A", "N", "I", "L"))
        .collect(Collectors.joining());
  }

  static String pick(Random random, String... options) {
    return pick(random, Arrays.asList(options));
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
