package org.pepgraph.core.reading;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.core.input.Source;

/** A small synthetic mzIdentML file, whole and damaged. */
public class MzIdentMlTest {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <MzIdentML xmlns="http://psidev.info/psi/pi/mzIdentML/1.2">
        <SequenceCollection>
          <DBSequence id="d1" accession="P1"/>
          <DBSequence id="d2" accession="Rnd2"/>
          <Peptide id="p1">
            <PeptideSequence>AMK</PeptideSequence>
            <Modification location="0" monoisotopicMassDelta="42.01"/>
            <Modification location="2"><cvParam accession="UNIMOD:35" name="Oxidation"/></Modification>
          </Peptide>
          <Peptide id="p2"><PeptideSequence>CCK</PeptideSequence></Peptide>
          <PeptideEvidence id="e1" peptide_ref="p1" dBSequence_ref="d1"/>
          <PeptideEvidence id="e2" peptide_ref="p1" dBSequence_ref="d2" isDecoy="true"/>
          <PeptideEvidence id="e3" peptide_ref="p2" dBSequence_ref="d2" isDecoy="true"/>
        </SequenceCollection>
        <SpectrumIdentificationResult>
          <SpectrumIdentificationItem rank="1" peptide_ref="p1">
            <PeptideEvidenceRef peptideEvidence_ref="e1"/>
            <PeptideEvidenceRef peptideEvidence_ref="e2"/>
            <cvParam name="MS-GF:QValue" value="0.001"/>
          </SpectrumIdentificationItem>
          <SpectrumIdentificationItem rank="2">
            <PeptideEvidenceRef peptideEvidence_ref="e3"/>
            <cvParam name="MS-GF:QValue" value="0.5"/>
          </SpectrumIdentificationItem>
        </SpectrumIdentificationResult>
      </MzIdentML>
      """;
  private static final String BEST = "[]\nAMK as [+42.01]-AM[Oxidation]K [P1]\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final TrialReader reading = new TrialReader();

  @Test
  public void followsTheReferencesAndFiltersByRankAndQValue() {
    assertEquals(BEST, reading.shown(FILE));
    reading.maxRank = 0;
    assertEquals(BEST, reading.shown(FILE));
    reading.maxQValue = 1;
    assertEquals(BEST + "CCK [Rnd2] decoy\n", reading.shown(FILE));
  }

  @Test
  public void aThresholdCountsOnlyIfSomeMatchPassesIt() {
    String both =
        FILE.replace("rank=\"2\"", "rank=\"1\" passThreshold=\"false\"").replace("0.5", "0");
    assertEquals(BEST + "CCK [Rnd2] decoy\n", reading.shown(both));
    assertEquals(
        BEST,
        reading.shown(
            both.replace("peptide_ref=\"p1\">", "peptide_ref=\"p1\" passThreshold=\"true\">")));
  }

  @Test
  public void aSubstitutedResidueIsTheOneThatWasSeen() {
    String substitution = "<SubstitutionModification location='3' replacementResidue='R'/>";
    assertEquals(
        "[]\nAMR as [+42.01]-AM[Oxidation]R[SUBST:R] [P1]\n",
        reading.shown(
            FILE.replace(">AMK</PeptideSequence>", ">AMK</PeptideSequence>" + substitution)));
  }

  @Test
  public void readsGzipAndUtf16() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(FILE.getBytes(StandardCharsets.UTF_16));
    }
    assertEquals(BEST, TrialReader.shown(reading.read(Source.of("t", packed.toByteArray()))));
  }

  @Test
  public void doesNotReadExternalEntities() throws IOException {
    Path other = Files.writeString(folder.newFile().toPath(), "WWWK");
    String doctype = "<!DOCTYPE MzIdentML [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>";
    String message = reading.fault(FILE.replace("?>", "?>" + doctype).replace(">AMK<", ">&x;<"));
    assertTrue(message, message.startsWith("t, line 7: the XML is damaged"));
  }

  @Test
  public void faultsNameTheirLine() {
    reading.assertFault(
        "line 15: the XML is damaged or cut off",
        FILE.substring(0, FILE.indexOf("</SequenceCollection>")));
    reading.assertFault(
        "line 18: no PeptideEvidence above has the id 'e9'",
        FILE.replace("_ref=\"e1\"", "_ref=\"e9\""));
    reading.assertFault("not mzIdentML", "<?xml version=\"1.0\"?><mzML/>");
  }
}
