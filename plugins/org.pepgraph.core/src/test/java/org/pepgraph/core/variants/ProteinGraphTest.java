package org.pepgraph.core.variants;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.digest.RegexRule;
import org.pepgraph.core.input.InputException;

/** What a graph looks like, and what its peptides say about themselves. */
public class ProteinGraphTest {
  private static ProteinGraph graph(String sequence, String... features) {
    return ProteinGraph.of(Entries.entry(sequence, features), Entries.TRYPSIN);
  }

  private static String features(ProteinGraph graph, String sequence) {
    return Entries.peptides(graph, Bounds.NONE).stream()
        .filter(peptide -> peptide.sequence().equals(sequence))
        .map(p -> p.protein() + " " + p.start() + "-" + p.end() + " " + p.featureLabels())
        .collect(Collectors.joining(" "));
  }

  private static String[] atEveryResidue(int count, String change) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(position -> "VARIANT " + position + " " + change)
        .toArray(String[]::new);
  }

  @Test
  public void anUnbranchedChainIsOneNode() {
    assertEquals(
        List.of("MAGKPTTR", "GG", "S", "W", "HHH"),
        graph("MAGKPTTRGGSHHH", "VARIANT 11 S -> W").nodes().stream()
            .map(ProteinGraph.Node::residues)
            .toList());
  }

  @Test
  public void aPeptideNamesTheFeaturesItUses() {
    ProteinGraph graph =
        graph("MAGSTNWEHKYY", "SIGNAL 1..3", "VARIANT 6 N -> R", "CONFLICT 8..9 Missing");
    assertEquals("X1 4-10 [SIGNAL:1_3, CONFLICT:8_9del]", features(graph, "STNWK"));
    assertEquals("X1 1-6 [VARIANT:N6R]", features(graph, "MAGSTR"));
    assertEquals("X1 11-12 []", features(graph, "YY"));
  }

  @Test
  public void aVariantThatMakesTheCleavageSiteCountsForThePeptideAfterIt() {
    ProteinGraph graph = graph("MAGSTNWEHK", "VARIANT 6 N -> R");
    assertEquals("X1 7-10 [VARIANT:N6R]", features(graph, "WEHK"));
    assertEquals(1, Entries.peptides(graph, new Bounds(1, 50, 2, 0)).size());
  }

  @Test
  public void isoformPeptidesHaveTheIsoformsNumberingAndSplices() {
    ProteinGraph graph =
        graph("MAGSKTTRWEHK", "VAR_SEQ 2..3 Missing", "VARIANT X1-2:8 E -> QQ", "INIT_MET 1");
    assertEquals("X1-2 1-3 [VAR_SEQ:2_3del:VSP_1]", features(graph, "MSK"));
    assertEquals("X1 6-8 [] X1-2 4-6 []", features(graph, "TTR"));
    assertEquals("X1-2 7-10 [VARIANT:X1-2:8delinsQQ]", features(graph, "WQQHK"));
    assertEquals("X1 2-5 [INIT_MET:1]", features(graph, "AGSK"));
    assertEquals("", features(graph, "SK"));
  }

  @Test
  public void unspecificDigestionGivesEveryStretch() {
    assertEquals(
        "A:0 AK:0 AKG:0 AW:0 AWG:0 G:0 K:0 KG:0 W:0 WG:0",
        Entries.listing(
            ProteinGraph.of(Entries.entry("AKG", "VARIANT 2 K -> W"), LinkRule.UNSPECIFIC)));
  }

  @Test
  public void countsAreExactBeyondTheRangeOfADouble() {
    UniProtEntry entry = Entries.entry("A".repeat(2100), atEveryResidue(2100, "A -> G"));
    Map<PathCounter.Measure, Integer> highest = new EnumMap<>(PathCounter.Measure.class);
    Arrays.stream(PathCounter.Measure.values()).forEach(measure -> highest.put(measure, 2));
    Bounds oneVariant = new Bounds(1, Bounds.NO_LIMIT, 0, 1);
    SearchSpace space = new SearchSpace(entry, Entries.TRYPSIN, oneVariant, highest, Entries.QUIET);
    BigInteger all = BigInteger.TWO.pow(2100);
    assertEquals(all, space.paths(SearchSpace.Total.ALL));
    assertEquals(2100 * Math.log10(2), SearchSpace.log10(all), 1e-9);
    assertEquals(BigInteger.valueOf(2101), space.paths(SearchSpace.Total.BOUNDED));
    assertEquals(BigInteger.ONE, space.paths(SearchSpace.Total.NO_FEATURES));
    long pairs = 2100L * 2099 / 2;
    assertEquals(
        "[1, 2100, " + pairs + ", " + all.subtract(BigInteger.valueOf(2101 + pairs)) + "]",
        space.by(PathCounter.Measure.VARIANTS).toString());
  }

  @Test
  public void aWalkDoesNotEnterBranchesThatCannotMeetTheBounds() {
    // 2^80 beginnings are too long; only the peptide after them fits.
    ProteinGraph graph = graph("A".repeat(80) + "KGGGGGGG", atEveryResidue(80, "A -> S"));
    assertEquals(1, Entries.peptides(graph, new Bounds(7, 50, 2, Bounds.NO_LIMIT)).size());
  }

  @Test
  public void aCustomRuleThatSeesFurtherThanOneResidueHasNoLinkRule() {
    for (String text : List.of("KK", "K(?!PP)", "(?<=AK)", "K|(?=K)", "K+", "^M", "[KR](?=.P)")) {
      assertEquals(text, Optional.empty(), LinkRule.of(new RegexRule(Pattern.compile(text))));
    }
  }

  @Test
  public void aGraphOrATableOfCountsBeyondTheLimitIsRefused() {
    String alternatives = " A -> G" + ",G".repeat(3000);
    UniProtEntry dense =
        Entries.entry("AA", "MUTAGEN 1" + alternatives, "MUTAGEN 2" + alternatives);
    assertEquals(
        "The graph of X1 has more than five million residues, features and links. Choose fewer features.",
        assertThrows(InputException.class, () -> ProteinGraph.of(dense, Entries.TRYPSIN))
            .getMessage());
    PathCounter counter = new PathCounter(graph("AK".repeat(3000)), Entries.QUIET);
    Bounds wide = new Bounds(1, 5000, 1000, Bounds.NO_LIMIT);
    assertTrue(
        assertThrows(InputException.class, () -> counter.within(wide)).getMessage().contains("X1"));
  }
}
