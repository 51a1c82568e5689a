package org.pepgraph.core.transcripts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Accessions;

/** Which transcripts are expressed, and which proteins they code for. */
public final class Transcriptome {
  /** What the transcriptome says of a protein. */
  public enum Evidence {
    EXPRESSED,
    NOT_EXPRESSED,
    NOT_IN_MAP
  }

  private static final Pattern VERSION = Pattern.compile("\\.\\d+$");
  private static final Pattern ENSEMBL = Pattern.compile("(?:^|\\s)transcript[:=](\\S+)");
  private static final Pattern GENCODE = Pattern.compile("[^|]+\\|(ENS[A-Z]*T\\d[^|]*)\\|");

  /** Below this share of matching ids, two lists are probably of different kinds. */
  private static final double HARDLY_ANY = 0.05;

  private final boolean ignoreVersions;
  private final Set<String> expressed = new HashSet<>();
  private final Map<String, List<String>> transcriptsOfProtein = new HashMap<>();

  public Transcriptome(boolean ignoreVersions) {
    this.ignoreVersions = ignoreVersions;
  }

  private String key(String id) {
    return ignoreVersions ? VERSION.matcher(id).replaceFirst("") : id;
  }

  /** GENCODE's transcript names, which Salmon and kallisto keep, have more fields after the id. */
  public void addExpressed(String transcript) {
    expressed.add(key(transcript));
    if (transcript.startsWith("ENS") && transcript.indexOf('|') > 0) {
      expressed.add(key(transcript.substring(0, transcript.indexOf('|'))));
    }
  }

  public void addCoding(String protein, String transcript) {
    transcriptsOfProtein
        .computeIfAbsent(key(protein), k -> new ArrayList<>(1))
        .add(key(transcript));
  }

  /** Takes the transcript from an Ensembl or GENCODE header, if it is one. */
  public void addHeader(String identifier, String description) {
    Matcher gencode = GENCODE.matcher(identifier);
    Matcher ensembl = ENSEMBL.matcher(description);
    if (gencode.lookingAt()) {
      addCoding(Accessions.shorten(identifier), gencode.group(1));
    } else if (ensembl.find()) {
      addCoding(identifier, ensembl.group(1));
    }
  }

  public boolean hasMap() {
    return !transcriptsOfProtein.isEmpty();
  }

  /** A protein is looked up as it is written, and then by its short accession. */
  public Evidence evidence(String protein) {
    List<String> transcripts = transcriptsOfProtein.get(key(protein));
    transcripts =
        transcripts != null
            ? transcripts
            : transcriptsOfProtein.get(key(Accessions.shorten(protein)));
    if (transcripts == null) {
      return Evidence.NOT_IN_MAP;
    }
    return transcripts.stream().anyMatch(expressed::contains)
        ? Evidence.EXPRESSED
        : Evidence.NOT_EXPRESSED;
  }

  /** Warns of the proteins that the map lacks, and of lists whose ids hardly match. */
  public void check(List<String> proteins, Monitor monitor) {
    List<String> missing =
        proteins.stream().filter(p -> evidence(p) == Evidence.NOT_IN_MAP).toList();
    Tally.of(missing)
        .warn(monitor, "Proteins that the protein-to-transcript map lacks, taken as unsupported");
    if (proteins.size() - missing.size() < HARDLY_ANY * proteins.size()) {
      warnOfKinds("proteins is in the map", missing, transcriptsOfProtein.keySet(), monitor);
    }
    Set<String> mapped = new HashSet<>();
    transcriptsOfProtein.values().forEach(mapped::addAll);
    long common = mapped.stream().filter(expressed::contains).count();
    if (expressed.isEmpty()) {
      monitor.warn("No transcript is expressed, so only contaminants are supported.");
    } else if (common < HARDLY_ANY * Math.min(mapped.size(), expressed.size())) {
      warnOfKinds("expressed transcripts is in the map", expressed, mapped, monitor);
    }
  }

  private void warnOfKinds(
      String what, Collection<String> ours, Collection<String> theirs, Monitor monitor) {
    monitor.warn(
        "Hardly any of the "
            + what
            + ". The ids probably differ in kind: compare "
            + InputException.quote(Collections.min(ours))
            + " with the map's "
            + InputException.quote(Collections.min(theirs))
            + (ignoreVersions
                ? "."
                : ". If only version suffixes differ, switch on ignore-versions."));
  }
}
