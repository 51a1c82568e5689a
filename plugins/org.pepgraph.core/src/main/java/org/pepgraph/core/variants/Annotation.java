package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Tallies;

/** Checks the features and isoforms of one complete entry, and keeps those that can be used. */
final class Annotation {
  private static final Pattern ISOFORM =
      Pattern.compile("(?i)IsoId ?=([\\w-]{1,40})[^;]{0,1000};Sequence=([^;]*)");

  private final String accession;
  private final String sequence;
  private final Tallies omissions;
  private final Map<String, UniProtEntry.Isoform> isoforms = new LinkedHashMap<>();
  private final Map<String, String> sequenceOfIsoform = new HashMap<>();

  Annotation(String accession, String sequence, Tallies omissions) {
    this.accession = accession;
    this.sequence = sequence;
    this.omissions = omissions;
  }

  /**
   * Makes the entry.
   *
   * @param products the ALTERNATIVE PRODUCTS comment; empty if isoforms are not wanted
   */
  UniProtEntry entry(String name, List<FeatureText> texts, String products) {
    Map<String, Feature> splices = new HashMap<>();
    Map<FeatureText, String> idOfSplice = new LinkedHashMap<>();
    for (FeatureText text : texts) {
      if (text.type() == FeatureType.VAR_SEQ) {
        for (Feature splice : usable(text)) {
          splices.putIfAbsent(splice.id(), splice);
          idOfSplice.put(text, splice.id());
        }
      }
    }
    readIsoforms(products.replace(" ", ""), splices);
    Set<String> used = new HashSet<>();
    isoforms.values().forEach(isoform -> isoform.splices().forEach(s -> used.add(s.id())));
    idOfSplice.forEach(
        (text, id) -> {
          if (!used.remove(id)) {
            leaveOut(text, "no usable isoform lists them");
          }
        });
    List<Feature> features = new ArrayList<>();
    for (FeatureText text : texts) {
      if (text.type() != FeatureType.VAR_SEQ) {
        features.addAll(usable(text));
      }
    }
    return new UniProtEntry(
        accession, name, sequence, List.copyOf(isoforms.values()), List.copyOf(features));
  }

  private void readIsoforms(String products, Map<String, Feature> splices) {
    // Checking features spells the isoforms out, so too many are refused before the graph does.
    GraphSize size = new GraphSize(accession);
    for (Matcher isoform = ISOFORM.matcher(products); isoform.find(); ) {
      String id = isoform.group(1).toUpperCase(Locale.ROOT);
      String listed = isoform.group(2).toUpperCase(Locale.ROOT);
      if (listed.equals("DISPLAYED")) {
        continue;
      } else if (listed.equals("EXTERNAL") || listed.equals("NOTDESCRIBED")) {
        omissions.add("isoforms left out because their entry does not give their sequence", id);
        continue;
      }
      List<Feature> edits = new ArrayList<>();
      boolean complete = !isoforms.containsKey(id);
      for (String spliceId : listed.split(",", -1)) {
        Feature edit = spliceId.isEmpty() ? null : splices.get(spliceId);
        if (edit == null) {
          complete = false;
        } else {
          edits.add(edit);
        }
      }
      edits.sort(Comparator.comparingInt(Feature::from));
      for (int i = 1; i < edits.size(); i++) {
        complete &= edits.get(i - 1).to() < edits.get(i).from();
      }
      if (complete) {
        size.add(sequence.length() + edits.stream().mapToInt(e -> e.replacement().length()).sum());
        isoforms.put(id, new UniProtEntry.Isoform(id, List.copyOf(edits)));
      } else {
        omissions.add(
            "isoforms left out because they repeat an id, or their VAR_SEQ features are absent or"
                + " overlap",
            id);
      }
    }
  }

  private List<Feature> usable(FeatureText text) {
    try {
      List<Feature> alternatives = text.parse();
      check(alternatives.get(0), text);
      return alternatives;
    } catch (FeatureText.Unusable e) {
      leaveOut(text, String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private void check(Feature feature, FeatureText text) throws FeatureText.Unusable {
    String residues = sequence;
    if (!feature.isoform().isEmpty()) {
      UniProtEntry.Isoform isoform = isoforms.get(feature.isoform());
      if (isoform == null) {
        throw new FeatureText.Unusable("they lie on an isoform that is not built");
      }
      residues =
          sequenceOfIsoform.computeIfAbsent(
              isoform.id(), id -> Form.of(isoform, sequence).sequence());
    }
    if (feature.from() < 1 || feature.from() > feature.to() || feature.to() > residues.length()) {
      throw new FeatureText.Unusable("they lie outside the sequence");
    } else if (feature.type() == FeatureType.INIT_MET
        && (feature.to() != 1 || residues.charAt(0) != 'M')) {
      throw new FeatureText.Unusable("INIT_MET is not at a first residue M");
    }
    String found = residues.substring(feature.from() - 1, feature.to());
    if (!feature.original().isEmpty() && !feature.original().equals(found)) {
      omissions.add(
          "edits that were applied although their old residues do not match the sequence",
          example(text)
              + " says "
              + InputException.quote(feature.original())
              + " for "
              + InputException.quote(found));
    }
  }

  private void leaveOut(FeatureText text, String reason) {
    omissions.add("features left out because " + reason, example(text));
  }

  private String example(FeatureText text) {
    return accession + " " + text.type() + " in line " + text.line();
  }
}
