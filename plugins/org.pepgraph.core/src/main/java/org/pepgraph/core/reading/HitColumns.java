package org.pepgraph.core.reading;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.Rejection;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.input.SourceTable;
import org.pepgraph.core.input.YesOrNo;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.core.sequence.HeaderRules;

/** Reads the identification in each row of a table or section. */
final class HitColumns {
  private static final Set<String> FOOTERS = Set.of("Total", "Totals", "Sum", "Mean", "Average");
  private static final Set<String> PLACEHOLDERS = Set.of("UNIDENTIFIED_PEPTIDE", "null");

  private final Recognition table;
  private final Format format;
  private final Survey survey;
  private final FileReading reading;
  private final ProteinCells proteins;
  private final LowerCase lowerCase;
  private final Rejections rejections;
  private final Collection<Integer> sampleQValues;
  private final Map<String, Boolean> qValueNames = new HashMap<>();
  private final Map<String, Boolean> decoys = new HashMap<>();
  private final Map<String, Boolean> contaminants = new HashMap<>();
  private boolean ranksFromZero;

  HitColumns(Recognition table, Survey survey, FileReading reading) {
    this.table = table;
    this.format = table.format();
    this.survey = survey;
    this.reading = reading;
    if (!table.has(Role.SEQUENCE)) {
      throw table.fault("there is no peptide column. " + table.header().listing());
    }
    proteins = new ProteinCells(table, survey, reading);
    lowerCase = new LowerCase(table.first(Role.SEQUENCE), survey, reading);
    rejections = new Rejections(table.header(), format.rejections());
    sampleQValues = table.bySample(format.sampleQValues()).values();
    if (!table.has(Role.PROTEINS) && table.has(Role.INFERRED_PROTEINS)) {
      reading.remark(
          "its proteins ("
              + table.quoted(table.first(Role.INFERRED_PROTEINS))
              + ") are already inferred, so shared peptides may look unique. Map them to a FASTA"
              + " file for the full graph.");
    }
    if (format.is(Trait.UNVALIDATED)) {
      reading.expectQValues();
    }
    ranksFromZero =
        format.is(Trait.RANKS_FROM_ZERO)
            && table.has(Role.RANK)
            && survey.cells(table.first(Role.RANK)).least == 0;
  }

  /** For the rows below a header line within a file, which is added to the account. */
  static HitColumns ofSection(
      DelimitedText text, List<String> header, Format format, FileReading reading) {
    Recognition section =
        new Recognition(new Header(header), format, reading.rules().columns(), text::fault);
    reading
        .account()
        .columns(header, column -> section.meaning(column).orElse(TableReader.NOT_NEEDED));
    return new HitColumns(section, Survey.NONE, reading);
  }

  /** The columns that are read here without having a role. */
  BitSet filters() {
    BitSet columns = rejections.columns();
    sampleQValues.forEach(columns::set);
    return columns;
  }

  boolean hasProteins() {
    return table.has(Role.PROTEINS);
  }

  /** The row's hit; null, and counted, if it has no peptide. */
  @Nullable Hit read(SourceRow row) {
    Hit hit = peek(row);
    if (hit == null) {
      reading.noPeptide(row.text(table.first(Role.SEQUENCE)), row.position());
    }
    return hit;
  }

  /** The row's hit, if it has one, without counting anything. */
  @Nullable Hit peek(SourceRow row) {
    String written = peptide(row);
    // A header repeats where files were joined, and is spelled in residues like a peptide.
    if (written.equals(table.header().name(table.first(Role.SEQUENCE)))
        || FOOTERS.contains(written)) {
      return null;
    }
    String sequence = PeptideNotation.bare(written);
    if (sequence == null) {
      boolean name = reading.rules().names().opaquePeptides() && !written.isEmpty();
      return name && !PLACEHOLDERS.contains(written) ? hit(row, written, List.of(written)) : null;
    }
    sequence = ModificationSites.substituted(sequence, cell(row, Role.MODIFICATIONS));
    return hit(row, sequence, forms(row, sequence, written));
  }

  /** The row's flags, scores and proteins, for a peptide of this name. */
  Hit hit(SourceRow row, String sequence, List<String> forms) {
    List<String> accessions = proteins.of(row);
    HeaderRules rules = reading.rules().names().accessions();
    Boolean flagged = decoyFlag(row);
    boolean decoy = flagged == null ? !accessions.isEmpty() : flagged;
    boolean contaminant = Boolean.TRUE.equals(flag(cell(row, Role.CONTAMINANT), false));
    for (String accession : accessions) {
      decoy &= flagged != null || decoys.computeIfAbsent(accession, rules::isDecoy);
      contaminant |= contaminants.computeIfAbsent(accession, rules::isContaminant);
    }
    return scored(
        new Hit(sequence, forms, accessions, decoy, contaminant, Double.NaN, Double.NaN, ""), row);
  }

  /** The hit with this row's q-value, rank and rejection. */
  Hit scored(Hit hit, SourceRow row) {
    String rejection = rejections.of(row, Rejection.Effect.NO_MATCH);
    return new Hit(
        hit.sequence(),
        hit.forms(),
        hit.proteins(),
        hit.decoy(),
        hit.contaminant(),
        qValue(row),
        rank(row),
        rejection);
  }

  /** The peptide as it is written, but in a notation that {@link PeptideNotation} knows. */
  String peptide(SourceRow row) {
    String written = usual(cell(row, Role.SEQUENCE).strip());
    boolean mayHaveTags =
        format.is(Trait.UNKNOWN_ORIGIN) || !reading.rules().names().tags().isEmpty();
    return mayHaveTags ? lowerCase.bracketed(written) : written;
  }

  /** The same, but with the residues that mzTab lists as substituted. */
  String seenPeptide(SourceRow row) {
    String written = peptide(row);
    return PeptideNotation.isBare(written)
        ? ModificationSites.substituted(written, cell(row, Role.MODIFICATIONS))
        : written;
  }

  List<String> proteins(SourceRow row) {
    return proteins.of(row);
  }

  private String usual(String written) {
    if (format.is(Trait.CANDIDATES) && written.contains("|")) {
      // Candidates that differ only in I and L, or in where they are modified, are one peptide.
      List<String> candidates = DelimitedList.split(written, "|");
      long different =
          candidates.stream()
              .map(PeptideNotation::bare)
              .map(s -> String.valueOf(s).replace('I', 'L'))
              .distinct()
              .count();
      return different == 1 ? candidates.get(0) : written;
    }
    return format.usualNotation(written);
  }

  private List<String> forms(SourceRow row, String sequence, String written) {
    String list = cell(row, Role.MODIFIED_FORMS);
    List<String> forms = list.isEmpty() ? List.of() : DelimitedList.split(list, ";");
    if (!forms.isEmpty()) {
      return forms;
    }
    String modified = cell(row, Role.MODIFIED_SEQUENCE);
    String sites = cell(row, Role.MODIFICATIONS);
    boolean sameColumn = table.first(Role.MODIFIED_SEQUENCE) == table.first(Role.SEQUENCE);
    if (!isMissing(modified) && !sameColumn && !sites.contains("SUBST:")) {
      return List.of(PeptideNotation.form(usual(modified)));
    } else if (!isMissing(sites) && !sites.equals("0")) {
      return List.of(
          table.has(Role.MODIFIED_SITES)
              ? ModificationSites.form(sequence, sites, cell(row, Role.MODIFIED_SITES))
              : ModificationSites.form(sequence, sites));
    }
    boolean allLowerCase = written.equals(sequence.toLowerCase(Locale.ROOT));
    return List.of(allLowerCase ? sequence : PeptideNotation.form(written));
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || (cell.length() < 5 && Numbers.isMissing(cell));
  }

  private @Nullable Boolean decoyFlag(SourceRow row) {
    String label = cell(row, Role.TARGET);
    if (label.isEmpty()) {
      return flag(cell(row, Role.DECOY), true);
    }
    return label.startsWith("-1") || Boolean.FALSE.equals(flag(label, true));
  }

  /** Null if the cell says nothing. Of several candidates, all or any must say yes. */
  private @Nullable Boolean flag(String cell, boolean all) {
    Boolean answer = cell.isEmpty() ? null : YesOrNo.of(cell);
    if (answer != null) {
      return answer;
    } else if (cell.contains("|")) {
      Stream<String> candidates = DelimitedList.split(cell, "|").stream();
      return all ? candidates.allMatch(YesOrNo::isYes) : candidates.anyMatch(YesOrNo::isYes);
    } else if (!isMissing(cell.strip())) {
      reading.remark(
          "its column of decoys or contaminants holds words that are neither yes nor no. For those"
              + " rows the accessions decide.");
    }
    return null;
  }

  private double qValue(SourceRow row) {
    double worst = Double.NaN;
    for (int column : sampleQValues) {
      worst = Hit.better(worst, limit(row, column));
    }
    for (int column : table.all(Role.Q_VALUES)) {
      worst = Hit.worse(worst, limit(row, column));
    }
    if (!table.has(Role.SCORES)) {
      return worst;
    }
    String[] names = cell(row, Role.SCORE_NAMES).split(";", -1);
    for (int i = 0; i < names.length; i++) {
      if (qValueNames.computeIfAbsent(names[i], Hit::isQValue)) {
        worst =
            Hit.worse(
                worst, names.length == 1 ? limit(row, table.first(Role.SCORES)) : score(row, i));
      }
    }
    return worst;
  }

  private double score(SourceRow row, int index) {
    try {
      return new Numbers(false)
          .parse(Header.cell(List.of(cell(row, Role.SCORES).split(";", -1)), index));
    } catch (NumberFormatException e) {
      throw row.fault("among the scores, " + e.getMessage());
    }
  }

  private double rank(SourceRow row) {
    double rank = table.has(Role.RANK) ? limit(row, table.first(Role.RANK)) : Double.NaN;
    // In a section the best hit of a spectrum comes first, so a 0 is seen before any other rank.
    ranksFromZero |= rank == 0 && format.is(Trait.RANKS_FROM_ZERO);
    return ranksFromZero ? rank + 1 : rank;
  }

  /** A number that is filtered by. Where filters only advise, other text is no fault. */
  private double limit(SourceRow row, int column) {
    boolean readable =
        reading.rules().filters().enforced()
            || survey.content(column) == SourceTable.Content.NUMBERS
            || Numbers.isNumber(row.text(column));
    return readable ? row.number(column) : Double.NaN;
  }

  private String cell(SourceRow row, Role role) {
    return row.text(table.first(role));
  }
}
