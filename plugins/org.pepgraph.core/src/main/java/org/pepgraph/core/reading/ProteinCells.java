package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.AccessionLists;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.sequence.Accessions;

/** Splits the cells of a table's protein columns into accessions. */
final class ProteinCells {
  private static final Set<String> NO_ACCESSION =
      Set.of("null", "NA", "NaN", "nan", "-", "UNIDENTIFIED_PROTEIN", "UNDEFINED");

  /** A list has no need to write that it is empty, so there a protein may be called NA. */
  private static final Set<String> PLACEHOLDERS = Set.of("null", "UNIDENTIFIED_PROTEIN");

  /** Tried in this order on a name that the format leaves whole. */
  private static final List<String> OTHER_SEPARATORS = List.of(",", ":", "/", " ", "|");

  private final Recognition table;
  private final Survey survey;
  private final FileReading reading;
  private final Optional<String> chosen;
  private final Map<String, List<String>> known = new HashMap<>();
  private @Nullable Set<String> betweenSemicolons;

  ProteinCells(Recognition table, Survey survey, FileReading reading) {
    this.table = table;
    this.survey = survey;
    this.reading = reading;
    this.chosen = reading.rules().names().separators();
  }

  /** The row's accessions; the inferred ones if it has no others. */
  List<String> of(SourceRow row) {
    List<String> proteins = of(row, Role.PROTEINS);
    return proteins.isEmpty() ? of(row, Role.INFERRED_PROTEINS) : proteins;
  }

  private List<String> of(SourceRow row, Role role) {
    List<String> proteins = List.of();
    for (int column : table.all(role)) {
      boolean overflows =
          table.format().is(Trait.PROTEINS_OVERFLOW) && column == table.header().size() - 1;
      for (int i = column; i < (overflows ? Math.max(row.width(), column + 1) : column + 1); i++) {
        List<String> more = cell(row, i);
        proteins =
            proteins.isEmpty() ? more : Stream.concat(proteins.stream(), more.stream()).toList();
      }
    }
    return proteins;
  }

  private List<String> cell(SourceRow row, int column) {
    List<String> members = row.members(column);
    if (members != null) {
      return without(PLACEHOLDERS, members);
    }
    String cell = row.text(column);
    List<String> accessions = known.get(cell);
    if (accessions == null) {
      accessions = without(NO_ACCESSION, split(cell));
      known.put(cell, accessions);
    }
    return accessions;
  }

  private static List<String> without(Set<String> placeholders, List<String> names) {
    List<String> accessions = new ArrayList<>(names.size());
    for (String name : names) {
      if (!name.isBlank() && !placeholders.contains(name)) {
        accessions.add(name.strip());
      }
    }
    return accessions;
  }

  private List<String> split(String written) {
    if (chosen.isPresent()) {
      return chosen.get().isEmpty() ? List.of(written) : DelimitedList.split(written, chosen.get());
    }
    String cell =
        table.format().is(Trait.UNKNOWN_ORIGIN) ? AccessionLists.undecorated(written) : written;
    if (table.format().is(Trait.UNKNOWN_ORIGIN) && cell.contains(",")) {
      return DelimitedList.split(cell, separatesByCommas(cell) ? ";," : ";").stream()
          .flatMap(name -> evidentList(name).stream())
          .toList();
    }
    return table.format().accessions(cell).stream()
        .flatMap(name -> evidentList(name).stream())
        .toList();
  }

  /**
   * Beside semicolons a comma is part of an accession, as in HLA-A,B, unless one of the parts is an
   * accession of its own elsewhere in the table.
   */
  private boolean separatesByCommas(String cell) {
    Set<String> alone = betweenSemicolons;
    if (alone == null) {
      Set<String> names = new HashSet<>();
      AtomicBoolean semicolons = new AtomicBoolean();
      int column = table.first(Role.PROTEINS);
      survey.scan(
          Survey.only(column),
          row -> {
            semicolons.compareAndSet(false, row.text(column).contains(";"));
            names.addAll(DelimitedList.split(row.text(column), ";"));
          });
      alone = semicolons.get() ? names : Set.of();
      betweenSemicolons = alone;
    }
    boolean separates =
        alone.isEmpty()
            || DelimitedList.split(cell, ";").stream()
                .filter(name -> name.contains(","))
                .flatMap(name -> DelimitedList.split(name, ",").stream())
                .anyMatch(alone::contains);
    if (!separates) {
      reading.remark(
          "its accessions are separated by semicolons, so a comma was taken as part of an accession.");
    }
    return separates;
  }

  /** The accessions in a name that is nothing but accessions of well-known databases. */
  private List<String> evidentList(String name) {
    for (String separator : OTHER_SEPARATORS) {
      if (!name.contains(separator)) {
        continue;
      }
      List<String> parts = DelimitedList.split(name, separator);
      if (!parts.isEmpty() && parts.stream().allMatch(Accessions::isWellKnown)) {
        reading.remark("lists of accessions were also split at '" + separator + "'.");
        return parts;
      }
    }
    return List.of(name);
  }
}
