package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Formats;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.peptides.MeasuredPeptides;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** A small synthetic table in the layout of each further program, and real files of each. */
public class MoreFormatsTest {
  private final TrialReader reading = new TrialReader();

  @Test
  public void peaksSeparatesAccessionsByColonsAndHasMoreThanAreasPerRun() {
    assertEquals(
        "[a]\nACK as AC(+57.02)K [P1|A_X, P2|B_X] 7\n",
        reading.shown(
            """
            Peptide,-10LgP,z,Avg. Area,a.raw m/z,a.raw Normalized Area,Group 1 Normalized Area,Accession
            AC(+57.02)K,50,2,9,400.1,7,9,P1|A_X:P2|B_X
            """));
    assertEquals(
        "[a]\nAAK [P1] 7\n",
        reading.shown("Peptide,-10lgP,Area a,Scan,Source File,Accession\nAAK,5,7,1,x.raw,P1"));
  }

  @Test
  public void metaMorpheusListsCandidatesBetweenBars() {
    assertEquals(
        "[]\nAAK [P1, P2] contaminant\nLLK [P3, P4]\n",
        reading.shown(
            """
            File Name | Base Sequence | Full Sequence | Protein Accession | Contaminant | Decoy | QValue
            a | AAK | AAK | P1|P2 | Y|N | N | 0
            a | LLK|ILK | LLK|ILK | P3|P4 | N | N|Y | 0
            a | CCK|DDK | CCK|DDK | P5|P6 | N | N | 0
            """));
    reading.assertWarned("'CCK|DDK'");
    assertEquals(
        "[Intensity_a_1]\nAAK [P1, P2, sp|P3|C_X, sp|P4|D_X] 4\n",
        reading.shown(
            "Sequence | Base Sequence | Protein Groups | Intensity_a_1\nAAK | AAK | P1|P2;sp|P3|C_X__sp|P4|D_X | 4"));
  }

  @Test
  public void flashLfqGivesTheLargestPeakThatIsNoDecoy() {
    assertEquals(
        "[a]\nAAK [P1] 3\n",
        reading.shown(
            """
            File Name | Base Sequence | Full Sequence | Protein Group | Precursor Charge | Peak intensity | Random RT
            a | AAK | AAK | P1 | 2 | 1 | False
            a | AAK | AAK | P1 | 3 | 3 | False
            a | AAK | AAK | P1 | 2 | 90 | True
            """));
  }

  @Test
  public void alphaPeptNamesItsRunInShortnameAndWritesTagsFirst() {
    String table =
        """
        sequence_naked,shortname,protein,sequence,charge,decoy,ms1_int_sum_apex_dn
        AMK,a,"P1,P2",AoxMK,2,False,1
        AMK,b,"P1,P2",AoxMK,2,False,4
        AMK,b,"P1,P2",AoxMK,2,False,4
        KMA,b,REV__P1,KMA_decoy,2,True,4
        """;
    assertEquals("[a, b]\nAMK as AM(ox)K [P1, P2] 1 8\n", reading.shown(table));
    reading.assertWarned("1 rows repeat the intensity of another row");
    reading.repeats = RepeatedRows.DISTINCT;
    assertTrue(reading.shown(table).endsWith(" 1 4\n"));
  }

  @Test
  public void alphaDiaHasPrecursorIntensitiesOnlyFromVersionTwo() {
    assertEquals(
        "[a]\nAMK as AM[Oxidation]K [P1, P2] 5\n",
        reading.shown(
            """
            raw.name | precursor.sequence | precursor.mods | precursor.mod_sites | precursor.channel | precursor.rank | precursor.intensity | pg.intensity | pg.proteins
            a | AMK | Oxidation@M | 2 | 0 | 2 | 5 | 99 | P1;P2
            """));
    assertEquals(
        "[]\nAAK [P1]\n",
        reading.shown(
            "run | sequence | qval | pg_master | proteins | intensity\na | AAK | 0 | P1 | P1 | 99"));
    reading.assertWarned("not known to measure a peptide");
    assertEquals(
        "[a, b]\nAAK [P1] 1 2\n",
        reading.shown(
            "mod_seq_charge_hash | a | b | pg | sequence | charge\n7 | 1 | 2 | P1 | AAK | 2"));
  }

  @Test
  public void fragPipeAddsTheProteinsThatItsLibraryHidFromDiaNn() {
    assertEquals(
        "[a]\nAAK [P1, P2] 5\n",
        reading.shown(
            "Protein.Ids | Stripped.Sequence | Precursor.Id | All Mapped Proteins | a.mzML\nP1 | AAK | AAK2 | P1,P2 | 5"));
  }

  @Test
  public void msGfHasFlanksInItsAccessionsAndNoSamples() {
    assertEquals(
        "[]\nAAK [A, B]\nCCK [A]\n",
        reading.shown(
            """
            #SpecFile | Precursor | IsotopeError | Peptide | Protein | SpecEValue | QValue | PepQValue
            a.mgf | 500.2 | 0 | AAK | A(pre=K,post=C);B(pre=-,post=G) | 1e-9 | 0 | 0
            a.mgf | 500.2 | 1 | K.CCK.A | A(pre=K,post=L) | 1e-9 | 0 | 0
            a.mgf | 500.2 | 1 | DDK | A(pre=K,post=L) | 1e-9 | 0 | 0.2
            """));
  }

  @Test
  public void mokapotHasQValuesAndLabelsInWords() {
    assertEquals(
        "[]\nAAK [P1, P2]\nDDK [X] decoy\n",
        reading.shown(
            """
            SpecId | Label | ScanNr | Peptide | mokapot q-value | Proteins
            a | True | 1 | K.AAK.L | 0.001 | "P1\tP2"
            b | True | 2 | K.CCK.L | 0.48 | P1
            c | False | 3 | K.DDK.L | 0.001 | X
            """));
  }

  @Test
  public void spectroMineAndProlineGiveTheirChannelsAndIons() {
    assertEquals(
        "[126_a, 127_a]\nAAK as [TMT_Nter]AAK [P1] 1 2\n",
        reading.shown(
            "R.FileName,PG.ProteinAccessions,P.MoleculeID,PSM.TMT6_126 (Raw),PSM.TMT6_127..Raw.,PSM.Qvalue\na.raw,P1,_[TMT_Nter]AAK_,1,2,0"));
    assertEquals(
        "[a]\nAMK as [Acetyl]-AM[Oxidation]K [P1, P2, P3] 5\n",
        reading.shown(
            """
            sequence | modifications | master_quant_peptide_ion_id | accession | samesets_accessions | raw_abundance_a | abundance_a
            AMK | Acetyl (Protein N-term); Oxidation (M2) | 7 | P1 | P1; P2 | 4 | 5
            AMK | Acetyl (Protein N-term); Oxidation (M2) | 7 | P3 | P3 | 4 | 5
            """));
  }

  @Test
  public void progenesisGivesTheFirstColumnOfEachRun() {
    assertEquals(
        "[a, b]\nAAK [P1] 1 2\nCCK [P1] - -\n",
        reading.shown(
            "#,Sequence,Accession,Use in quantitation,Maximum CV,a,b,a,b\n1,AAK,P1,True,9,1,2,3,4\n2,CCK,P1,False,9,1,2,3,4"));
  }

  @Test
  public void proteomeDiscovererNamesConditionsInItsColumns() {
    reading.shown(
        "Annotated Sequence | Abundance: F1: 126, Sample, ctrl | Abundance: F1: 127, Sample, drug\nAAK | 1 | 2");
    Sample second = reading.samples.get(1);
    assertEquals("F1 127 drug", second.plex() + " " + second.channel() + " " + second.condition());
  }

  @Test
  public void msstatsMayNumberItsSequences() {
    assertEquals(
        "[x_1]\nAMK as AMK AM[147]K [] 3\n",
        reading.shown(
            "PeptideSequence,Condition,BioReplicate,Run,Intensity\nK.AMK_5,x,1,1,1\nK.AM[147]K_6,x,1,1,2"));
  }

  @Test
  public void everyFormatSaysWhatARowIsAndWhereThatIsFrom() {
    for (Format format : Formats.ALL) {
      assertFalse(
          format.marks(),
          format.table().isEmpty() || format.row().isEmpty() || format.source().isEmpty());
    }
  }

  @Test
  public void realFilesGiveTheNumbersOfAnIndependentCount() throws IOException {
    int files = 0;
    for (Map<String, String> row : Tsv.read(Folders.cases("more-formats/expected.tsv"))) {
      String name = row.get("name");
      if (row.get("peptides").isEmpty()) {
        continue;
      }
      reading.maxQValue =
          row.get("filter").contains("no q-value filter") || name.equals("sage_results.parquet")
              ? 1
              : 0.01;
      MeasuredPeptides read =
          reading.read(
              (name.equals("sage_results_tmt.tsv")
                      ? Stream.of(name, "sage_tmt.tsv")
                      : Stream.of(name))
                  .map(file -> Source.of(Folders.cases("more-formats/" + file)))
                  .toArray(Source[]::new));
      long accessions =
          read.peptides().stream().flatMap(p -> p.proteins().stream()).distinct().count();
      assertEquals(
          name,
          row.get("peptides") + " " + row.get("accessions") + " " + row.get("samples"),
          read.peptides().size() + " " + accessions + " " + read.samples().size());
      double sum =
          read.peptides().stream()
              .flatMapToDouble(p -> Arrays.stream(p.intensities()))
              .filter(Double::isFinite)
              .sum();
      assertEquals(name, Double.parseDouble(row.get("summed_intensity")), sum, sum * 1e-7);
      files++;
    }
    assertEquals(22, files);
  }

  @Test
  public void theFractionsOfARealProteomeDiscovererExportAreThreePlexes() {
    assertEquals(
        30,
        reading
            .read(Source.of(Folders.cases("formats/proteome-discoverer/c_PSMs_tmt.txt")))
            .samples()
            .size());
    assertEquals(
        Set.of("F1", "F2", "F3"),
        reading.samples.stream().map(Sample::plex).collect(Collectors.toSet()));
  }
}
