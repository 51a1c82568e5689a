package org.pepgraph.core.reading;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One identification, as a row or an element of a file gives it.
 *
 * @param qValue NaN if the file gives none
 * @param rank from 1; NaN if the file gives none
 * @param rejection names such matches, if the program has rejected this one; else empty
 */
record Hit(
    String sequence,
    List<String> forms,
    List<String> proteins,
    boolean decoy,
    boolean contaminant,
    double qValue,
    double rank,
    String rejection) {

  /** In the PSI-MS vocabulary: Percolator's, the PSM-level, the peptide-level and MS-GF's two. */
  private static final Pattern Q_VALUE =
      Pattern.compile(
          "(?i)(?!.*protein).*(?:q[-_. ]?value|MS:100(?:1491|2354|1868|2054|2055|3115)).*");

  /** Whether a score of this name is the q-value of a match or a peptide. */
  static boolean isQValue(String scoreName) {
    return Q_VALUE.matcher(scoreName).matches();
  }

  /** The worse of two q-values, either of which may be missing. */
  static double worse(double a, double b) {
    return Double.isNaN(a) || b > a ? b : a;
  }

  /** The better of two q-values, either of which may be missing. */
  static double better(double a, double b) {
    return Double.isNaN(a) || b < a ? b : a;
  }

  /** This hit, which has to pass a further q-value too. */
  Hit alsoAt(double further) {
    return new Hit(
        sequence, forms, proteins, decoy, contaminant, worse(qValue, further), rank, rejection);
  }

  Hit ranked(double place) {
    return new Hit(sequence, forms, proteins, decoy, contaminant, qValue, place, rejection);
  }

  Hit as(String form) {
    return new Hit(sequence, List.of(form), proteins, decoy, contaminant, qValue, rank, rejection);
  }

  Hit rejectedAs(String matches) {
    return new Hit(sequence, forms, proteins, decoy, contaminant, qValue, rank, matches);
  }
}
