package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Column;

/** How samples get their conditions: from a design table, by a pattern, or from their names. */
public final class DesignInput {
  public static final Input PORT =
      Input.optionalTable(
          "Design",
          "One row per sample, with its condition and any batch, plex, pair or replicate; or an SDRF table. A sample without a condition is left out.");

  public static final Setting<Optional<Pattern>> CONDITION_PATTERN =
      Setting.named(
              "condition-pattern",
              "Condition pattern",
              "A regular expression whose first group, or whole match, in a sample's name is its"
                  + " condition. If it is empty and there is no design table, the condition is the"
                  + " name less a replicate mark such as _1 or _R1.")
          .pattern("");
  public static final Setting<ColumnChoice> SAMPLE =
      Setting.named("design-sample-column", "Design: sample column", "The name of each sample.")
          .column(
              new Editor.ColumnOf(PORT, Columns.NAMES, false),
              List.of("sample", "sample name", "run", "raw file", "file", "name"),
              DesignInput::runColumn);
  public static final Setting<ColumnChoice> CONDITION =
      Setting.named(
              "design-condition-column",
              "Design: condition column",
              "Its condition. In an SDRF table it is all factor values together.")
          .column(
              new Editor.ColumnOf(PORT, Columns.NAMES, false),
              List.of("condition", "group", "state", "treatment"),
              columns -> DesignRows.factors(columns).findFirst().orElse(-1));

  /**
   * A sample of a table.
   *
   * @param column its position among the table's columns or values
   * @param condition what the table itself states, or empty
   * @param plex likewise
   */
  record Candidate(int column, String columnName, String sample, String condition, String plex) {}

  /** The samples that have a condition, each with the candidates that are its fractions. */
  record Assignment(Design design, List<List<Candidate>> parts) {}

  private record Member(String sample, String condition) {}

  private DesignInput() {}

  /** Where a design has fractions, its rows are raw files, and a column of samples groups them. */
  private static int runColumn(List<Column> columns) {
    Header header = new Header(columns.stream().map(Column::name).toList());
    return header.first(
        DesignRows.DATA_FILE + (header.has("fraction") ? "|run|raw file|file" : ""));
  }

  /** An empty table needs no design, as an upstream filter may have left nothing of either. */
  static Assignment assign(Execution execution, List<Candidate> samples, boolean emptyTable) {
    DesignRows design =
        execution.optionalTable(PORT).isPresent() ? new DesignRows(execution) : null;
    Map<Member, List<Candidate>> members = new LinkedHashMap<>();
    Map<Member, Map<Factor, String>> levels = new HashMap<>();
    if (design == null || (design.entries().isEmpty() && emptyTable)) {
      named(execution, samples)
          .forEach(
              (one, condition) -> members.put(new Member(one.sample(), condition), List.of(one)));
    } else {
      members.putAll(designed(execution, design, samples, levels));
    }
    List<String> conditions = members.keySet().stream().map(Member::condition).toList();
    warnOfSpellings(execution, conditions);
    return new Assignment(
        new Design(
            members.keySet().stream().map(Member::sample).toList(),
            conditions,
            factors(members, levels)),
        List.copyOf(members.values()));
  }

  /** The design's levels, and the table's own plexes where the design has none. */
  private static Map<Factor, List<String>> factors(
      Map<Member, List<Candidate>> members, Map<Member, Map<Factor, String>> levels) {
    Map<Factor, List<String>> factors = new EnumMap<>(Factor.class);
    for (Factor factor : Factor.values()) {
      List<String> own =
          members.keySet().stream()
              .map(member -> levels.getOrDefault(member, Map.of()).getOrDefault(factor, ""))
              .toList();
      if (factor == Factor.PLEX && own.stream().allMatch(String::isEmpty)) {
        own =
            members.values().stream()
                .map(parts -> parts.stream().map(Candidate::plex).sorted().findFirst().orElse(""))
                .toList();
      }
      // One replicate throughout still says that the samples of a condition are not independent.
      if (factor == Factor.REPLICATE
          ? own.stream().anyMatch(level -> !level.isEmpty())
          : own.stream().distinct().count() > 1) {
        factors.put(factor, own);
      }
    }
    return factors;
  }

  /** Warns of those of the factors that would matter, for a step that does not model them. */
  public static void warnOfIgnored(Execution execution, Design design, Factor... ignored) {
    int[] replicates =
        design.numbered(
            s -> List.of(design.conditionOfSample().get(s), design.level(Factor.REPLICATE, s)));
    boolean technical = Arrays.stream(replicates).distinct().count() < replicates.length;
    Tally.of(
            Arrays.stream(ignored)
                .filter(
                    factor ->
                        design.factors().containsKey(factor)
                            && (factor != Factor.REPLICATE || technical))
                .map(Factor::toString)
                .toList())
        .warn(
            execution.monitor(),
            "Parts of the design that these ratios ignore (Differential Abundance, or the command differential, models them)");
  }

  private static void warnOfSpellings(Execution execution, List<String> conditions) {
    Map<String, String> spellings = new HashMap<>();
    for (String condition : new TreeSet<>(conditions)) {
      String other = spellings.put(condition.toLowerCase(Locale.ROOT), condition);
      if (other != null) {
        execution
            .monitor()
            .warn(
                InputException.quote(other)
                    + " and "
                    + InputException.quote(condition)
                    + " are taken as two conditions.");
      }
    }
  }

  private static Map<Candidate, String> named(Execution execution, List<Candidate> samples) {
    Optional<Pattern> pattern = execution.get(CONDITION_PATTERN);
    Map<Candidate, String> conditions = new LinkedHashMap<>();
    boolean stated =
        pattern.isEmpty() && samples.stream().noneMatch(one -> one.condition().isEmpty());
    samples.forEach(
        one ->
            conditions.put(
                one,
                DesignRows.normal(stated ? one.condition() : condition(one.sample(), pattern))));
    if (pattern.isEmpty() && !stated) {
      Map<String, List<String>> members = new TreeMap<>();
      conditions.forEach(
          (one, condition) ->
              members.computeIfAbsent(condition, k -> new ArrayList<>()).add(one.sample()));
      Tally.of(
              members.values().stream()
                  .filter(Design::haveScatteredMarks)
                  .flatMap(List::stream)
                  .toList())
          .warn(
              execution.monitor(),
              "Samples taken as replicates although their numbers look like doses or times (a design table can part them)");
    }
    return conditions;
  }

  private static String condition(String sample, Optional<Pattern> pattern) {
    if (pattern.isEmpty()) {
      return Design.conditionFromName(sample);
    }
    Matcher matcher = pattern.get().matcher(sample);
    String condition = matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
    if (condition == null || condition.isBlank()) {
      throw new SettingException(
          CONDITION_PATTERN,
          "it finds no condition in the sample " + InputException.quote(sample) + ".");
    }
    return condition;
  }

  private static Map<Member, List<Candidate>> designed(
      Execution execution,
      DesignRows design,
      List<Candidate> found,
      Map<Member, Map<Factor, String>> levels) {
    Set<DesignRows.Entry> unused = new LinkedHashSet<>(design.entries());
    Map<Member, List<Candidate>> members = new LinkedHashMap<>();
    Tally leftOut = new Tally();
    for (Candidate candidate : found) {
      List<DesignRows.Entry> rows = design.of(candidate, found);
      if (rows.isEmpty()) {
        throw new InputException(
            "The design does not list the sample "
                + InputException.quote(candidate.sample())
                + ". Add a row for it; an empty condition leaves it out.");
      }
      rows.forEach(unused::remove);
      DesignRows.Entry row = rows.get(0);
      if (row.condition().isEmpty()) {
        leftOut.add(candidate.sample());
      } else {
        String name =
            rows.size() == 1 && design.isFraction(row)
                ? design.nameOfWhole(row)
                : candidate.sample();
        Member member = new Member(name, row.condition());
        members.computeIfAbsent(member, absent -> new ArrayList<>()).add(candidate);
        levels.putIfAbsent(member, row.levels());
      }
    }
    if (members.isEmpty() && !found.isEmpty()) {
      throw new InputException("The design gives no sample a condition.");
    }
    leftOut.warn(
        execution.monitor(), "Samples left out because the design gives them no condition");
    Tally.of(unused.stream().map(DesignRows.Entry::name).distinct().sorted().toList())
        .warn(execution.monitor(), "Samples of the design that the peptide table lacks");
    return members;
  }
}
