package org.pepgraph.core.digest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.FastaReader;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/** Small random proteomes and settings, with a digestion by brute force to hold results against. */
public final class RandomDigestions {
  /** Each enzyme written a second way, as the place of a cut. */
  static final Map<Enzyme, String> SITES =
      Map.ofEntries(
          Map.entry(Enzyme.TRYPSIN, "(?<=[KR])(?!P)"),
          Map.entry(Enzyme.TRYPSIN_P, "(?<=[KR])"),
          Map.entry(Enzyme.LYS_C, "(?<=K)(?!P)"),
          Map.entry(Enzyme.LYS_C_P, "(?<=K)"),
          Map.entry(Enzyme.LYS_N, "(?=K)"),
          Map.entry(Enzyme.ARG_C, "(?<=R)(?!P)"),
          Map.entry(Enzyme.ARG_C_P, "(?<=R)"),
          Map.entry(Enzyme.ASP_N, "(?=D)"),
          Map.entry(Enzyme.GLU_C, "(?<=E)(?!P)"),
          Map.entry(Enzyme.GLU_C_D, "(?<=[DE])(?!P)"),
          Map.entry(Enzyme.CHYMOTRYPSIN, "(?<=[FYWL])(?!P)"),
          Map.entry(Enzyme.LYSARGINASE, "(?=[KR])"),
          Map.entry(Enzyme.PEPSIN, "(?<=[FL])"),
          Map.entry(Enzyme.THERMOLYSIN, "(?<=[^DE])(?=[AFILMV][^P])"),
          Map.entry(Enzyme.CNBR, "(?<=M)"));

  public final Proteome proteome;
  public final Digestion digestion;
  private final Pattern sites;

  public RandomDigestions(Random random) {
    StringBuilder fasta = new StringBuilder();
    String letters = random.nextBoolean() ? "KRPILM" : "AAKRPILMDEFWYVX*";
    for (int protein = random.nextInt(6); protein >= 0; protein--) {
      fasta.append(">P").append(protein).append(random.nextBoolean() ? "\nM" : "\n");
      random
          .ints(random.nextInt(25), 0, letters.length())
          .forEach(i -> fasta.append(letters.charAt(i)));
      fasta.append('\n');
    }
    proteome = proteome(fasta.toString());
    List<Enzyme> enzymes =
        Stream.generate(() -> any(Enzyme.values(), random)).limit(1 + random.nextInt(2)).toList();
    sites = Pattern.compile(enzymes.stream().map(SITES::get).collect(Collectors.joining("|")));
    int minLength = 1 + random.nextInt(4);
    digestion =
        new Digestion(
            random.nextInt(4) == 0 ? new RegexRule(sites) : CleavageRule.anyOf(enzymes),
            any(Digestion.Specificity.values(), random),
            random.nextInt(4),
            minLength,
            random.nextInt(5) == 0 ? Integer.MAX_VALUE : minLength + random.nextInt(12),
            any(Digestion.Methionine.values(), random),
            random.nextBoolean());
  }

  public static Proteome proteome(String fasta) {
    return FastaReader.read(
        List.of(Source.of("db", fasta)), HeaderRules.DEFAULT, Monitor.warningsTo(w -> {}));
  }

  /** The settings of Schork et al. (2022). */
  public static Digestion tryptic(int minLength) {
    return new Digestion(
        Enzyme.TRYPSIN,
        Digestion.Specificity.SPECIFIC,
        2,
        minLength,
        50,
        Digestion.Methionine.KEEP,
        false);
  }

  private static <T> T any(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  /** Every stretch of every protein, tested one by one. */
  public SortedMap<String, List<String>> bruteForce() {
    Map<String, SortedSet<String>> spellings = new HashMap<>();
    Map<String, SortedSet<String>> proteins = new HashMap<>();
    for (Protein protein : proteome.proteins()) {
      String sequence = proteome.sequence(protein);
      boolean initiator = sequence.startsWith("M");
      if (initiator && digestion.methionine() == Digestion.Methionine.REMOVE) {
        sequence = sequence.substring(1);
      }
      boolean clipped = initiator && digestion.methionine() == Digestion.Methionine.BOTH;
      for (String chain : sequence.split("\\*", -1)) {
        for (String peptide : peptides(chain, clipped)) {
          String key = digestion.isoleucineIsLeucine() ? peptide.replace('I', 'L') : peptide;
          spellings.computeIfAbsent(key, k -> new TreeSet<>()).add(peptide);
          proteins.computeIfAbsent(key, k -> new TreeSet<>()).add(protein.accession());
        }
        clipped = false;
      }
    }
    SortedMap<String, List<String>> result = new TreeMap<>();
    spellings.forEach((key, all) -> result.put(all.first(), List.copyOf(proteins.get(key))));
    return result;
  }

  private List<String> peptides(String chain, boolean clipped) {
    Set<Integer> cuts =
        digestion.specificity().usesRule()
            ? sites.matcher(chain).results().map(match -> match.start()).collect(Collectors.toSet())
            : Set.of();
    int needed =
        switch (digestion.specificity()) {
          case UNSPECIFIC -> 0;
          case SEMI_SPECIFIC -> 1;
          default -> 2;
        };
    List<String> peptides = new ArrayList<>();
    for (int from = 0; from < chain.length(); from++) {
      for (int to = from + digestion.minLength(); to <= chain.length(); to++) {
        int ends =
            (from == 0 || cuts.contains(from) || (clipped && from == 1) ? 1 : 0)
                + (to == chain.length() || cuts.contains(to) ? 1 : 0);
        long missed = IntStream.range(from + 1, to).filter(cuts::contains).count();
        if (ends >= needed
            && missed <= digestion.missedCleavages()
            && to - from <= digestion.maxLength()) {
          peptides.add(chain.substring(from, to));
        }
      }
    }
    return peptides;
  }
}
