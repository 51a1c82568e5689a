package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.monitor.Monitor;

/** Tables that people made themselves, and what they are told when one cannot be read. */
public class PlainTableTest {
  private final TrialReader reading = new TrialReader();

  @Test
  public void columnsOfNumbersAreSamplesUnlessTheyDescribeThePeptide() {
    assertEquals(
        "[Sample, control 1, empty]\nAAK [P1, P2] 3 - -\nCCK [DECOY_P3] - 4.5 - decoy\n",
        reading.shown(
            """
            Peptide Sequence,Protein,Gene,Charge,m/z,Sample,control 1,empty,Notes
            AAK,P1;P2,G,2,500.1,1,0,NA,
            aak,P1,G,3,333.4,2,Inf,NA,
            CCK,DECOY_P3,G,2,400.2,NaN,4.5,NA,
            """));
    assertEquals(List.of(), reading.warnings);
  }

  @Test
  public void columnsCalledIntensityAreTheOnlySamplesAndKeepTheirNames() {
    assertEquals(
        "[Intensity_a, Intensity_b]\nAAK [] 1 2\n",
        reading.shown("peptide,GRAVY,Intensity,Intensity_a,Intensity_b\nAAK,0.3,3,1,2"));
    reading.assertWarned("not read as samples: 2 ('GRAVY', 'Intensity')");
  }

  @Test
  public void longTablesGiveTheSameResultInAnyRowOrder() {
    List<String> rows =
        new ArrayList<>(List.of("AAK,10,0.1", "AAK,10,0.2", "AAK,10,0.3", "AAK,9,4", "CCK,9,5"));
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Collections.shuffle(rows, random);
      assertEquals(
          "[9, 10]\nAAK [] 4 0.6\nCCK [] 5 -\n",
          reading.shown("peptide,sample,intensity\n" + String.join("\n", rows)));
    }
    assertEquals("[a]\nAAK [] 4\n", reading.shown("peptide,run,amount\nAAK,a,4"));
    assertEquals("[a_1]\nAAK [] 4\n", reading.shown("peptide,condition,replicate,area\nAAK,a,1,4"));
  }

  @Test
  public void aMeasurementCountsOnceHoweverManyRowsRepeatIt() {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "AAK,P1,5,7", "AAK,P1,5,7", "AAK,P2,5,7", "AAK,P2,5,7", "AAK,P1,1,", "CCK,P2,5,7"));
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Collections.shuffle(rows, random);
      assertEquals(
          "[a, b]\nAAK [P1, P2] 6 7\nCCK [P2] 5 7\n",
          reading.shown("peptide,protein,a,b\n" + String.join("\n", rows)));
    }
    reading.assertWarned("counted once: 3");
  }

  @Test
  public void columnsOfAnotherScaleThanTheirNamesSuggestAreNamed() {
    String table = "peptide,start,a,b,stickiness,pI\nAAK,4000000,2000000,3000000,22.5,6.1";
    assertEquals("[]\nAAK []\n", reading.shown(table));
    reading.assertWarned("not read as samples: 1 ('start')");
    reading.assertWarned(
        "might be scores, not samples: 'stickiness'. Name the samples' columns in");
    reading.refuseUnclear = true;
    reading.assertFault("'stickiness'", table);
    reading.intensityPattern = Optional.of(Pattern.compile("^[ab]$"));
    assertEquals("[a, b]\nAAK [] 2000000 3000000\n", reading.shown(table));
  }

  @Test
  public void theLongTablesOfMsstatsAndSkylineKeepTheirDesign() {
    assertEquals(
        "[a_1, b_2]\nAAK [] 4 5\n",
        reading.shown(
            "PeptideSequence,Condition,BioReplicate,Run,Intensity\nAAK,a,1,1,4\nAAK,b,1,2,5"));
    assertEquals(
        "[a_1, b_1]\nAAK [] 4 5\n",
        reading.shown("Peptide,Replicate,Area,Background\nAAK,a_1,4,1\nAAK,b_1,5,1"));
    assertEquals(List.of(), reading.warnings);
    assertEquals("[x]\nAAK [] 4\n", reading.shown("peptide,condition,run,intensity\nAAK,a,x,4"));
    assertEquals("a", reading.samples.get(0).condition());
    assertEquals(
        "[a_x, b_x]\nAAK [] 4 5\n",
        reading.shown("peptide,condition,run,intensity\nAAK,a,x,4\nAAK,b,x,5"));
  }

  @Test
  public void besideSemicolonsACommaIsPartOfAnAccession() {
    assertEquals(
        "[]\nAAK [P1,a]\nCCK [P1,a, P2]\n",
        reading.shown("peptide | proteins\nAAK | P1,a\nCCK | P1,a;P2"));
    assertEquals("[]\nAAK [P1, P2]\n", reading.shown("peptide | proteins\nAAK | P1,P2"));
  }

  @Test
  public void severalFilesAreMergedInEitherOrder() {
    String first = "peptide,protein,b2,b1\nAAK,P1,1,2";
    String second = "sequence,accession,a,b1\nAAK,P2,3,4\nCCK,P2,5,6";
    String merged = "[a, b1, b2]\nAAK [P1, P2] 3 6 1\nCCK [P2] 5 6 -\n";
    assertEquals(merged, reading.shown(first, second));
    assertEquals(merged, reading.shown(second, first));
    reading.assertWarned("in several files and were summed: 1 ('b1')");
  }

  @Test
  public void aBareListAndRsRowNamesNeedNoHeader() {
    assertEquals("[]\nAAK []\nMK as M(ox)K []\n", reading.shown("AAK\nM(ox)K\n"));
    assertEquals("[a]\nAAK [] 5\n", reading.shown("\"peptide\" | \"a\"\n\"1\" | \"AAK\" | 5\n"));
    assertEquals("[a]\nAAK [] 5\n", reading.shown(",peptide,a\n0,AAK,5\n"));
  }

  @Test
  public void lowerCaseIsATagUnlessTheFileUsesItForResidues() {
    assertEquals("[]\nACSK as AC(ph)SK []\n", reading.shown("peptide\nACphSK"));
    assertEquals("[]\nACPHSK as ACphSK []\nAMK as AmK []\n", reading.shown("peptide\nACphSK\nAmK"));
  }

  @Test
  public void rowsWithoutAPeptideAreCounted() {
    assertEquals(
        "[a]\nAAK [] 3\n",
        reading.shown("peptide,a\nAAK,1\n,5\npeptide,a\nAAK,2\nUNIDENTIFIED_PEPTIDE,1\nTotal,9"));
    reading.assertWarned("rows without a peptide sequence left out: 4 (line 3, line 4: 'peptide',");
  }

  @Test
  public void theUserCanChooseEveryColumn() {
    reading.peptideColumn = "Folge";
    reading.proteinColumn = "Eiweiss";
    reading.intensityPattern = Optional.of(Pattern.compile("Menge (.+)"));
    assertEquals(
        "[a]\nAAK [P1] 2\n", reading.shown("Folge;Eiweiss;protein;x;Menge a\nAAK;P1;P9;1;2"));
    reading.assertFault(
        "there is no column 'Eiweiss'. The columns are 'Folge', 'x'.", "Folge;x\nAAK;1");
    reading.assertFault("no column fits the pattern", "Folge;Eiweiss\nAAK;P1");
  }

  @Test
  public void aChosenFormatIsTakenEvenWhereAnotherIsRecognised() {
    String table = "Sequence,LFQ intensity a\nAAK,1";
    reading.format = PeptideFormat.PLAIN;
    assertEquals("[LFQ intensity a]\nAAK [] 1\n", reading.shown(table));
    reading.format = PeptideFormat.COMET;
    reading.assertFault("the format 'comet' needs a column 'plain_peptide'.", table);
  }

  @Test
  public void anUnknownLayoutNamesTheColumnsFoundAndNeeded() {
    assertEquals(
        "t: the layout of this table is unknown. A column of peptide sequences is needed: call it"
            + " 'peptide' or 'sequence', or choose it as the peptide column. The columns are 'x', 'y'.",
        reading.fault("x,y\nAAK,1"));
  }

  @Test
  public void filesOfProteinsSayThatTheyHoldNoPeptides() {
    reading.assertFault("holds no peptides", "Protein.Group,a.raw\nP1,5");
    reading.assertFault("holds no peptides", "Accession,Sequence\nP1," + "A".repeat(300));
    reading.assertFault("holds no peptides", "Majority protein IDs,Peptides,Intensity a\nP1,12,5");
    reading.assertFault("FASTA", ">P1 one, two\nAAK\nCCK\n");
  }

  @Test
  public void faultsInARowNameItsLine() {
    assertEquals(
        "t, line 4: in the column 'b', 'high' is not a number.",
        reading.fault("peptide,a,b\nAAK,1,2\nCCK,1,2\nDDK,1,high"));
    reading.assertFault("line 2: in the column 'intensity', 'x'", "peptide,intensity\nAAK,x");
    reading.assertFault("line 3: the row has 3 cells", "peptide,a\nAAK,1\nCCK,1,5");
    reading.assertFault("line 2: there is an intensity but no run", "peptide,run,area\nAAK,,1");
    reading.assertFault("line 1: two intensity columns", "peptide,a,a\nAAK,1,2");
    reading.assertFault("holds no peptide; line 2 has 'P12345'", "peptide\nP12345");
  }

  @Test
  public void doubtfulFilesAreReadWithAWarning() {
    assertEquals(
        "[a, b]\nAAK [] -1 2\nCCK [] 1 -\n", reading.shown("peptide,a,b\nAAK,-1,2\nCCK,1"));
    reading.assertWarned("negative intensities");
    reading.assertWarned("cut off: 1 (line 3)");
    assertEquals("[]\n", reading.shown("peptide,q-value\nAAK,0.5"));
    reading.assertWarned("no peptide passes the filters");
  }

  @Test
  public void tooManySamplesAreRefused() {
    String rows =
        IntStream.rangeClosed(0, Merger.MAX_SAMPLES)
            .mapToObj(i -> "AAK,r" + i + ",1\n")
            .collect(Collectors.joining());
    reading.assertFault("more than 10,000 samples", "peptide,run,area\n" + rows);
  }

  @Test
  public void readingCanBeCancelledInTheMiddleOfAFile() {
    AtomicInteger checks = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(String activity, double fraction) {}

          @Override
          public void checkCancelled() {
            if (checks.incrementAndGet() > 45) {
              throw new CancellationException();
            }
          }

          @Override
          public void warn(String message) {}
        };
    String table = "peptide,note\n" + ("AAK," + "x".repeat(995) + "\n").repeat(5000);
    String xml = "<MzIdentML>" + ("<a>" + "x".repeat(993) + "</a>").repeat(5000);
    for (String text : List.of(table, xml)) {
      checks.set(0);
      assertThrows(
          CancellationException.class,
          () ->
              PeptideFiles.read(
                  List.of(Source.of("t", text)), List.of(), reading.rules(), impatient));
    }
  }
}
