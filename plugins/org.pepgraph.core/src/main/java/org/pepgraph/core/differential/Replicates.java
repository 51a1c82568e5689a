package org.pepgraph.core.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.Observed;

/**
 * The independent replicates of a design. Technical replicates are one of them, and so are all
 * channels of a pool. Batches here are the design's batches and plexes together.
 */
final class Replicates {
  /**
   * The samples of one batch.
   *
   * @param replicates those that were measured in it
   * @param placeOfSample for each of its samples, the place of its replicate among those
   */
  record Batch(int[] samples, int[] replicates, int[] placeOfSample) {
    /** A value for each replicate: the mean of its samples. */
    double[] averaged(double[] row) {
      return Observed.means(Observed.at(row, samples), placeOfSample, replicates.length);
    }
  }

  final Design design;
  final int count;
  final int conditions;
  final int[] ofSample;
  final int[] condition;
  final int[] batchOfSample;
  final List<Batch> batches = new ArrayList<>();

  /** A sample without a subject is a subject of its own. */
  final int[] subjectOfSample;

  Replicates(Design design) {
    this.design = design;
    ofSample = design.numbered(this::key);
    count = Arrays.stream(ofSample).max().orElseThrow() + 1;
    conditions = design.conditions().size();
    condition = ofReplicates(design.conditionNumbers());
    subjectOfSample =
        design.numbered(
            s ->
                design.level(Factor.PAIR, s).isEmpty() || design.isPool(s)
                    ? key(s)
                    : List.of(design.level(Factor.PAIR, s)));
    batchOfSample = design.blocks(Factor.BATCH, Factor.PLEX);
    int batchCount = Arrays.stream(batchOfSample).max().orElseThrow() + 1;
    IntLists members = IntLists.group(batchCount, ofSample.length, s -> batchOfSample[s]);
    for (int batch = 0; batch < batchCount; batch++) {
      int[] own = members.stream(batch).map(s -> ofSample[s]).distinct().sorted().toArray();
      batches.add(
          new Batch(
              members.toArray(batch),
              own,
              members.stream(batch).map(s -> Arrays.binarySearch(own, ofSample[s])).toArray()));
    }
  }

  private List<String> key(int sample) {
    String name = design.conditionOfSample().get(sample);
    String subject = design.level(Factor.PAIR, sample);
    String replicate = design.level(Factor.REPLICATE, sample);
    if (design.isPool(sample)) {
      return List.of(name);
    }
    // Several samples of one subject under one condition are not independent, whatever their names.
    return !subject.isEmpty()
        ? List.of(name, subject)
        : List.of(name, "", replicate, replicate.isEmpty() ? design.samples().get(sample) : "");
  }

  private int[] ofReplicates(int[] ofSamples) {
    int[] numbers = new int[count];
    for (int s = 0; s < ofSample.length; s++) {
      numbers[ofSample[s]] = ofSamples[s];
    }
    return numbers;
  }

  /** For each replicate, the columns of the model matrix that hold 1: its condition and subject. */
  int[][] model(boolean paired) {
    int[] subjects = ofReplicates(subjectOfSample);
    int[][] columns = new int[count][];
    Arrays.setAll(
        columns,
        r ->
            paired && subjects[r] > 0
                ? new int[] {condition[r], conditions + subjects[r] - 1}
                : new int[] {condition[r]});
    return columns;
  }

  int conditionOf(int[] samples) {
    return condition[ofSample[samples[0]]];
  }

  /** How many replicates these samples are. */
  int countOf(int[] samples) {
    return (int) Arrays.stream(samples).map(s -> ofSample[s]).distinct().count();
  }

  /** Whether the conditions can be compared within subjects. */
  boolean isPaired(Contrast contrast) {
    return links(contrast, subjectOfSample);
  }

  /** The factor that cannot be told apart from a comparison, as in "batch"; empty if none. */
  String confounder(Contrast contrast) {
    for (Factor factor : List.of(Factor.BATCH, Factor.PLEX)) {
      if (!links(contrast, design.blocks(factor))) {
        return factor.toString();
      }
    }
    return links(contrast, batchOfSample) ? "" : "batch and plex";
  }

  private boolean links(Contrast contrast, int[] blocks) {
    return design.links(design.comparison(contrast.first(), contrast.second()), blocks);
  }
}
