package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** The order of rows, a repeated row and an unrelated column change no result unannounced. */
public class PropertiesTest {
  /**
   * Each letter in braces is filled at random: peptide, form, accession, run, charge, label,
   * q-value, value.
   */
  private static final List<String> LAYOUTS =
      List.of(
          "Run,Channel,Protein.Ids,Modified.Sequence,Precursor.Charge,Q.Value,Precursor.Quantity\n{r},{l},{a},{f},{z},{q},{v}",
          "Sequence,Modified sequence,Proteins,Raw file,Experiment,Fraction,Charge,Intensity\n{p},{f},{a},{r},e,{r},{z},{v}",
          "Spectrum,Peptide,Modified Peptide,Charge,Intensity,Protein,Mapped Proteins\n{r}.{z}{z}.1.2,{p},{f},{z},{v},{a},",
          "Spectrum,Peptide,Modified Peptide,Protein,Mapped Proteins,x_1,y_1\n{r}.{z}.1.2,{p},{f},{a},,{v},{v}",
          "Annotated Sequence,Protein Accessions,File ID,First Scan,Abundance: 126,Abundance: 127\n{f},{a},F{z}.{r},{z},{v},{v}",
          "R.FileName,PG.ProteinGroups,EG.ModifiedSequence,EG.Qvalue,PEP.Quantity\n{r},{a},{f},{q},{z}",
          "transition_group_id,filename,FullPeptideName,ProteinName,Intensity,peak_group_rank,m_score\n1,{r},{f},{a},{v},{z},{q}",
          "ProteinName,PeptideSequence,PrecursorCharge,IsotopeLabelType,Condition,BioReplicate,Run,Intensity\n{a},{f},{z},{l},c,1,{r},{v}",
          "Peptide,-10lgP,z,Area a,Area b,Accession\n{f},{v},{z},{v},{v},{a}",
          "Protein Name,Modified Sequence,Precursor Charge,File Name,Total Area\n{a},{f},{z},{r},{v}",
          "peptide,protein,charge,a_1,a_2\n{f},{a},{z},{v},{v}",
          "peptide,protein,sample,intensity\n{f},{a},{r},{v}");

  private record Outcome(String result, Set<String> warnings) {}

  private final Random random = new Random(13);

  private Outcome read(String header, List<String> rows, boolean separateForms) {
    TrialReader reading = new TrialReader();
    reading.separateForms = separateForms;
    String result = reading.shown(header + "\n" + String.join("\n", rows)) + reading.samples;
    return new Outcome(result, Set.copyOf(reading.warnings));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String row(String template) {
    String form = pick("AMK", "AM(ox)K", "CCK", "DDK", "EEK");
    return Pattern.compile("\\{(.)}")
        .matcher(template)
        .replaceAll(
            slot ->
                switch (slot.group(1)) {
                  case "p" -> form.replace("(ox)", "");
                  case "f" -> form;
                  case "a" -> pick("P1", "P2", "DECOY_P3", "CON__P4");
                  case "r" -> pick("r1", "r2", "r3");
                  case "z" -> pick("1", "2", "3");
                  case "l" -> pick("L", "H");
                  case "q" -> pick("0", "0.001", "0.2");
                  default -> random.nextInt(8) == 0 ? "0" : "" + (1e5 + random.nextDouble() * 1e6);
                });
  }

  private interface Property {
    void check(String header, List<String> rows, boolean separateForms, Outcome before);
  }

  private void forRandomTables(Property property) {
    for (String layout : LAYOUTS) {
      String[] parts = layout.split("\n", -1);
      for (int round = 0; round < 12; round++) {
        List<String> rows =
            new ArrayList<>(
                Stream.generate(() -> row(parts[1])).limit(1 + random.nextInt(40)).toList());
        property.check(parts[0], rows, round % 2 == 0, read(parts[0], rows, round % 2 == 0));
      }
    }
  }

  @Test
  public void shufflingTheRowsChangesNothing() {
    forRandomTables(
        (header, rows, separate, before) -> {
          Collections.shuffle(rows, random);
          assertEquals(header, before, read(header, rows, separate));
        });
  }

  @Test
  public void repeatingARowChangesNoNumber() {
    forRandomTables(
        (header, rows, separate, before) -> {
          rows.add(random.nextInt(rows.size()), rows.get(random.nextInt(rows.size())));
          assertEquals(header, before.result, read(header, rows, separate).result);
        });
  }

  @Test
  public void anUnrelatedColumnChangesNothingOrIsNamed() {
    forRandomTables(
        (header, rows, separate, before) -> {
          String name = pick("shelf", "my score", "batch", "Weight total", "colour");
          String cells = pick("{z}", "{l}", "{v}", "same", "");
          rows.replaceAll(row -> row + "," + row(cells));
          Outcome after = read(header + "," + name, rows, separate);
          assertTrue(
              header + "," + name + " " + cells + ": " + after,
              after.result.equals(before.result)
                  || after.warnings.stream()
                      .anyMatch(warning -> warning.contains("'" + name + "'")));
        });
  }
}
