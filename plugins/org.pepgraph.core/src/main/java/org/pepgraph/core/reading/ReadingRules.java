package org.pepgraph.core.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.sequence.HeaderRules;

/** How files and tables of peptides are read. */
public record ReadingRules(
    PeptideFormat format,
    Filters filters,
    Columns columns,
    Names names,
    Intensities intensities,
    boolean separateModifiedForms) {

  /**
   * Which matches count.
   *
   * @param maxQValue rows with a higher q-value are left out; 1 keeps all, even rejected matches
   * @param maxRank hits of a spectrum beyond this rank are left out; 0 keeps all
   * @param prophet whether the error rates of PeptideProphet and iProphet count as q-values
   * @param enforced false where the rows beyond these limits stay, with a warning
   */
  public record Filters(double maxQValue, int maxRank, boolean prophet, boolean enforced) {
    /** For a node that has no such settings, and whose user may have chosen other limits before. */
    public static final Filters ADVISORY = new Filters(0.01, 1, false, false);
  }

  /**
   * The user's choice of columns. An empty name leaves the choice to the format.
   *
   * @param run one name, or several separated by commas
   * @param runPattern its first group, found in a cell of the run column, is the run's name
   * @param intensities is found in the names of the intensity columns; its first group, if it has
   *     one, is the sample's name
   * @param sheet of a workbook
   */
  public record Columns(
      String sequence,
      String proteins,
      String decoy,
      String run,
      Optional<Pattern> runPattern,
      Optional<Pattern> intensities,
      String sheet) {

    /** In place of a name: read no such column. */
    public static final String NONE = "<none>";

    public static final Columns AUTOMATIC =
        new Columns("", "", "", "", Optional.empty(), Optional.empty(), "");
  }

  /**
   * How peptides and proteins are spelt.
   *
   * @param accessions tells decoys and contaminants where a file does not flag them
   * @param separators the characters between accessions, if not those of the format
   * @param tags lower-case words that are modifications, beside the usual ones
   * @param opaquePeptides whether a name that is no sequence is a peptide too
   */
  public record Names(
      HeaderRules accessions,
      Optional<String> separators,
      List<String> tags,
      boolean opaquePeptides) {}

  /**
   * How intensities are read.
   *
   * @param refuseNegative whether a negative intensity is an error, and not only a warning
   * @param required whether unclear intensities are an error, or are left out with a warning
   */
  public record Intensities(
      IntensityKind kind,
      boolean refuseNegative,
      boolean required,
      RepeatedRows repeats,
      boolean joinFractions) {}
}
