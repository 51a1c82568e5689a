package org.pepgraph.core.mapping;

import static org.junit.Assert.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.digest.RandomDigestions;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

public class PeptideSearchTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  private Enzyme enzyme = Enzyme.TRYPSIN;
  private boolean isoleucineIsLeucine;
  private int ambiguous;

  /** The matches as accession:start, or else the reason. */
  private String map(String fasta, String peptide, Mapping mapping) {
    Digestion digestion =
        new Digestion(
            enzyme,
            Digestion.Specificity.SPECIFIC,
            2,
            1,
            50,
            Digestion.Methionine.BOTH,
            isoleucineIsLeucine);
    PeptideSearch search =
        new PeptideSearch(RandomDigestions.proteome(fasta), digestion, ambiguous);
    Mapping.Result result = mapping.choose(search.find(List.of(peptide), QUIET).get(0));
    return result.reason() != null
        ? result.reason()
        : result.matches().stream()
            .map(m -> m.protein().accession() + ":" + m.start())
            .collect(Collectors.joining(" "));
  }

  @Test
  public void mappingByEnzymeAgreesWithDigestionByBruteForce() {
    for (int seed = 0; seed < 500; seed++) {
      RandomDigestions random = new RandomDigestions(new Random(seed * 104729L));
      Digestion digestion = random.digestion;
      UnaryOperator<String> fold = p -> digestion.isoleucineIsLeucine() ? p.replace('I', 'L') : p;
      Map<String, List<String>> expected = new HashMap<>();
      random
          .bruteForce()
          .forEach((peptide, proteins) -> expected.put(fold.apply(peptide), proteins));
      List<String> peptides =
          stretches(random.proteome, digestion.minLength(), Math.min(25, digestion.maxLength()));
      List<List<Match>> found =
          new PeptideSearch(random.proteome, digestion, 0).find(peptides, QUIET);
      for (int i = 0; i < peptides.size(); i++) {
        assertEquals(
            "seed " + seed + ", " + peptides.get(i),
            expected.getOrDefault(fold.apply(peptides.get(i)), List.of()),
            Mapping.ENZYME.choose(found.get(i)).accessions());
      }
    }
  }

  private static List<String> stretches(Proteome proteome, int minLength, int maxLength) {
    Set<String> stretches = new TreeSet<>();
    for (Protein protein : proteome.proteins()) {
      String sequence = proteome.sequence(protein).replace("*", "");
      for (int from = 0; from < sequence.length(); from++) {
        for (int to = from + minLength; to <= Math.min(sequence.length(), from + maxLength); to++) {
          stretches.add(sequence.substring(from, to));
        }
      }
    }
    return List.copyOf(stretches);
  }

  @Test
  public void substringsWithAmbiguousResiduesAgreeWithBruteForce() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      String protein = word(random, "DNEQLLXBZJ", 40);
      List<String> peptides =
          Stream.generate(() -> word(random, "DNEQLX", 1 + random.nextInt(7)))
              .limit(200)
              .distinct()
              .toList();
      int allowed = random.nextInt(6);
      List<List<Match>> found =
          new PeptideSearch(
                  RandomDigestions.proteome(">P\n" + protein), RandomDigestions.tryptic(1), allowed)
              .find(peptides, QUIET);
      for (int i = 0; i < peptides.size(); i++) {
        String peptide = peptides.get(i);
        List<Integer> starts =
            IntStream.rangeClosed(1, protein.length() - peptide.length() + 1)
                .filter(start -> cost(protein.substring(start - 1), peptide) <= allowed)
                .boxed()
                .toList();
        assertEquals(
            protein + " " + peptide, starts, found.get(i).stream().map(Match::start).toList());
      }
    }
  }

  private static String word(Random random, String letters, int length) {
    return random
        .ints(length, 0, letters.length())
        .mapToObj(i -> "" + letters.charAt(i))
        .collect(Collectors.joining());
  }

  private static int cost(String protein, String peptide) {
    int cost = 0;
    for (int i = 0; i < peptide.length(); i++) {
      String pair = "" + protein.charAt(i) + peptide.charAt(i);
      cost +=
          protein.charAt(i) == peptide.charAt(i) ? 0 : pair.matches("X.|B[DN]|Z[EQ]|JL") ? 1 : 100;
    }
    return cost;
  }

  @Test
  public void equalIsoleucineAndLeucineDoNotHideChymotrypticSites() {
    enzyme = Enzyme.CHYMOTRYPSIN;
    isoleucineIsLeucine = true;
    assertEquals("P:6", map(">P\nAAGGLDTAYDDLGNSGHFSSGGAA", "DTAYDDLGNSGHF", Mapping.ENZYME));
  }

  @Test
  public void aPeptideWithOtherEndsMapsOnlyAsASubstring() {
    String fasta = ">P\nGAKDPSKSSDTEMDPQKG";
    assertEquals("P:5", map(fasta, "PSKSSDTEMD", Mapping.SUBSTRING));
    assertEquals("P:5", map(fasta, "PSKSSDTEMD", Mapping.AUTO));
    assertEquals("ends do not fit the enzyme", map(fasta, "PSKSSDTEMD", Mapping.ENZYME));
  }

  @Test
  public void onlyTheInitiatorMayBeClipped() {
    assertEquals("P:2", map(">P\nMFLAQEIIRK", "FLAQEIIR", Mapping.ENZYME));
    assertEquals("ends do not fit the enzyme", map(">P\nMFLAQEIIRK", "LAQEIIR", Mapping.ENZYME));
    assertEquals("P:3", map(">P\nMFLAQEIIRK", "LAQEIIR", Mapping.AUTO));
  }

  @Test
  public void autoPrefersTheProteinsThatYieldThePeptide() {
    assertEquals("A:3", map(">A\nGKAAAAK\n>B\nGGAAAAK", "AAAAK", Mapping.AUTO));
    assertEquals("A:3 B:3", map(">A\nGKAAAAK\n>B\nGGAAAAK", "AAAAK", Mapping.SUBSTRING));
  }

  @Test
  public void anAmbiguousResidueMatchesOnlyIfAllowedOrLiterally() {
    String fasta = ">A\nGGGG\n>B\nGGGGX\n>C\nGGGGXX\n>D\nGGGGAA\n>E\nXTVAAPSVFLFPPSDEQLKSG";
    assertEquals("not in the database", map(fasta, "GTVAAPSVFLFPPSDEQLK", Mapping.AUTO));
    assertEquals("C:1", map(fasta, "GGGGXX", Mapping.AUTO));
    ambiguous = 1;
    assertEquals("E:1", map(fasta, "GTVAAPSVFLFPPSDEQLK", Mapping.AUTO));
    assertEquals("D:1", map(fasta, "GGGGAA", Mapping.AUTO));
    ambiguous = 2;
    assertEquals("C:1 D:1", map(fasta, "GGGGAA", Mapping.AUTO));
  }

  @Test
  public void everyMissHasItsReason() {
    assertEquals(
        "in the database only if I = L", map(">P\nMEIQEIQLKEAK", "MELQEIQLKEAK", Mapping.AUTO));
    assertEquals("only in decoy proteins", map(">rev_P\nAAAAK", "AAAAK", Mapping.AUTO));
    assertEquals("too many missed cleavages", map(">P\nAKAKAKAK", "AKAKAKAK", Mapping.ENZYME));
    isoleucineIsLeucine = true;
    assertEquals("P:1", map(">P\nMEIQEIQLKEAK", "MELQEIQLKEAK", Mapping.AUTO));
  }

  @Test
  public void bothSequencesOfARepeatedAccessionAreSearched() {
    assertEquals("P1:1", map(">P1\nAAAAAAK\n>P1\nCCCCCCK", "AAAAAAK", Mapping.AUTO));
    assertEquals("P1#2:1", map(">P1\nAAAAAAK\n>P1\nCCCCCCK", "CCCCCCK", Mapping.AUTO));
  }
}
