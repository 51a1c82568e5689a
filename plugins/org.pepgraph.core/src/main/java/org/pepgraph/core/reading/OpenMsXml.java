package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.RawFiles;
import org.pepgraph.core.peptides.PeptideCollector;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads the peptide hits of idXML and consensusXML, and the intensities of consensus features. */
final class OpenMsXml {
  private record Scored(Hit hit, double score) {}

  private record Element(String map, double intensity) {}

  private record MapOfFile(String run, String channel, String group, String fraction) {}

  private final Xml xml;
  private final FileReading reading;
  private final Map<String, Evidence> proteins = new HashMap<>();
  private final Map<String, Integer> samples = new HashMap<>();

  OpenMsXml(Xml xml, FileReading reading) {
    this.xml = xml;
    this.reading = reading;
  }

  void read() {
    reading
        .account()
        .format(
            "OpenMS " + xml.name(),
            "a PeptideHit",
            "OpenMS's IdXMLFile.cpp and ConsensusXMLHandler.cpp");
    reading.expectQValues();
    xml.forEachWithin(
        () -> {
          switch (xml.name()) {
            case "ProteinHit" -> protein();
            case "PeptideIdentification", "UnassignedPeptideIdentification" -> identification();
            case "mapList" -> maps();
            case "consensusElement" -> feature();
            default -> {}
          }
        });
  }

  private void protein() {
    String id = xml.attribute("id");
    String accession = xml.attribute("accession");
    proteins.put(
        id, Evidence.of(accession, "decoy".equals(parameters().get("target_decoy")), reading));
  }

  /** The user parameters within the current element, which this ends. */
  private Map<String, String> parameters() {
    Map<String, String> parameters = new HashMap<>();
    xml.forEachWithin(() -> parameters.put(xml.attribute("name"), xml.attribute("value")));
    return parameters;
  }

  /** Adds the hits of a spectrum, which have no ranks and need not be sorted. */
  private List<PeptideCollector.Entry> identification() {
    String type = xml.attribute("score_type");
    boolean qValues = Hit.isQValue(type) || type.matches("(?i)(peptide )?FDR");
    double sign = xml.isTrue("higher_score_better") ? -1 : 1;
    List<Scored> hits = new ArrayList<>();
    xml.forEachWithin(
        () -> {
          if (xml.name().equals("PeptideHit")) {
            hit(qValues).ifPresent(hits::add);
          }
        });
    hits.sort(
        Comparator.comparingDouble(
            scored -> Double.isNaN(scored.score) ? Double.MAX_VALUE : sign * scored.score));
    List<PeptideCollector.Entry> added = new ArrayList<>();
    for (int i = 0; i < hits.size(); i++) {
      PeptideCollector.Entry peptide = reading.add(hits.get(i).hit.ranked(i + 1));
      if (peptide != null) {
        added.add(peptide);
      }
    }
    return added;
  }

  private Optional<Scored> hit(boolean scoreIsQValue) {
    String written = xml.attribute("sequence");
    String sequence = PeptideNotation.bare(written);
    if (sequence == null) {
      reading.noPeptide(written, xml.position());
      return Optional.empty();
    }
    double score = xml.number("score");
    List<Evidence> found = new ArrayList<>();
    DelimitedList.split(xml.attribute("protein_refs"), " ")
        .forEach(id -> found.add(xml.referred(proteins, id, "ProteinHit")));
    double qValue = scoreIsQValue ? score : Double.NaN;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.attribute("name").equals("target_decoy") && xml.attribute("value").equals("decoy")) {
        found.replaceAll(protein -> new Evidence(protein.accession(), true));
      } else if (!scoreIsQValue
          && Hit.isQValue(xml.attribute("name"))
          && Numbers.isNumber(xml.attribute("value"))) {
        qValue = Hit.worse(qValue, xml.number("value"));
      }
    }
    return Optional.of(
        new Scored(
            Evidence.hit(sequence, PeptideNotation.form(written), found, qValue, 1, reading),
            score));
  }

  private void maps() {
    Map<String, MapOfFile> maps = new LinkedHashMap<>();
    xml.forEachWithin(
        () -> {
          if (xml.name().equals("map")) {
            String id = xml.attribute("id");
            String run =
                xml.attribute("name").isEmpty()
                    ? "map_" + id
                    : RawFiles.stem(xml.attribute("name")).replaceFirst("(?i)\\.featureXML$", "");
            String label = xml.attribute("label").replaceFirst("(?i)^label.?free$", "");
            Map<String, String> more = parameters();
            maps.put(
                id,
                new MapOfFile(
                    run,
                    more.getOrDefault("channel_name", label),
                    more.getOrDefault("fraction_group", ""),
                    more.getOrDefault("fraction", "")));
          }
        });
    if (reading.rules().intensities().kind() == IntensityKind.NONE) {
      return;
    }
    Fractions fractions = new Fractions();
    maps.values()
        .forEach(
            map ->
                fractions.add(
                    map.run,
                    map.group.isEmpty() ? "" : "fraction_group_" + map.group,
                    map.fraction));
    Map<String, String> joined =
        reading.rules().intensities().joinFractions() ? fractions.samples(reading) : Map.of();
    Set<List<String>> seen = new HashSet<>();
    maps.forEach(
        (id, map) -> {
          String plex = joined.getOrDefault(map.run, map.run);
          String name = map.channel.isEmpty() ? plex : map.channel + "_" + plex;
          // Two maps of one name and channel are still two samples.
          name += seen.add(List.of(map.run, map.channel)) ? "" : "_map" + id;
          Sample sample =
              new Sample(
                  name, "", map.channel.isEmpty() ? "" : plex, map.channel, List.of(map.run), "");
          samples.put(id, reading.sample(sample, plex, samples.size()));
        });
    reading
        .account()
        .note(
            Account.Item.QUANTITY,
            "element intensity",
            "each identified feature once, summed per peptide and sample");
  }

  /** A feature lists a peptide once for every spectrum that identified it. */
  private void feature() {
    List<Element> elements = new ArrayList<>();
    Set<PeptideCollector.Entry> peptides = new LinkedHashSet<>();
    xml.forEachWithin(
        () -> {
          if (xml.name().equals("element")) {
            elements.add(new Element(xml.attribute("map"), xml.number("it")));
          } else if (xml.name().equals("PeptideIdentification")) {
            peptides.addAll(identification());
          }
        });
    if (samples.isEmpty()) {
      return;
    } else if (peptides.size() > 1) {
      reading.tally("features whose intensity went to each of several peptides", xml.position());
    }
    for (Element element : elements) {
      int sample = xml.referred(samples, element.map, "map");
      peptides.forEach(peptide -> peptide.addIntensity(sample, element.intensity));
    }
  }
}
