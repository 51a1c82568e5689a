package org.pepgraph.core.reading;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.MeasuredPeptide;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.core.sequence.HeaderRules;

/** Reads small tables, written with " | " for a tab, and shows the result as lines of text. */
final class TrialReader {
  final List<String> warnings = new ArrayList<>();
  PeptideFormat format = PeptideFormat.AUTO;
  double maxQValue = 0.01;
  int maxRank = 1;
  boolean separateForms;
  IntensityKind intensities = IntensityKind.AUTO;
  String peptideColumn = "";
  String proteinColumn = "";
  String runColumn = "";
  Optional<Pattern> runPattern = Optional.empty();
  Optional<Pattern> intensityPattern = Optional.empty();

  boolean joinFractions = true;
  boolean prophet;
  boolean refuseUnclear;
  RepeatedRows repeats = RepeatedRows.AUTO;
  Optional<String> separators = Optional.empty();
  List<String> tags = List.of();
  String sheet = "";
  List<Sample> samples = List.of();
  List<Account.Line> account = List.of();

  ReadingRules rules() {
    return new ReadingRules(
        format,
        new ReadingRules.Filters(maxQValue, maxRank, prophet, true),
        new ReadingRules.Columns(
            peptideColumn, proteinColumn, "", runColumn, runPattern, intensityPattern, sheet),
        new ReadingRules.Names(HeaderRules.DEFAULT, separators, tags, false),
        new ReadingRules.Intensities(intensities, false, refuseUnclear, repeats, joinFractions),
        separateForms);
  }

  MeasuredPeptides read(Source... sources) {
    Reading result =
        PeptideFiles.read(List.of(sources), List.of(), rules(), Monitor.warningsTo(warnings::add));
    samples = result.samples();
    account = result.account();
    return result.peptides();
  }

  /** The samples, then for each peptide its forms, proteins, intensities and flags. */
  String shown(String... files) {
    return shown(
        read(
            Arrays.stream(files)
                .map(text -> Source.of("t", text.replace(" | ", "\t")))
                .toArray(Source[]::new)));
  }

  static String shown(MeasuredPeptides result) {
    StringBuilder text = new StringBuilder(result.samples() + "\n");
    for (MeasuredPeptide peptide : result.peptides()) {
      text.append(peptide.sequence());
      if (!peptide.modifiedForms().equals(List.of(peptide.sequence()))) {
        text.append(" as ").append(String.join(" ", peptide.modifiedForms()));
      }
      text.append(' ').append(peptide.proteins());
      for (double value : peptide.intensities()) {
        text.append(' ')
            .append(Double.isNaN(value) ? "-" : Double.toString(value).replaceFirst("\\.0$", ""));
      }
      text.append(peptide.decoy() ? " decoy" : "")
          .append(peptide.contaminant() ? " contaminant\n" : "\n");
    }
    return text.toString();
  }

  String fault(String file) {
    return String.valueOf(assertThrows(InputException.class, () -> shown(file)).getMessage());
  }

  void assertFault(String part, String file) {
    String message = fault(file);
    assertTrue(message, message.contains(part));
  }

  void assertWarned(String part) {
    assertTrue(warnings.toString(), warnings.stream().anyMatch(warning -> warning.contains(part)));
  }
}
