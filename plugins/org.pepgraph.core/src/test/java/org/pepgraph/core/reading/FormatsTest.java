package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.Test;
import org.pepgraph.core.formats.IntensityKind;

/** A small synthetic table in the layout of each program. */
public class FormatsTest {
  private final TrialReader reading = new TrialReader();

  @Test
  public void maxQuantPeptidesGiveLfqUnlessRawIsAskedFor() {
    String table =
        """
        Sequence | A Count | Proteins | Leading razor protein | Intensity | Intensity a_1 | Intensity b_1 | LFQ intensity a_1 | LFQ intensity b_1 | Reverse | Potential contaminant
        AAK | 2 | P2;P1 | P1 | 30 | 10 | 20 | 11 | 0 |  | \s
        CCK | 0 |  | REV__P3 | 3 | 1 | 2 | 0 | 0 | + | \s
        DDK | 0 | P4 | P4 | 3 | 1 | 2 | 5 | 6 |  | +
        """;
    assertEquals(
        "[a_1, b_1]\nAAK [P1, P2] 11 -\nCCK [REV__P3] - - decoy\nDDK [P4] 5 6 contaminant\n",
        reading.shown(table));
    reading.intensities = IntensityKind.RAW;
    assertTrue(reading.shown(table).contains("AAK [P1, P2] 10 20"));
    reading.intensities = IntensityKind.NONE;
    assertTrue(reading.shown(table).startsWith("[]\nAAK [P1, P2]\n"));
  }

  @Test
  public void maxQuantTotalsOfLabelledExperimentsAreNoSamples() {
    assertEquals(
        "[1 x, 2 x]\nAAK [] 1 2\n",
        reading.shown(
            """
            Sequence | Reporter intensity corrected 1 | Reporter intensity count 1 | Reporter intensity corrected 1 x | Reporter intensity corrected 2 x | Intensity x
            AAK | 9 | 9 | 1 | 2 | 9
            """));
    assertEquals(
        "[L x, H x]\nAAK [] 1 2\n",
        reading.shown(
            """
            Sequence | Ratio H/L | Intensity | Intensity L | Intensity H | Intensity x | Intensity L x | Intensity H x
            AAK | 2 | 3 | 1 | 2 | 3 | 1 | 2
            """));
  }

  @Test
  public void maxQuantEvidenceIsSummedPerRawFileOrPerChosenColumn() {
    String table =
        """
        Sequence | Modified sequence | Proteins | Raw file | Experiment | Intensity
        AMK | _AMK_ | P1 | f10 | e | 1
        AMK | _AM(Oxidation (M))K_ | P1 | f10 | e | 2
        AMK | _AMK_ | P1 | f9 | e | 4
        AMK | _AMK_ | P1 | f9 | e | \s
        """;
    assertEquals("[f9, f10]\nAMK as AM(Oxidation (M))K AMK [P1] 4 3\n", reading.shown(table));
    reading.runColumn = "Experiment";
    reading.separateForms = true;
    assertEquals("[e]\nAMK as AM(Oxidation (M))K [P1] 2\nAMK [P1] 5\n", reading.shown(table));
  }

  @Test
  public void fragPipeAddsMappedProteinsAndTellsIntensitiesWithTheSameSuffixApart() {
    String table =
        """
        Peptide Sequence | Protein | Mapped Proteins | a Spectral Count | a Intensity | a MaxLFQ Intensity
        AAK | P1 | P2, P3 | 7 | 10 | 11
        """;
    assertEquals("[a]\nAAK [P1, P2, P3] 11\n", reading.shown(table));
    reading.intensities = IntensityKind.RAW;
    assertEquals("[a]\nAAK [P1, P2, P3] 10\n", reading.shown(table));
  }

  @Test
  public void fragPipeMatchesNameTheirRunInTheSpectrum() {
    assertEquals(
        "[a.1]\nAMK as AMK n[43]AM[147]K [P1] 3\nCCK [rev_P1] - decoy\n",
        reading.shown(
            """
            Spectrum | Peptide | Modified Peptide | Intensity | Protein | Mapped Proteins
            a.1.001.001.2 | AMK |  | 1 | P1 | \s
            a.1.002.002.2 | AMK | n[43]AM[147]K | 2 | P1 | \s
            a.1.003.003.2 | CCK |  | 0 | rev_P1 | \s
            """));
    assertEquals(
        "[x_a, y_a]\nAAK [P1] 1 2\n",
        reading.shown(
            """
            Spectrum | Peptide | Intensity | Protein | Mapped Proteins | Quan Usage | Purity | x | y
            a.1.1.2 | AAK | 9 | P1 |  | true | 0.9 | 1 | 2
            """));
  }

  @Test
  public void diaNnRowsMustPassBothQValues() {
    assertEquals(
        "[a, b]\nAAK as (UniMod:1)AAK AAK [P1, P2] 5 -\n",
        reading.shown(
            """
            Run | Protein.Group | Protein.Ids | PG.Quantity | Modified.Sequence | Stripped.Sequence | Q.Value | Global.Q.Value | Precursor.Quantity | Precursor.Normalised
            a | P1 | P1;P2 | 99 | AAK | AAK | 0.01 | 0.001 | 1 | 2
            a | P1 | P1;P2 | 99 | (UniMod:1)AAK | AAK | 1e-5 | 0.001 | 1 | 3
            b | P1 | P1;P2 | 99 | AAK | AAK | 0.02 | 0.001 | 1 | 2
            b | P1 | P1 | 99 | CCK | CCK | 0.001 | 0.02 | 1 | 2
            """));
    assertEquals(List.of("t: rows with a q-value above 0.01 left out: 2 of 4."), reading.warnings);
  }

  @Test
  public void diaNnMatricesNameSamplesByFileUnlessTwoAreAlike() {
    String table =
        """
        Protein.Ids | Proteotypic | Stripped.Sequence | Precursor.Charge | Precursor.Id | D:\\proteins\\a.raw | /x/b.d | All Mapped Genes
        P1 | 1 | AAK | 2 | AAK2 |  | 1 | \s
        P1 | 1 | AAK | 3 | AAK3 |  | 2 | \s
        """;
    assertEquals("[a, b]\nAAK [P1] - 3\n", reading.shown(table));
    assertTrue(
        reading.shown(table.replace("b.d", "a.d")).startsWith("[D:\\proteins\\a.raw, /x/a.d]"));
  }

  @Test
  public void spectronautCountsAPrecursorOnceHoweverManyFragmentsItHas() {
    String table =
        """
        R.FileName;PG.ProteinGroups;EG.ModifiedSequence;EG.IsDecoy;EG.Qvalue;FG.Charge;PEP.Quantity;FG.Quantity;F.PeakArea
        a;P1;_AC[+C2+H3]K_;False;0,001;2;7;10,5;1
        a;P1;_AC[+C2+H3]K_;False;0,001;3;7;10,5;2
        b;P1;_AC[+C2+H3]K_;False;0,001;2;7;10,5;4
        a;P1;_AC[+C2+H3]K_;False;0,001;2;7;10,5;8
        """;
    assertEquals("[a, b]\nACK as AC[+C2+H3]K [P1] 21 10.5\n", reading.shown(table));
    reading.assertWarned("'PG.ProteinGroups') are already inferred");
    reading.intensityPattern = Optional.of(Pattern.compile("PEP.Quantity"));
    assertTrue(reading.shown(table).endsWith(" 7 7\n"));
    reading.intensityPattern = Optional.of(Pattern.compile("PeakArea"));
    assertTrue(reading.shown(table).endsWith(" 11 4\n"));
  }

  @Test
  public void spectronautPivotTablesNameSamplesInTheHeader() {
    assertEquals(
        "[a, b]\nAAK [P1] 5 -\n",
        reading.shown(
            """
            PEP.AllOccurringProteinAccessions | PEP.StrippedSequence | [1] a.raw.PEP.Quantity | [2] b.raw.PEP.Quantity
            P1 | AAK | 5 | Filtered
            """));
  }

  @Test
  public void proteomeDiscovererGivesPlainAbundancesAndPlacesModifications() {
    assertEquals(
        "[F1: Sample]\nAMSTK as [Phospho]?[TMT]-AM[Oxidation]STK[TMT] [P1, P2] 5 contaminant\n",
        reading.shown(
            """
            Annotated Sequence | Modifications | Contaminant | # Proteins | Protein Accessions | Abundance Ratio: (a) / (b) | Abundances (Normalized): F1: Sample | Abundances Count: F1: Sample | Abundance: F1: Sample | Qvality q-value
            [K].AMSTK.[MS] | 1xOxidation [M2]; 1xPhospho [S/T]; 2xTMT [N-Term; K5] | True | 2 | P1; P2 | 2 | 6 | 1 | 5 | 0.001
            """));
  }

  @Test
  public void proteomeDiscovererChannelsAreSamplesPerRunAndFractionsCanBeSummed() {
    String table =
        """
        "Annotated Sequence" | "Modifications" | "Rank" | "Spectrum File" | "Abundance: 127N" | "Abundance: 127C"
        "[K].acK.[A]" | "N-Term(TMT); C2(Carbamidomethyl)" | "1" | "m_F1.raw" | "1" | "2"
        "[K].acK.[A]" | "N-Term(TMT); C2(Carbamidomethyl)" | "1" | "m_F2.raw" | "4" | ""
        "[K].ddK.[A]" | "" | "2" | "m_F2.raw" | "4" | ""
        """;
    assertEquals(
        "[127N_m_F1, 127C_m_F1, 127N_m_F2, 127C_m_F2]\nACK as [TMT]-AC[Carbamidomethyl]K [] 1 2 4 -\n",
        reading.shown(table));
    reading.runPattern = Optional.of(Pattern.compile("(.+)_F\\d+"));
    assertTrue(reading.shown(table).matches("\\[127N_m, 127C_m]\n.* 5 2\n"));
  }

  @Test
  public void sageGivesMatchesAndLfq() {
    assertEquals(
        "[a]\nACK as [+304.2]-AC[+57.0]K [P1, P2] 5\nDDK [P3] 1 decoy\n",
        reading.shown(
            """
            peptide | proteins | filename | scannr | rank | label | spectrum_q | peptide_q | protein_q | ms2_intensity
            [+304.2]-AC[+57.0]K | P1;P2 | a.mzML.gz | 1 | 1 | 1 | 0 | 0 | 1 | 5
            DDK | P3 | a.mzML.gz | 2 | 1 | -1 | 0 | 0 | 1 | 1
            EEK | P3 | a.mzML.gz | 3 | 1 | 1 | 0 | 0.5 | 1 | 1
            """));
    assertEquals(
        "[a_1]\nAAK [P1] 5\n",
        reading.shown(
            """
            peptide | charge | proteins | q_value | score | spectral_angle | a_1.mzML
            AAK | -1 | P1 | 0.001 | 3 | 0.9 | 5
            CCK | -1 | P1 | 0.5 | 3 | 0.9 | 5
            """));
  }

  @Test
  public void cometKeepsTheBestRankAndSaysThatNothingIsValidated() {
    String table =
        """
        CometVersion 2024.01 | run | today | db.fasta
        scan | num | xcorr | plain_peptide | modified_peptide | protein
        1 | 1 | 2.0 | AMK | K.AM[15.9949]K.S | P1,DECOY_P2 | \s
        1 | 2 | 1.0 | CCK | K.CCK.S | DECOY_P2 | \s
        """;
    assertEquals("[]\nAMK as AM[15.9949]K [DECOY_P2, P1]\n", reading.shown(table));
    reading.assertWarned("rows with a rank above 1 left out: 1 of 2.");
    reading.assertWarned("no q-values");
    reading.maxRank = 0;
    assertTrue(reading.shown(table).endsWith("CCK [DECOY_P2] decoy\n"));
  }

  @Test
  public void percolatorHasFurtherProteinsBeyondTheHeader() {
    assertEquals(
        "[]\nAMK as AM[15.99]K [P1, P2]\nCCK [P3] decoy\n",
        reading.shown(
            """
            SpecId | Label | ScanNr | score | Peptide | Proteins
            DefaultDirection | - | - | 1
            a | 1 | 1 | 2 | K.AM[15.99]K.- | P1 | P2
            b | -1 | 2 | 1 | CCK | P3
            """));
    assertEquals(
        "[]\nAAK [P1, P2]\n",
        reading.shown(
            """
            PSMId | score | q-value | posterior_error_prob | peptide | proteinIds
            a | 2 | 0.001 | 0.1 | -.AAK.- | P1 | P2
            b | 1 | 0.2 | 0.9 | -.CCK.- | P1 | P2
            """));
  }

  @Test
  public void openMsWritesTwoTablesWithoutTags() {
    assertEquals(
        "[abundance_1, abundance_2]\nAAK [P1, P2] - 2\n",
        reading.shown(
            """
            # Peptide abundances computed from file 'x'
            "peptide" | "protein" | "n_proteins" | "charge" | "abundance_1" | "abundance_2"
            "AAK" | "P1/P2" | 2 | 0 | 0.0 | 2.0
            """));
    assertEquals(
        "[]\nQMK as .(Gln->pyro-Glu)QM(Oxidation)K [P1, P2]\n",
        reading.shown(
            """
            #rt | score | rank | sequence | score_type | accessions
            1 | 0.001 | 0 | .(Gln->pyro-Glu)QM(Oxidation)K | q-value | P1;P2
            1 | 0.002 | 1 | CCK | q-value | P1
            2 | 0.5 | 0 | DDK | q-value | P1
            """));
  }
}
