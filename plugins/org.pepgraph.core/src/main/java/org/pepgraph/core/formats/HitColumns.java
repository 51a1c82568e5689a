package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.TableLayout.Role;
import org.pepgraph.core.formats.TableLayout.Trait;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads the identification in each row of a table or section. */
final class HitColumns {
  private static final Set<String> YES =
      Set.of("+", "1", "1.0", "true", "t", "yes", "y", "x", "wahr", "decoy");
  private static final Set<String> NO =
      Set.of("0", "0.0", "false", "f", "no", "n", "falsch", "target", "target+decoy");
  private static final Set<String> FOOTERS = Set.of("Total", "Totals", "Sum", "Mean", "Average");
  private static final Set<String> NO_ACCESSION =
      Set.of("null", "NA", "NaN", "nan", "-", "UNIDENTIFIED_PROTEIN");
  private static final Pattern TAGGED = Pattern.compile("(?=(?:[a-z]*+[A-Z]){2})[A-Za-z]++");
  private static final Pattern TAG = Pattern.compile("[a-z]{2,}");
  private static final Pattern LONE_LOWER_CASE = Pattern.compile("(?<![a-z])[a-z](?![a-z])");

  private final DelimitedText text;
  private final Header header;
  private final TableLayout layout;
  private final Intake intake;
  private final Map<Role, int[]> columns = new EnumMap<>(Role.class);
  private final Map<String, Boolean> qValueNames = new HashMap<>();
  private final String separators;
  private final boolean lowerCaseTags;
  private boolean ranksFromZero;

  HitColumns(DelimitedText text, Header header, TableLayout layout, Intake intake) {
    this.text = text;
    this.header = header;
    this.layout = layout;
    this.intake = intake;
    for (Role role : Role.values()) {
      columns.put(role, header.all(layout.selector(role)));
    }
    ReadingRules.Columns chosen = intake.rules().columns();
    if (!chosen.sequence().isEmpty()) {
      choose(Role.SEQUENCE, chosen.sequence(), Role.MODIFIED_SEQUENCE, Role.MODIFIED_FORMS);
    }
    if (!chosen.proteins().isEmpty()) {
      choose(Role.PROTEINS, chosen.proteins(), Role.INFERRED_PROTEINS);
    }
    if (first(Role.SEQUENCE) < 0) {
      throw text.fault("there is no peptide column. " + header.listing());
    }
    if (first(Role.PROTEINS) < 0 && first(Role.INFERRED_PROTEINS) >= 0) {
      intake.remark(
          "its proteins ("
              + InputException.quote(header.name(first(Role.INFERRED_PROTEINS)))
              + ") are already inferred, so shared peptides may look unique. Map them to a FASTA"
              + " file for the full graph.");
    }
    if (layout.is(Trait.UNVALIDATED)) {
      intake.expectQValues();
    }
    // One table has one separator, so beside semicolons a comma is part of an accession.
    boolean semicolons =
        layout.format() == PeptideFormat.PLAIN
            && text.preview().stream().anyMatch(row -> cell(row, Role.PROTEINS).contains(";"));
    separators = semicolons ? ";" : layout.separators();
    // Modified residues in lower case mostly stand alone; tags have several letters.
    lowerCaseTags =
        layout.is(Trait.LOWER_CASE_TAGS)
            && text.preview().stream()
                .map(row -> cell(row, Role.SEQUENCE))
                .noneMatch(s -> TAGGED.matcher(s).matches() && LONE_LOWER_CASE.matcher(s).find());
  }

  /** Takes the user's column, and forgets those that only go with the format's own. */
  private void choose(Role role, String name, Role... companions) {
    int[] chosen = chosen(name, header, text);
    if (!Arrays.equals(chosen, all(role)) || chosen.length == 0) {
      columns.put(role, chosen);
      Arrays.stream(companions).forEach(companion -> columns.put(companion, new int[0]));
    }
  }

  /** The column that the user named, or none if they asked for none. */
  static int[] chosen(String name, Header header, DelimitedText text) {
    if (name.equals(ReadingRules.Columns.NONE)) {
      return new int[0];
    } else if (header.named(name) < 0) {
      throw text.fault(
          "there is no column " + InputException.quote(name) + ". " + header.listing());
    }
    return new int[] {header.named(name)};
  }

  /** The columns that are read here, which cannot be samples. */
  BitSet used() {
    BitSet used = new BitSet();
    columns.forEach(
        (role, positions) ->
            Arrays.stream(positions).filter(p -> role != Role.RUN).forEach(used::set));
    return used;
  }

  int sequenceColumn() {
    return first(Role.SEQUENCE);
  }

  boolean hasProteins() {
    return first(Role.PROTEINS) >= 0;
  }

  /** The current row's hit; null, and counted, if it has no peptide. */
  @Nullable Hit read(List<String> row) {
    String written = cell(row, Role.SEQUENCE);
    // A header repeats where files were joined, and is spelled in residues like a peptide.
    boolean noData = written.equals(header.name(sequenceColumn())) || FOOTERS.contains(written);
    String tagged = lowerCaseTags ? bracketed(written) : written;
    String sequence = noData ? null : PeptideNotation.bare(tagged);
    if (sequence == null) {
      intake.noPeptide(written, text.line());
      return null;
    }
    List<String> proteins = proteins(row);
    boolean decoy =
        Objects.requireNonNullElseGet(
            decoyFlag(row),
            () -> !proteins.isEmpty() && proteins.stream().allMatch(intake::isDecoy));
    boolean contaminant =
        Objects.requireNonNullElseGet(
            flag(cell(row, Role.CONTAMINANT)),
            () -> proteins.stream().anyMatch(intake::isContaminant));
    return new Hit(
        sequence, forms(row, sequence, tagged), proteins, decoy, contaminant, qValue(row), rank());
  }

  private static String bracketed(String written) {
    boolean mixed =
        !written.equals(written.toUpperCase(Locale.ROOT)) && TAGGED.matcher(written).matches();
    return mixed ? TAG.matcher(written).replaceAll("($0)") : written;
  }

  private List<String> forms(List<String> row, String sequence, String written) {
    String list = cell(row, Role.MODIFIED_FORMS);
    List<String> forms = list.isEmpty() ? List.of() : DelimitedList.split(list, ";");
    if (!forms.isEmpty()) {
      return forms;
    }
    String modified = cell(row, Role.MODIFIED_SEQUENCE);
    if (!isMissing(modified)) {
      return List.of(PeptideNotation.form(modified));
    }
    String sites = cell(row, Role.MODIFICATIONS);
    if (!isMissing(sites) && !sites.equals("0")) {
      return List.of(ModificationSites.form(sequence, sites));
    }
    boolean allLowerCase = written.equals(sequence.toLowerCase(Locale.ROOT));
    return List.of(allLowerCase ? sequence : PeptideNotation.form(written));
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || (cell.length() < 5 && Numbers.isMissing(cell));
  }

  private List<String> proteins(List<String> row) {
    List<String> proteins = new ArrayList<>();
    for (int column : all(Role.PROTEINS)) {
      boolean overflows = layout.is(Trait.PROTEINS_OVERFLOW) && column == header.size() - 1;
      for (int i = column; i < (overflows ? row.size() : column + 1); i++) {
        proteins.addAll(DelimitedList.split(Header.cell(row, i), separators));
      }
    }
    if (proteins.isEmpty()) {
      proteins.addAll(DelimitedList.split(cell(row, Role.INFERRED_PROTEINS), layout.separators()));
    }
    proteins.removeIf(NO_ACCESSION::contains);
    return proteins;
  }

  private @Nullable Boolean decoyFlag(List<String> row) {
    String label = cell(row, Role.LABEL);
    return label.isEmpty() ? flag(cell(row, Role.DECOY)) : Boolean.valueOf(label.startsWith("-1"));
  }

  private static @Nullable Boolean flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
  }

  private double qValue(List<String> row) {
    double worst = Double.NaN;
    for (int column : all(Role.Q_VALUES)) {
      worst = Hit.worse(worst, number(column));
    }
    if (first(Role.SCORES) < 0) {
      return worst;
    }
    String[] names = cell(row, Role.SCORE_NAMES).split(";", -1);
    for (int i = 0; i < names.length; i++) {
      if (qValueNames.computeIfAbsent(names[i], Hit::isQValue)) {
        worst = Hit.worse(worst, names.length == 1 ? number(first(Role.SCORES)) : score(row, i));
      }
    }
    return worst;
  }

  private double score(List<String> row, int index) {
    try {
      return new Numbers(false)
          .parse(Header.cell(List.of(cell(row, Role.SCORES).split(";", -1)), index));
    } catch (NumberFormatException e) {
      throw text.fault("among the scores, " + e.getMessage());
    }
  }

  private double rank() {
    double rank = first(Role.RANK) < 0 ? Double.NaN : number(first(Role.RANK));
    // The best hit of a spectrum comes first, so a 0 is seen before any other rank.
    ranksFromZero |= rank == 0 && layout.is(Trait.RANKS_FROM_ZERO);
    return ranksFromZero ? rank + 1 : rank;
  }

  private double number(int column) {
    return text.number(column, header.name(column));
  }

  private String cell(List<String> row, Role role) {
    return Header.cell(row, first(role));
  }

  private int[] all(Role role) {
    return Objects.requireNonNull(columns.get(role));
  }

  private int first(Role role) {
    return all(role).length == 0 ? -1 : all(role)[0];
  }
}
