package org.pepgraph.core.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads the spectrum identifications of mzIdentML, in any version's namespace. */
final class MzIdentMl {
  private static final int MAX_DEPTH = 100;

  private record Peptide(String written, @Nullable String sequence, String form) {}

  private record Evidence(String peptide, String accession, boolean decoy) {}

  private final Source source;
  private final XMLStreamReader xml;
  private final Intake intake;
  private final Map<String, String> accessions = new HashMap<>();
  private final Map<String, Peptide> peptides = new HashMap<>();
  private final Map<String, Evidence> evidence = new HashMap<>();
  private final Map<String, Boolean> qValueNames = new HashMap<>();
  private int depth;

  private MzIdentMl(Source source, XMLStreamReader xml, Intake intake) {
    this.source = source;
    this.xml = xml;
    this.intake = intake;
  }

  static void read(Source source, Reader text, Intake intake) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      new MzIdentMl(source, factory.createXMLStreamReader(text), intake).read();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw InputException.at(source, line, "the XML is damaged or cut off. " + cause);
    }
  }

  private void read() throws XMLStreamException {
    if (!nextWithin(0) || !xml.getLocalName().equalsIgnoreCase("MzIdentML")) {
      throw intake.fault(
          "this is XML, but not mzIdentML. Convert it, for example with OpenMS's IDFileConverter.");
    }
    intake.expectQValues();
    while (nextWithin(1)) {
      switch (xml.getLocalName()) {
        case "DBSequence" -> accessions.put(attribute("id"), attribute("accession"));
        case "Peptide" -> peptides.put(attribute("id"), peptide());
        case "PeptideEvidence" -> evidence.put(attribute("id"), evidence());
        case "SpectrumIdentificationItem" -> item();
        default -> {}
      }
    }
  }

  /** Moves to the next element inside the one at this depth; false at that one's end. */
  private boolean nextWithin(int parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > MAX_DEPTH) {
          throw fault("elements are nested more than " + MAX_DEPTH + " deep.");
        }
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth < parent) {
        return false;
      }
    }
    return false;
  }

  private Peptide peptide() throws XMLStreamException {
    record Site(double location, String name) {}
    String written = "";
    List<Site> sites = new ArrayList<>();
    for (int parent = depth; nextWithin(parent); ) {
      if (xml.getLocalName().equalsIgnoreCase("PeptideSequence")) {
        written = xml.getElementText().strip();
        depth--;
      } else if (xml.getLocalName().equals("Modification")) {
        sites.add(new Site(number("location"), modification()));
      }
    }
    String sequence = PeptideNotation.bare(written);
    ModificationSites form = new ModificationSites(Objects.requireNonNullElse(sequence, ""));
    for (Site site : sites) {
      form.add(
          Double.isNaN(site.location) ? ModificationSites.UNKNOWN : (int) site.location, site.name);
    }
    return new Peptide(written, sequence, form.form());
  }

  /** The modification's name in Unimod or PSI-MOD, or else its mass. */
  private String modification() throws XMLStreamException {
    String mass = attribute("monoisotopicMassDelta");
    String name = "";
    for (int parent = depth; nextWithin(parent); ) {
      if (name.isEmpty() && attribute("accession").matches("(?i)(UNIMOD|MOD):.*")) {
        name = attribute("name");
      }
    }
    return !name.isEmpty() ? name : mass.isEmpty() ? "unknown" : mass;
  }

  private Evidence evidence() {
    String decoy = attribute("isDecoy");
    return new Evidence(
        attribute("peptide_ref"),
        referred(accessions, attribute("dBSequence_ref"), "DBSequence"),
        decoy.equalsIgnoreCase("true") || decoy.equals("1"));
  }

  private void item() throws XMLStreamException {
    String reference = attribute("peptide_ref");
    double rank = number("rank");
    double qValue = Double.NaN;
    List<Evidence> found = new ArrayList<>();
    for (int parent = depth; nextWithin(parent); ) {
      if (xml.getLocalName().equals("PeptideEvidenceRef")) {
        found.add(referred(evidence, attribute("peptideEvidence_ref"), "PeptideEvidence"));
      } else if (xml.getLocalName().equals("PeptideEvidence")) {
        found.add(evidence());
      } else if (qValueNames.computeIfAbsent(attribute("name"), Hit::isQValue)) {
        qValue = Hit.worse(qValue, number("value"));
      }
    }
    if (reference.isEmpty() && !found.isEmpty()) {
      reference = found.get(0).peptide();
    }
    Peptide peptide =
        reference.isEmpty() ? new Peptide("", null, "") : referred(peptides, reference, "Peptide");
    String sequence = peptide.sequence();
    if (sequence == null) {
      intake.noPeptide(peptide.written(), xml.getLocation().getLineNumber());
      return;
    }
    boolean decoy = !found.isEmpty() && found.stream().allMatch(Evidence::decoy);
    // Beside a target, a decoy without a tag would pass for a further target.
    List<String> proteins =
        found.stream()
            .filter(e -> decoy || !e.decoy() || keepsDecoy(e.accession()))
            .map(Evidence::accession)
            .toList();
    boolean contaminant = proteins.stream().anyMatch(intake::isContaminant);
    intake.add(
        new Hit(sequence, List.of(peptide.form()), proteins, decoy, contaminant, qValue, rank));
  }

  private boolean keepsDecoy(String accession) {
    if (!intake.isDecoy(accession)) {
      intake.tally(
          "decoy proteins without a decoy tag taken off target matches",
          InputException.quote(accession));
    }
    return intake.isDecoy(accession);
  }

  private <T> T referred(Map<String, T> known, String id, String element) {
    T found = known.get(id);
    if (found == null) {
      throw fault("no " + element + " above has the id " + InputException.quote(id) + ".");
    }
    return found;
  }

  /** The attribute, or nothing. Version 1.0 spells the names in another case. */
  private String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  private double number(String name) {
    try {
      return new Numbers(false).parse(attribute(name));
    } catch (NumberFormatException e) {
      throw fault("in the attribute '" + name + "', " + e.getMessage());
    }
  }

  private InputException fault(String cause) {
    return InputException.at(source, xml.getLocation().getLineNumber(), cause);
  }
}
