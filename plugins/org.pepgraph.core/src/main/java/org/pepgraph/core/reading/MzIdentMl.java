package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads the spectrum identifications of mzIdentML, in any version's namespace. */
final class MzIdentMl {
  private record Peptide(String written, @Nullable String sequence, String form) {}

  private record Occurrence(String peptide, Evidence protein) {}

  private record Site(double location, String name, String replacement) {}

  private final Xml xml;
  private final FileReading reading;
  private final Map<String, String> accessions = new HashMap<>();
  private final Map<String, Peptide> peptides = new HashMap<>();
  private final Map<String, Occurrence> occurrences = new HashMap<>();
  private final Map<String, Boolean> qValueNames = new HashMap<>();

  /** Some programs let no match pass, which means nothing. So these wait until one has. */
  private final List<Hit> failed = new ArrayList<>();

  private boolean anyPassed;

  MzIdentMl(Xml xml, FileReading reading) {
    this.xml = xml;
    this.reading = reading;
  }

  void read() {
    reading
        .account()
        .format("mzIdentML", "a SpectrumIdentificationItem", "The mzIdentML 1.2 schema");
    reading.expectQValues();
    xml.forEachWithin(
        () -> {
          switch (xml.name()) {
            case "DBSequence" -> accessions.put(xml.attribute("id"), xml.attribute("accession"));
            case "Peptide" -> peptides.put(xml.attribute("id"), peptide());
            case "PeptideEvidence" -> occurrences.put(xml.attribute("id"), occurrence());
            case "SpectrumIdentificationItem" -> item();
            default -> {}
          }
        });
    failed.forEach(reading::add);
  }

  private Peptide peptide() {
    String written = "";
    List<Site> sites = new ArrayList<>();
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.name().equalsIgnoreCase("PeptideSequence")) {
        written = xml.text();
      } else if (xml.name().equals("Modification")) {
        sites.add(new Site(xml.number("location"), modification(), ""));
      } else if (xml.name().equals("SubstitutionModification")) {
        String replacement = xml.attribute("replacementResidue");
        sites.add(new Site(xml.number("location"), "SUBST:" + replacement, replacement));
      }
    }
    String sequence = PeptideNotation.bare(written);
    if (sequence == null) {
      return new Peptide(written, null, "");
    }
    // The file gives the residues of the database, and the spectrum showed their replacements.
    for (Site site : sites) {
      if (!site.replacement.isEmpty()) {
        sequence = ModificationSites.substituted(sequence, (int) site.location + "-" + site.name);
      }
    }
    ModificationSites form = new ModificationSites(sequence);
    sites.forEach(
        site ->
            form.add(
                Double.isNaN(site.location) ? ModificationSites.UNKNOWN : (int) site.location,
                site.name));
    return new Peptide(written, sequence, form.form());
  }

  /** The modification's name in Unimod or PSI-MOD, or else its mass. */
  private String modification() {
    String mass = xml.attribute("monoisotopicMassDelta");
    String name = "";
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (name.isEmpty() && xml.attribute("accession").matches("(?i)(UNIMOD|MOD):.*")) {
        name = xml.attribute("name");
      }
    }
    return !name.isEmpty() ? name : mass.isEmpty() ? "unknown" : mass;
  }

  private Occurrence occurrence() {
    String accession = xml.referred(accessions, xml.attribute("dBSequence_ref"), "DBSequence");
    return new Occurrence(
        xml.attribute("peptide_ref"), new Evidence(accession, xml.isTrue("isDecoy")));
  }

  private void item() {
    String reference = xml.attribute("peptide_ref");
    double rank = xml.number("rank");
    boolean passes = xml.isTrue("passThreshold");
    boolean fails = !passes && !xml.attribute("passThreshold").isEmpty();
    double qValue = Double.NaN;
    List<Occurrence> found = new ArrayList<>();
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.name().equals("PeptideEvidenceRef")) {
        found.add(
            xml.referred(occurrences, xml.attribute("peptideEvidence_ref"), "PeptideEvidence"));
      } else if (xml.name().equals("PeptideEvidence")) {
        found.add(occurrence());
      } else if (qValueNames.computeIfAbsent(xml.attribute("name"), Hit::isQValue)) {
        qValue = Hit.worse(qValue, xml.number("value"));
      }
    }
    if (reference.isEmpty() && !found.isEmpty()) {
      reference = found.get(0).peptide();
    }
    Peptide peptide =
        reference.isEmpty()
            ? new Peptide("", null, "")
            : xml.referred(peptides, reference, "Peptide");
    String sequence = peptide.sequence();
    if (sequence == null) {
      reading.noPeptide(peptide.written(), xml.position());
      return;
    }
    Hit hit =
        Evidence.hit(
            sequence,
            peptide.form(),
            found.stream().map(Occurrence::protein).toList(),
            qValue,
            rank,
            reading);
    anyPassed |= passes;
    if (fails) {
      failed.add(hit);
    } else {
      reading.add(hit);
    }
    if (anyPassed) {
      failed.forEach(
          other -> reading.add(other.rejectedAs("matches that did not pass the file's threshold")));
      failed.clear();
    }
  }
}
