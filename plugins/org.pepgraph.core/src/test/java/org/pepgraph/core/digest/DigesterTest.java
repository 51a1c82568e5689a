package org.pepgraph.core.digest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.Test;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.Proteome;

public class DigesterTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});

  private static SortedMap<String, List<String>> byName(Incidence incidence) {
    SortedMap<String, List<String>> peptides = new TreeMap<>();
    for (int i = 0; i < incidence.peptides().count(); i++) {
      assertNull(peptides.put(incidence.peptides().name(i), incidence.accessionsOf(i)));
    }
    return peptides;
  }

  private static Set<String> digest(
      String sequence, CleavageRule rule, Digestion.Specificity specificity, int minLength) {
    Digestion digestion =
        new Digestion(rule, specificity, 0, minLength, 5000, Digestion.Methionine.KEEP, false);
    return byName(Digester.digest(RandomDigestions.proteome(">P\n" + sequence), digestion, QUIET))
        .keySet();
  }

  private static Proteome randomProteome(int proteins) {
    Random random = new Random(3);
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < proteins; i++) {
      fasta.append("\n>P").append(i).append('\n');
      random.ints(200, 0, 6).forEach(letter -> fasta.append("AGSTKR".charAt(letter)));
    }
    return RandomDigestions.proteome(fasta.toString());
  }

  @Test
  public void agreesWithBruteForceOnRandomProteomesAndSettings() {
    assertEquals(Set.of(Enzyme.values()), RandomDigestions.SITES.keySet());
    for (int seed = 0; seed < 1000; seed++) {
      RandomDigestions random = new RandomDigestions(new Random(seed * 7919L));
      assertEquals(
          "seed " + seed,
          random.bruteForce(),
          byName(Digester.digest(random.proteome, random.digestion, QUIET)));
    }
  }

  @Test
  public void thermolysinSparesAResidueBeforeProline() {
    for (CleavageRule rule :
        List.of(Enzyme.THERMOLYSIN, new RegexRule(Pattern.compile("[^DE](?=[AFILMV][^P])")))) {
      assertEquals(
          Set.of("GGAPGG", "LGGDLGG"),
          digest("GGAPGGLGGDLGG", rule, Digestion.Specificity.SPECIFIC, 1));
    }
  }

  @Test
  public void semiSpecificDigestionFreesEitherEnd() {
    assertEquals(
        Set.of("ACD", "ACDE", "ACDEK", "CDEK", "DEK", "FGH", "FGHR", "GHR"),
        digest("ACDEKFGHR", Enzyme.TRYPSIN, Digestion.Specificity.SEMI_SPECIFIC, 3));
  }

  @Test
  public void aStopEndsTheChain() {
    assertEquals(
        Set.of("MAAAK", "CCC", "DDDR", "GGG"),
        digest("MAAAKCCC*DDDRGGG*", Enzyme.TRYPSIN, Digestion.Specificity.SPECIFIC, 1));
  }

  @Test
  public void cutsTheTrueLettersWhenIsoleucineEqualsLeucine() {
    Digestion digestion =
        new Digestion(
            Enzyme.CHYMOTRYPSIN,
            Digestion.Specificity.SPECIFIC,
            2,
            7,
            50,
            Digestion.Methionine.KEEP,
            true);
    Proteome proteome =
        RandomDigestions.proteome(">L\nAAGGLDTAYDDLGNSGHFSSGGAA\n>I\nAAGGIDTAYDDLGNSGHFSSGGAA");
    Map<String, List<String>> peptides = byName(Digester.digest(proteome, digestion, QUIET));
    assertEquals(List.of("L"), peptides.get("DTAYDDLGNSGHF"));
    assertEquals(List.of("I", "L"), peptides.get("AAGGIDTAY"));
  }

  @Test
  public void keepsPeptidesApartWhoseHashesCollide() {
    // Every polynomial hash modulo 2^64 is equal for a Thue-Morse word and its complement.
    StringBuilder word = new StringBuilder();
    StringBuilder complement = new StringBuilder();
    for (int i = 0; i < 2048; i++) {
      word.append("AG".charAt(Integer.bitCount(i) % 2));
      complement.append("GA".charAt(Integer.bitCount(i) % 2));
    }
    assertEquals(
        Set.of(word.toString(), complement.toString()),
        digest(word + "*" + complement, Enzyme.TRYPSIN, Digestion.Specificity.NONE, 1));
  }

  @Test
  public void severalPassesInLittleMemoryGiveTheSameResult() {
    Proteome proteome = randomProteome(300);
    Digestion digestion = RandomDigestions.tryptic(4);
    assertEquals(
        byName(Digester.digest(proteome, digestion, QUIET)),
        byName(Digester.digest(proteome, digestion, 1_500_000, QUIET)));
  }

  @Test
  public void saysEarlyHowMuchMemoryItWouldNeed() {
    Digestion semi =
        new Digestion(
            Enzyme.TRYPSIN,
            Digestion.Specificity.SEMI_SPECIFIC,
            2,
            8,
            30,
            Digestion.Methionine.KEEP,
            false);
    String message =
        assertThrows(
                InputException.class,
                () -> Digester.digest(randomProteome(1000), semi, 1 << 20, QUIET))
            .getMessage();
    assertTrue(message, message.matches(".*needs about \\d+ MB.*may use 1 MB.*missed cleavages.*"));
  }

  private static Digestion unspecific(int maxLength) {
    return new Digestion(
        Enzyme.TRYPSIN,
        Digestion.Specificity.UNSPECIFIC,
        0,
        7,
        maxLength,
        Digestion.Methionine.KEEP,
        false);
  }

  @Test
  public void anyNumberOfMissedCleavagesMayBeAllowed() {
    Digestion digestion =
        new Digestion(
            Enzyme.TRYPSIN,
            Digestion.Specificity.SPECIFIC,
            Integer.MAX_VALUE,
            1,
            50,
            Digestion.Methionine.KEEP,
            false);
    assertEquals(
        Set.of("AK", "AKGR", "GR"),
        byName(Digester.digest(RandomDigestions.proteome(">P\nAKGR"), digestion, QUIET)).keySet());
  }

  @Test(timeout = 60_000)
  public void refusesHalfATrillionPeptidesWithoutListingThem() {
    Proteome proteome = RandomDigestions.proteome(">P\n" + "ACDEFGHIKL".repeat(100_000));
    String message =
        assertThrows(
                InputException.class,
                () -> Digester.digest(proteome, unspecific(Integer.MAX_VALUE), QUIET))
            .getMessage();
    assertTrue(message, message.matches(".*up to 499,994,500,015 peptides.*no heap holds.*"));
  }

  @Test
  public void stopsWhenCancelled() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public void progress(String activity, double fraction) {}

          @Override
          public void checkCancelled() {
            throw new CancellationException();
          }

          @Override
          public void warn(String message) {}
        };
    assertThrows(
        CancellationException.class,
        () -> Digester.digest(randomProteome(3), RandomDigestions.tryptic(7), cancelled));
  }

  @Test
  public void refusesARuleThatBacktracksWithoutEnd() {
    CleavageRule rule = new RegexRule(Pattern.compile("(.*A){12}K"));
    assertThrows(
        InputException.class,
        () -> digest("A".repeat(200), rule, Digestion.Specificity.SPECIFIC, 1));
  }
}
