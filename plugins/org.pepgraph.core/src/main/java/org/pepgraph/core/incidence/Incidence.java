package org.pepgraph.core.incidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The incidence matrix of peptides and proteins. Most peptides have the same proteins as many
 * others, so each points to a shared protein set.
 *
 * @param accessions the proteins, distinct and in ascending order; some may have no peptide
 * @param proteinSets ascending protein numbers; no set is empty, and some may be unused
 * @param setOfPeptide each peptide's protein set; the array may be longer than the peptide list
 */
public record Incidence(
    List<String> accessions, PeptideList peptides, IntLists proteinSets, int[] setOfPeptide) {

  public List<String> accessionsOf(int peptide) {
    int set = setOfPeptide[peptide];
    String[] names = new String[proteinSets.size(set)];
    Arrays.setAll(names, i -> accessions.get(proteinSets.get(set, i)));
    return Arrays.asList(names);
  }

  /** For each protein set, how many peptides of at least this length have it. */
  public int[] peptideCounts(int minLength) {
    int[] counts = new int[proteinSets.count()];
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      if (minLength == 0 || peptides.length(peptide) >= minLength) {
        counts[setOfPeptide[peptide]]++;
      }
    }
    return counts;
  }

  /** The accessions that no peptide belongs to. */
  public List<String> accessionsWithoutPeptides() {
    int[] counts = peptideCounts(0);
    BitSet unused = new BitSet();
    unused.set(0, accessions.size());
    for (int set = 0; set < counts.length; set++) {
      for (int i = 0; counts[set] > 0 && i < proteinSets.size(set); i++) {
        unused.clear(proteinSets.get(set, i));
      }
    }
    return unused.stream().mapToObj(accessions::get).toList();
  }

  /** The same matrix with a set of its own for each peptide, numbered in the order of names. */
  public Incidence withOneSetPerPeptide() {
    int[] order = peptides.sorted();
    int[] ownSet = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ownSet[order[rank]] = rank;
    }
    int[] sets = Arrays.stream(order).map(peptide -> setOfPeptide[peptide]).toArray();
    return new Incidence(accessions, peptides, proteinSets.select(sets), ownSet);
  }
}
