package org.pepgraph.core.incidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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
    return accessionsOfSet(setOfPeptide[peptide]);
  }

  public List<String> accessionsOfSet(int set) {
    String[] names = new String[proteinSets.size(set)];
    Arrays.setAll(names, i -> accessions.get(proteinSets.get(set, i)));
    return Arrays.asList(names);
  }

  /** For each protein set, how many peptides of at least this length have it. */
  public int[] peptideCounts(int minLength) {
    int[] counts = new int[proteinSets.count()];
    boolean all = peptides.allWithin(minLength, Integer.MAX_VALUE);
    int[] sets = setOfPeptide;
    int count = peptides.count();
    for (int peptide = 0; peptide < count; peptide++) {
      if (all || peptides.length(peptide) >= minLength) {
        counts[sets[peptide]]++;
      }
    }
    return counts;
  }

  /** The accessions that no peptide belongs to. */
  public List<String> accessionsWithoutPeptides() {
    int[] counts = peptideCounts(0);
    boolean[] used = new boolean[accessions.size()];
    for (int set = 0; set < counts.length; set++) {
      for (int i = 0; counts[set] > 0 && i < proteinSets.size(set); i++) {
        used[proteinSets.get(set, i)] = true;
      }
    }
    return IntStream.range(0, used.length).filter(p -> !used[p]).mapToObj(accessions::get).toList();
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

  /** The matrix of the peptides within these lengths; this one if that is all of them. */
  public Incidence within(int minLength, int maxLength) {
    if (peptides.allWithin(minLength, maxLength)) {
      return this;
    }
    int count = 0;
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      count += isWithin(peptide, minLength, maxLength) ? 1 : 0;
    }
    PeptideList.Stretches kept = new PeptideList.Stretches(peptides.text());
    kept.reserve(count);
    int[] sets = new int[count];
    for (int peptide = 0, next = 0; next < count; peptide++) {
      if (isWithin(peptide, minLength, maxLength)) {
        kept.add(peptides.offset(peptide), peptides.size(peptide), peptides.length(peptide));
        sets[next++] = setOfPeptide[peptide];
      }
    }
    return new Incidence(accessions, kept.build(), proteinSets, sets);
  }

  public boolean isWithin(int peptide, int minLength, int maxLength) {
    int length = peptides.length(peptide);
    return length >= minLength && length <= maxLength;
  }

  /** The same matrix with the accessions renamed. Those that get one name are one protein. */
  public Incidence renamed(UnaryOperator<String> rename) {
    AccessionNumbers numbers = new AccessionNumbers();
    accessions.forEach(numbers::number);
    AccessionNumbers.Ranking ranking = numbers.rank(rename);
    DistinctLists sets = new DistinctLists();
    int[] newSet = new int[proteinSets.count()];
    Arrays.setAll(
        newSet,
        set -> sets.number(IncidenceBuilder.ranked(proteinSets.stream(set), ranking.ranks())));
    int[] newSetOfPeptide = new int[peptides.count()];
    Arrays.setAll(newSetOfPeptide, peptide -> newSet[setOfPeptide[peptide]]);
    return new Incidence(ranking.sorted(), peptides, sets.build(), newSetOfPeptide);
  }
}
