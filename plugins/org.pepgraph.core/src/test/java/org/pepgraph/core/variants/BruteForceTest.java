package org.pepgraph.core.variants;

import static org.junit.Assert.assertEquals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.pepgraph.core.digest.CleavageRule;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.digest.RegexRule;

/**
 * Holds the graph against a model that has none: it writes out every combination of edits as a
 * protein, cuts that with the rule of the FASTA Digester, and collects the runs of residues.
 */
public class BruteForceTest {
  private static final String LETTERS = "KRPDEALMF";

  /** A residue and its identity: its place in the form, or in the edit that wrote it. */
  private record Residue(char letter, String identity) {}

  /** One way in which a run of residues arises. */
  private record Origin(String sequence, int missedCleavages, int variants) {
    boolean fits(Bounds bounds) {
      return sequence.length() >= bounds.minLength()
          && sequence.length() <= bounds.maxLength()
          && missedCleavages <= bounds.missedCleavages()
          && variants <= bounds.variants();
    }
  }

  private final Random random = new Random(8);

  private String residues(int count) {
    StringBuilder residues = new StringBuilder();
    random.ints(count, 0, LETTERS.length()).forEach(i -> residues.append(LETTERS.charAt(i)));
    return residues.toString();
  }

  private Feature feature(FeatureType type, int length) {
    int from = 1 + random.nextInt(length);
    int to = Math.min(length, from + Math.max(0, random.nextInt(5) - 2));
    return new Feature(type, "", from, to, "", residues(random.nextInt(7) / 2), "");
  }

  private UniProtEntry entry() {
    String sequence = "M" + residues(2 + random.nextInt(9));
    List<Feature> features = new ArrayList<>();
    for (int edits = random.nextInt(7); edits > 0; edits--) {
      features.add(feature(FeatureType.VARIANT, sequence.length()));
    }
    for (FeatureType type : List.of(FeatureType.SIGNAL, FeatureType.CHAIN)) {
      if (random.nextInt(3) == 0) {
        features.add(feature(type, sequence.length()));
      }
    }
    if (random.nextInt(3) == 0) {
      features.add(new Feature(FeatureType.INIT_MET, "", 1, 1, "", "", ""));
    }
    Feature splice = feature(FeatureType.VAR_SEQ, sequence.length());
    List<UniProtEntry.Isoform> isoforms =
        random.nextBoolean()
            ? List.of()
            : List.of(new UniProtEntry.Isoform("X1-2", List.of(splice)));
    return new UniProtEntry("X1", "", sequence, isoforms, features);
  }

  /** The origins of every run of residues. */
  private static Collection<List<Origin>> runs(UniProtEntry entry, CleavageRule rule) {
    Map<List<Residue>, List<Origin>> runs = new HashMap<>();
    List<Integer> canonical = IntStream.rangeClosed(1, entry.sequence().length()).boxed().toList();
    new Model(entry, "X1", entry.sequence(), canonical).digest(rule, runs);
    for (UniProtEntry.Isoform isoform : entry.isoforms()) {
      Feature splice = isoform.splices().get(0);
      List<Integer> kept = new ArrayList<>(canonical);
      kept.subList(splice.from() - 1, splice.to()).clear();
      kept.addAll(splice.from() - 1, Collections.nCopies(splice.replacement().length(), 0));
      StringBuilder sequence = new StringBuilder(entry.sequence());
      sequence.replace(splice.from() - 1, splice.to(), splice.replacement());
      new Model(entry, isoform.id(), sequence.toString(), kept).digest(rule, runs);
    }
    return runs.values();
  }

  /** One form, with the canonical position of each residue. */
  private record Model(UniProtEntry entry, String id, String sequence, List<Integer> kept) {
    int before(Feature feature) {
      return kept.indexOf(feature.from());
    }

    int after(Feature feature) {
      return kept.contains(feature.to()) ? kept.indexOf(feature.to()) + 1 : -1;
    }

    boolean marks(int gap, boolean start) {
      return gap == (start ? 0 : sequence.length())
          || entry.features().stream()
              .anyMatch(
                  f ->
                      switch (f.type()) {
                        case INIT_MET -> start && gap == 1 && id.equals("X1");
                        case SIGNAL -> before(f) >= 0 && gap == after(f);
                        case CHAIN -> gap == before(f) || gap == after(f);
                        default -> false;
                      });
    }

    void digest(CleavageRule rule, Map<List<Residue>, List<Origin>> runs) {
      for (List<Integer> edits : choices(0)) {
        List<Residue> protein = new ArrayList<>();
        BitSet starts = new BitSet();
        BitSet ends = new BitSet();
        for (int gap = 0; gap <= sequence.length(); ) {
          starts.set(protein.size(), starts.get(protein.size()) || marks(gap, true));
          ends.set(protein.size(), ends.get(protein.size()) || marks(gap, false));
          gap = extend(protein, gap, edits);
        }
        cut(protein, starts, ends, rule, edits.size(), runs);
      }
    }

    private int extend(List<Residue> protein, int gap, List<Integer> edits) {
      for (int number : edits) {
        Feature edit = entry.features().get(number);
        if (before(edit) == gap) {
          for (int i = 0; i < edit.replacement().length(); i++) {
            protein.add(new Residue(edit.replacement().charAt(i), id + " " + number + " " + i));
          }
          return after(edit);
        }
      }
      if (gap < sequence.length()) {
        protein.add(new Residue(sequence.charAt(gap), id + " " + gap));
      }
      return gap + 1;
    }

    /** Every set of edits from a gap on that do not overlap. */
    private List<List<Integer>> choices(int gap) {
      List<List<Integer>> choices = new ArrayList<>(List.of(List.of()));
      for (int number = 0; number < entry.features().size(); number++) {
        Feature edit = entry.features().get(number);
        if (edit.type() == FeatureType.VARIANT && before(edit) >= gap && after(edit) > 0) {
          for (List<Integer> later : choices(after(edit))) {
            choices.add(Stream.concat(Stream.of(number), later.stream()).toList());
          }
        }
      }
      return choices;
    }
  }

  private static void cut(
      List<Residue> protein,
      BitSet starts,
      BitSet ends,
      CleavageRule rule,
      int variants,
      Map<List<Residue>, List<Origin>> runs) {
    String text = protein.stream().map(r -> "" + r.letter()).collect(Collectors.joining());
    IntArrayList sites = new IntArrayList();
    rule.addSites(text.getBytes(StandardCharsets.UTF_8), 0, text.length(), sites);
    for (int from = 0; from < text.length(); from++) {
      int missed = 0;
      for (int to = from + 1; to <= text.length(); to++) {
        if ((starts.get(from) || sites.contains(from)) && (ends.get(to) || sites.contains(to))) {
          runs.computeIfAbsent(protein.subList(from, to), run -> new ArrayList<>())
              .add(new Origin(text.substring(from, to), missed, variants));
        }
        missed += sites.contains(to) ? 1 : 0;
      }
    }
  }

  private int bound(int below) {
    return random.nextInt(3) == 0 ? Bounds.NO_LIMIT : random.nextInt(below);
  }

  private void check(CleavageRule rule, LinkRule linkRule) {
    UniProtEntry entry = entry();
    Collection<List<Origin>> runs = runs(entry, rule);
    ProteinGraph graph = ProteinGraph.of(entry, linkRule);
    PathCounter counter = new PathCounter(graph, Entries.QUIET);
    assertEquals(entry.toString(), runs.size(), counter.total().intValueExact());
    checkBy(runs, counter.by(PathCounter.Measure.LENGTH, 6), o -> o.sequence().length(), entry);
    checkBy(runs, counter.by(PathCounter.Measure.VARIANTS, 4), Origin::variants, entry);
    checkBy(
        runs, counter.by(PathCounter.Measure.MISSED_CLEAVAGES, 4), Origin::missedCleavages, entry);
    for (int i = 0; i < 4; i++) {
      int shortest = 1 + random.nextInt(4);
      Bounds bounds = new Bounds(shortest, Math.max(shortest, bound(12)), bound(3), bound(4));
      List<String> expected =
          runs.stream()
              .filter(origins -> origins.stream().anyMatch(origin -> origin.fits(bounds)))
              .map(origins -> origins.get(0).sequence())
              .sorted()
              .toList();
      List<VariantPeptide> listed = Entries.peptides(graph, bounds);
      String problem = entry + " " + bounds;
      assertEquals(
          problem, expected, listed.stream().map(VariantPeptide::sequence).sorted().toList());
      assertEquals(problem, expected.size(), counter.within(bounds).intValueExact());
      for (VariantPeptide peptide : listed) {
        long named = peptide.features().stream().filter(f -> f.type().isVariant()).count();
        assertEquals(problem, peptide.variants(), named);
      }
    }
  }

  private static void checkBy(
      Collection<List<Origin>> runs,
      List<BigInteger> counts,
      ToIntFunction<Origin> measure,
      UniProtEntry entry) {
    int[] least =
        runs.stream().mapToInt(run -> run.stream().mapToInt(measure).min().orElseThrow()).toArray();
    List<BigInteger> expected =
        IntStream.range(0, counts.size())
            .mapToObj(
                value -> BigInteger.valueOf(Arrays.stream(least).filter(v -> v == value).count()))
            .toList();
    assertEquals(entry.toString(), expected, counts);
  }

  private void check(List<Enzyme> enzymes, int times) {
    for (int i = 0; i < times; i++) {
      check(CleavageRule.anyOf(enzymes), LinkRule.of(enzymes));
    }
  }

  @Test
  public void everyEnzymeAloneAndWithEveryOtherGivesThePathsOfBruteForce() {
    for (Enzyme first : Enzyme.values()) {
      check(List.of(first), 30);
      for (Enzyme second : Enzyme.values()) {
        check(List.of(first, second), 2);
      }
    }
  }

  @Test
  public void aSiteThatDependsOnTheSecondResidueIsJudgedOnEachPath() {
    check(List.of(Enzyme.THERMOLYSIN), 400);
    check(List.of(Enzyme.THERMOLYSIN, Enzyme.PEPSIN, Enzyme.TRYPSIN), 400);
  }

  @Test
  public void withoutAnEnzymeThePathsAreWholeForms() {
    for (int i = 0; i < 100; i++) {
      check(CleavageRule.anyOf(List.of()), LinkRule.NONE);
    }
  }

  @Test
  public void customRulesGiveThePathsOfBruteForce() {
    for (String text :
        List.of("[KR](?!P)", "(?=D)", "(?<=[KR])(?!P)|(?<!E)(?=[D-F])", "K|[^A-L](?=A)", ".")) {
      RegexRule rule = new RegexRule(Pattern.compile(text));
      LinkRule linkRule = LinkRule.of(rule).orElseThrow();
      for (int i = 0; i < 30; i++) {
        check(rule, linkRule);
      }
    }
  }

  @Test
  public void aMassQueryFindsWhatWeighingEveryPathFinds() {
    Masses masses = new Masses(List.of());
    for (int i = 0; i < 200; i++) {
      ProteinGraph graph = ProteinGraph.of(entry(), Entries.TRYPSIN);
      Bounds bounds = new Bounds(1, Bounds.NO_LIMIT, bound(3), bound(3));
      List<MassWindows.Query> queries =
          random.doubles(3, 100, 1200).mapToObj(m -> new MassWindows.Query(m, m / 50)).toList();
      List<String> expected = new ArrayList<>();
      for (VariantPeptide peptide : Entries.peptides(graph, bounds)) {
        double mass = Masses.daltons(masses.of(peptide.sequence()) + masses.ends());
        for (int query = 0; query < queries.size(); query++) {
          if (Math.abs(mass - queries.get(query).mass()) <= queries.get(query).tolerance()) {
            expected.add(query + " " + peptide);
          }
        }
      }
      List<String> found = new ArrayList<>();
      new MassSearch(graph, new MassWindows(queries, masses, List.of(), 0))
          .find(bounds, Entries.QUIET, match -> found.add(match.query() + " " + match.peptide()));
      assertEquals(expected.stream().sorted().toList(), found.stream().sorted().toList());
    }
  }
}
