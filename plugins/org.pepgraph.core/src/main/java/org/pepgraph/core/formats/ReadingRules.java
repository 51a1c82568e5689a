package org.pepgraph.core.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.sequence.HeaderRules;

/**
 * How files of peptides are read.
 *
 * @param maxQValue rows with a higher q-value are left out; 1 keeps all
 * @param maxRank hits of a spectrum beyond this rank are left out; 0 keeps all
 * @param refuseNegative whether a negative intensity is an error, and not only a warning
 * @param accessions tells decoys and contaminants where a file does not flag them
 */
public record ReadingRules(
    PeptideFormat format,
    double maxQValue,
    int maxRank,
    boolean separateModifiedForms,
    IntensityKind intensities,
    boolean refuseNegative,
    HeaderRules accessions,
    Columns columns) {

  /**
   * The user's choice of columns. An empty name leaves the choice to the format.
   *
   * @param runPattern its first group, found in a cell of the run column, is the run's name
   * @param intensities is found in the names of the intensity columns; its first group, if it has
   *     one, is the sample's name
   */
  public record Columns(
      String sequence,
      String proteins,
      String run,
      Optional<Pattern> runPattern,
      Optional<Pattern> intensities) {
    /** In place of a name: read no such column. */
    public static final String NONE = "<none>";
  }
}
