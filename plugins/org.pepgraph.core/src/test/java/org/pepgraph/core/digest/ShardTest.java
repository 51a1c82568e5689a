package org.pepgraph.core.digest;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.monitor.Monitor;

public class ShardTest {
  private static final Monitor QUIET = Monitor.warningsTo(warning -> {});
  private static final Digestion DIGESTION = RandomDigestions.tryptic(7);

  private static Map<String, List<Integer>> proteinsByName(Shard shard, byte[] residues) {
    int[] ownNumbers = IntStream.range(0, shard.finish().length).toArray();
    PeptideList.Stretches peptides = new PeptideList.Stretches(residues);
    int[] sets = new int[shard.peptideCount()];
    shard.appendPeptides(peptides);
    shard.writeSets(ownNumbers, sets, 0);
    Map<String, List<Integer>> found = new TreeMap<>();
    for (int i = 0; i < sets.length; i++) {
      found.put(
          peptides.build().name(i), Arrays.stream(shard.proteinsOfSet(sets[i])).boxed().toList());
    }
    assertEquals(sets.length, found.size());
    return found;
  }

  @Test
  public void findsItsPeptidesAgainAfterGrowingFarBeyondTheEstimate() {
    StringBuilder text = new StringBuilder();
    new Random(5).ints(100_000, 'A', 'E').forEach(text::appendCodePoint);
    byte[] residues = text.toString().getBytes(StandardCharsets.US_ASCII);
    PeptideHashes hashes = new PeptideHashes(residues, DIGESTION);
    hashes.moveTo(0, residues.length);
    Occurrences occurrences = new Occurrences(residues, 0);
    Map<String, SortedSet<Integer>> holders = new TreeMap<>();
    for (int start = 0; start + 8 <= residues.length; start++) {
      occurrences.add((int) hashes.of(start, start + 8), start, start + 8, start / 500);
      holders
          .computeIfAbsent(text.substring(start, start + 8), k -> new TreeSet<>())
          .add(start / 500);
    }
    Shard shard = new Shard(residues, DIGESTION, 0);
    shard.add(occurrences, QUIET);
    Map<String, List<Integer>> expected = new TreeMap<>();
    holders.forEach((name, proteins) -> expected.put(name, List.copyOf(proteins)));
    assertEquals(expected, proteinsByName(shard, residues));
  }

  @Test
  public void tellsPeptidesOfOneHashApartByLengthAndResidues() {
    byte[] residues = "ACDACEACD".getBytes(StandardCharsets.US_ASCII);
    Occurrences occurrences = new Occurrences(residues, 4);
    // This hash starts at the last slot, so the search also wraps around.
    occurrences.add(-1, 0, 3, 0);
    occurrences.add(-1, 0, 2, 0);
    occurrences.add(-1, 3, 6, 1);
    occurrences.add(-1, 6, 9, 2);
    Shard shard = new Shard(residues, DIGESTION, 4);
    shard.add(occurrences, QUIET);
    assertEquals(
        Map.of("ACD", List.of(0, 2), "AC", List.of(0), "ACE", List.of(1)),
        proteinsByName(shard, residues));
  }

  @Test
  public void equalSetsOfProteinsGetOneNumber() {
    SetTree sets = new SetTree();
    int first = sets.with(SetTree.EMPTY, 0);
    assertEquals(first, sets.with(first, 0));
    int both = sets.with(first, 3);
    sets.with(SetTree.EMPTY, 3);
    assertEquals(both, sets.with(first, 3));
    assertArrayEquals(new int[] {0, 3}, sets.proteins(both));
    assertArrayEquals(new int[] {0, 4}, sets.proteins(sets.with(first, 4)));
  }
}
