package org.pepgraph.core.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.peptides.PeptideNotation;

/** Tells modification tags, as in ACphSK, from modified residues, as in AGDLEssPEK. */
final class LowerCase {
  private static final Set<String> USUAL_TAGS =
      Set.of("ph", "ox", "ac", "me", "ub", "gl", "gg", "de", "cam", "deam", "pyro");

  private static final Pattern MIXED =
      Pattern.compile("(?=(?:[a-z]*+[A-Z]){2})(?=.*[a-z])[A-Za-z]++");
  private static final Pattern LETTERS = Pattern.compile("[a-z]++");

  private final List<String> named;
  private final Survey survey;
  private final int column;
  private final FileReading reading;
  private @Nullable Boolean marksResidues;

  LowerCase(int column, Survey survey, FileReading reading) {
    this.column = column;
    this.survey = survey;
    this.reading = reading;
    this.named = reading.rules().names().tags();
  }

  /** The peptide with its tags in parentheses. */
  String bracketed(String written) {
    if (PeptideNotation.isBare(written) || !MIXED.matcher(written).matches()) {
      return written;
    }
    return LETTERS.matcher(written).replaceAll(found -> isTag(found.group()) ? "($0)" : "$0");
  }

  private boolean isTag(String letters) {
    if (named.contains(letters)
        || letters.equals("ox")
        || (USUAL_TAGS.contains(letters) && !marksResidues())) {
      return true;
    }
    reading.remark(
        "lower-case letters within peptides were read as modified residues. If they are tags, name"
            + " them in 'Modification tags' (--modification-tags).");
    return false;
  }

  /** Modified residues mostly stand alone, and a table that has any such has no tags. */
  private boolean marksResidues() {
    if (marksResidues == null) {
      marksResidues =
          survey.any(
              column,
              cell ->
                  MIXED.matcher(cell).matches()
                      && LETTERS
                          .matcher(cell)
                          .results()
                          .map(MatchResult::group)
                          .anyMatch(letters -> letters.length() == 1 && !named.contains(letters)));
    }
    return marksResidues;
  }
}
