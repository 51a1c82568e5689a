package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.inputs.SampleInput.Candidate;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.table.Table;

/** How samples get their conditions: from a design table, by a pattern, or from their names. */
public final class DesignInput {
  public static final Input PORT =
      Input.optionalTable(
          "Design",
          "One row per sample, with its condition. A sample without a condition is left out.");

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
              PORT,
              Columns.NAMES,
              List.of("sample", "sample name", "run", "raw file", "file", "name"));
  public static final Setting<ColumnChoice> CONDITION =
      Setting.named("design-condition-column", "Design: condition column", "Its condition.")
          .column(PORT, Columns.NAMES, List.of("condition", "group", "state", "treatment"));

  private DesignInput() {}

  /** The condition of each sample that has one, in their order. */
  static Map<Candidate, String> conditions(
      Execution execution, Table table, List<Candidate> samples) {
    Map<Candidate, String> conditions =
        execution.optionalTable(PORT).isPresent()
            ? designed(execution, table, samples)
            : named(execution, samples);
    Map<String, String> spellings = new HashMap<>();
    for (String condition : new TreeSet<>(conditions.values())) {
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
    return conditions;
  }

  private static Map<Candidate, String> named(Execution execution, List<Candidate> samples) {
    Optional<Pattern> pattern = execution.get(CONDITION_PATTERN);
    Map<Candidate, String> conditions = new LinkedHashMap<>();
    samples.forEach(one -> conditions.put(one, condition(one.sample(), pattern)));
    if (pattern.isEmpty()) {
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

  private static Map<Candidate, String> designed(
      Execution execution, Table table, List<Candidate> found) {
    int sampleColumn = execution.column(SAMPLE);
    int conditionColumn = execution.column(CONDITION);
    Map<String, String> design = new TreeMap<>();
    execution
        .table(PORT)
        .scan(
            execution.monitor().part(0, 0),
            row -> {
              String sample = row.text(sampleColumn);
              String condition = row.text(conditionColumn);
              if (sample.isEmpty() && !condition.isEmpty()) {
                throw row.fault("the design has a condition here, but no sample.");
              } else if (!design.computeIfAbsent(sample, k -> condition).equals(condition)) {
                throw row.fault(
                    "the design gives the sample "
                        + InputException.quote(sample)
                        + " two conditions.");
              }
            });
    if (design.isEmpty() && table.count(execution.monitor().part(0, 0)) == 0) {
      // An upstream filter has left nothing, which is no fault of the design.
      return named(execution, found);
    }
    Set<String> unused = new TreeSet<>(design.keySet());
    Map<Candidate, String> conditions = new LinkedHashMap<>();
    Tally leftOut = new Tally();
    for (Candidate candidate : found) {
      String name = nameInDesign(candidate, design.keySet());
      unused.remove(name);
      String condition = design.getOrDefault(name, "");
      if (condition.isEmpty()) {
        leftOut.add(candidate.sample());
      } else {
        conditions.put(candidate, condition);
      }
    }
    if (conditions.isEmpty() && !found.isEmpty()) {
      throw new InputException("The design gives no sample a condition.");
    }
    leftOut.warn(
        execution.monitor(), "Samples left out because the design gives them no condition");
    Tally.of(unused)
        .warn(execution.monitor(), "Samples of the design that the peptide table lacks");
    return conditions;
  }

  /** A design may name a sample as the column does, or with or without a raw file's extension. */
  private static String nameInDesign(Candidate candidate, Set<String> names) {
    String run = RawFiles.runName(candidate.sample());
    return Stream.concat(
            Stream.of(candidate.columnName(), candidate.sample()).filter(names::contains),
            names.stream().filter(name -> RawFiles.runName(name).equals(run)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The design does not list the sample "
                        + InputException.quote(candidate.sample())
                        + ". Add a row for it; an empty condition leaves it out."));
  }
}
