package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads the search hits of pepXML. It has no standard for intensities, q-values or decoys. */
final class PepXml {
  /** A probability of PeptideProphet or iProphet, by the name of its analysis. */
  private static final Pattern PROPHET =
      Pattern.compile("(peptideprophet|interprophet)_(result|summary)");

  private final Xml xml;
  private final FileReading reading;

  /** For each analysis, the error rate among the matches from a probability upwards. */
  private final Map<String, TreeMap<Double, Double>> errorRates = new HashMap<>();

  PepXml(Xml xml, FileReading reading) {
    this.xml = xml;
    this.reading = reading;
  }

  void read() {
    reading.account().format("pepXML", "a search_hit", "The pepXML 1.22 schema");
    reading.expectQValues();
    xml.forEachWithin(
        () -> {
          Matcher prophet = PROPHET.matcher(xml.name());
          if (xml.name().equals("search_hit")) {
            hit();
          } else if (prophet.matches() && prophet.group(2).equals("summary")) {
            errorRates(errorRates.computeIfAbsent(prophet.group(1), absent -> new TreeMap<>()));
          }
        });
  }

  private void errorRates(Map<Double, Double> rates) {
    boolean allCharges = true;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.name().equals("roc_error_data")) {
        allCharges = xml.attribute("charge").matches("|all");
      } else if (allCharges
          && xml.name().matches("error_point|roc_data_point")
          && !Double.isNaN(xml.number("min_prob"))) {
        rates.merge(xml.number("min_prob"), xml.number("error"), Hit::worse);
      }
    }
  }

  private void hit() {
    String written = xml.attribute("peptide");
    String sequence = PeptideNotation.bare(written);
    if (sequence == null) {
      reading.noPeptide(written, xml.position());
      return;
    }
    double rank = xml.number("hit_rank");
    double listed = xml.number("num_tot_proteins");
    boolean rejected = xml.isTrue("is_rejected");
    List<Evidence> proteins = new ArrayList<>();
    addProtein(proteins);
    ModificationSites form = new ModificationSites(sequence);
    double qValue = Double.NaN;
    double errorRate = Double.NaN;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      switch (xml.name()) {
        case "alternative_protein" -> addProtein(proteins);
        case "modification_info" -> {
          addMass(form, 0, "mod_nterm_mass");
          addMass(form, sequence.length() + 1, "mod_cterm_mass");
        }
        case "mod_aminoacid_mass" -> addMass(form, (int) xml.number("position"), "mass");
        case "search_score" ->
            qValue =
                Hit.isQValue(xml.attribute("name"))
                    ? Hit.worse(qValue, xml.number("value"))
                    : qValue;
        // iProphet's result comes last, and supersedes PeptideProphet's.
        case "peptideprophet_result", "interprophet_result" -> errorRate = errorRate();
        case "xlink" -> xml.forEachWithin(() -> {});
        default -> {}
      }
    }
    if (listed > proteins.size()) {
      reading.remark(
          "some of its matches name only a part of their proteins, so shared peptides may look unique. Map them to a FASTA file for the full graph.");
    }
    Hit hit = Evidence.hit(sequence, form.form(), proteins, qValue, rank, reading);
    add(rejected ? hit.rejectedAs("matches marked as rejected") : hit, errorRate);
  }

  private void add(Hit hit, double errorRate) {
    ReadingRules.Filters filters = reading.rules().filters();
    if (filters.prophet()) {
      reading.add(hit.alsoAt(errorRate));
    } else if (reading.add(hit) != null && errorRate > filters.maxQValue()) {
      reading.keep(
          "matches above the maximum q-value by the Prophets' error rates (--prophet-error-rates leaves them out)");
    }
  }

  private void addProtein(List<Evidence> proteins) {
    String accession = xml.attribute("protein").split("\\s", 2)[0];
    if (!accession.isEmpty()) {
      proteins.add(Evidence.of(accession, false, reading));
    }
  }

  /** The mass is that of the whole residue or terminus, and so has no sign. */
  private void addMass(ModificationSites form, int position, String attribute) {
    double mass = xml.number(attribute);
    if (!Double.isNaN(mass)) {
      form.addMass(position, mass);
    }
  }

  /**
   * The error rate at the nearest threshold that this match passes; NaN if the file has no table.
   */
  private double errorRate() {
    TreeMap<Double, Double> rates = errorRates.get(xml.name().replace("_result", ""));
    if (rates == null || rates.isEmpty()) {
      return Double.NaN;
    }
    Map.Entry<Double, Double> passed = rates.floorEntry(xml.number("probability"));
    return passed == null ? 1 : passed.getValue();
  }
}
