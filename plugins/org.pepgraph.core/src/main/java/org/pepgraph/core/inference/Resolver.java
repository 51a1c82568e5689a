package org.pepgraph.core.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.pepgraph.core.digest.Cutter;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.digest.Enzyme;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.inference.OpenQuestion.Candidate;
import org.pepgraph.core.inference.OpenQuestion.Kind;
import org.pepgraph.core.inference.OpenQuestion.Outlook;
import org.pepgraph.core.mapping.Match;
import org.pepgraph.core.mapping.PeptideSearch;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.core.sequence.Proteome;

/**
 * Finds the theoretical peptides that would resolve what the measured ones leave ambiguous. A
 * candidate counts only if no other protein of the database contains it anywhere, with I equal to
 * L.
 */
public final class Resolver {
  private static final Comparator<Candidate> MOST_MEASURABLE =
      Comparator.comparingInt((Candidate c) -> c.measurability().penalty())
          .thenComparingInt(c -> -c.accessions().size())
          .thenComparing(Candidate::peptide);

  private final Proteome proteome;
  private final Digestion digestion;
  private final Map<String, Protein> byAccession = new HashMap<>();

  private record Question(List<String> accessions, Kind kind) {}

  /** Works with the target proteins of a database. */
  public Resolver(Proteome database, Digestion digestion) {
    this.proteome = database.filter(protein -> !protein.decoy());
    this.digestion = digestion;
    Map<String, List<Protein>> byShortName =
        proteome.proteins().stream()
            .collect(Collectors.groupingBy(p -> Accessions.shorten(p.accession())));
    byShortName.forEach(
        (name, owners) -> {
          if (owners.size() == 1) {
            byAccession.put(name, owners.get(0));
          }
        });
    proteome.proteins().forEach(protein -> byAccession.put(protein.accession(), protein));
  }

  /**
   * The ambiguities of the measured graph, in the order of its protein nodes.
   *
   * @param enzyme the name of the present digestion's rule
   * @param others the enzymes to try where the present one fails
   */
  public List<OpenQuestion> resolve(
      Incidence measured, String enzyme, List<Enzyme> others, Monitor monitor) {
    List<Question> questions = questions(PeptideGraph.of(measured, 0, true), monitor);
    Map<Question, OpenQuestion> found = new LinkedHashMap<>();
    outlooks(questions, enzyme, digestion, monitor.part(0, 0.2))
        .forEach(
            (q, present) ->
                found.put(q, new OpenQuestion(q.accessions, q.kind, present, List.of())));
    List<Question> open =
        found.entrySet().stream()
            .filter(e -> !e.getValue().isSettledBy(e.getValue().present()))
            .map(Map.Entry::getKey)
            .toList();
    Map<Question, List<Outlook>> alternatives = new HashMap<>();
    for (int i = 0; i < others.size() && !open.isEmpty(); i++) {
      outlooks(
              open,
              others.get(i).toString(),
              with(others.get(i)),
              monitor.part(0.2, 1).share(i, others.size()))
          .forEach(
              (q, outlook) -> alternatives.computeIfAbsent(q, k -> new ArrayList<>()).add(outlook));
    }
    found.replaceAll(
        (q, known) ->
            new OpenQuestion(
                q.accessions,
                q.kind,
                known.present(),
                furthest(q, known.present(), alternatives.getOrDefault(q, List.of()))));
    return List.copyOf(found.values());
  }

  private Digestion with(Enzyme enzyme) {
    return new Digestion(
        enzyme,
        Digestion.Specificity.SPECIFIC,
        digestion.missedCleavages(),
        digestion.minLength(),
        digestion.maxLength(),
        digestion.methionine(),
        true);
  }

  private List<Question> questions(PeptideGraph graph, Monitor monitor) {
    List<Question> questions = new ArrayList<>();
    Tally unknown = new Tally();
    for (int node = 0; node < graph.structure().proteinNodes(); node++) {
      List<String> accessions = graph.accessions(node);
      boolean unique = graph.structure().uniquePeptideNodes(node) > 0;
      if (unique && accessions.size() == 1) {
        continue;
      }
      if (!byAccession.keySet().containsAll(accessions)) {
        unknown.add(graph.label(node));
        continue;
      }
      if (!unique) {
        questions.add(new Question(accessions, Kind.NO_UNIQUE_PEPTIDE));
      }
      if (accessions.size() > 1) {
        questions.add(new Question(accessions, Kind.INDISTINGUISHABLE));
      }
    }
    unknown.warn(
        monitor, "Ambiguous protein nodes left out because the database lacks an accession");
    return questions;
  }

  private static List<Outlook> furthest(Question question, Outlook present, List<Outlook> others) {
    ToIntFunction<Outlook> reach =
        o ->
            question.kind == Kind.INDISTINGUISHABLE
                ? o.distinguished()
                : Math.min(1, o.candidates().size());
    int best = others.stream().mapToInt(reach).max().orElse(0);
    return others.stream()
        .filter(outlook -> best > reach.applyAsInt(present) && reach.applyAsInt(outlook) == best)
        .sorted(Comparator.comparingInt(o -> o.candidates().get(0).measurability().penalty()))
        .toList();
  }

  private Map<Question, Outlook> outlooks(
      List<Question> questions, String enzyme, Digestion by, Monitor monitor) {
    Map<List<String>, Map<String, Integer>> peptidesOfNode = new HashMap<>();
    Set<String> all = new HashSet<>();
    for (Question question : questions) {
      monitor.checkCancelled();
      all.addAll(
          peptidesOfNode.computeIfAbsent(question.accessions, node -> peptides(node, by)).keySet());
    }
    List<String> peptides = List.copyOf(all);
    // Matches that need I = L are among those found, and every kind of match counts here.
    List<List<Match>> matches = new PeptideSearch(proteome, by, 0).find(peptides, monitor);
    Map<String, List<Match>> occurrences = new HashMap<>();
    for (int i = 0; i < peptides.size(); i++) {
      occurrences.put(peptides.get(i), matches.get(i));
    }
    Map<Question, Outlook> outlooks = new LinkedHashMap<>();
    for (Question question : questions) {
      List<Candidate> candidates =
          candidates(
              question, peptidesOfNode.getOrDefault(question.accessions, Map.of()), occurrences);
      outlooks.put(question, new Outlook(enzyme, candidates, classes(question, candidates)));
    }
    return outlooks;
  }

  /** The peptides of a node's proteins, each with its fewest missed cleavages. */
  private Map<String, Integer> peptides(List<String> accessions, Digestion by) {
    Map<String, Integer> peptides = new HashMap<>();
    byte[] residues = proteome.residues();
    Cutter cutter = new Cutter(by, residues);
    for (String accession : accessions) {
      Protein protein = Objects.requireNonNull(byAccession.get(accession));
      IntArrayList found = new IntArrayList();
      by.rule().addSites(residues, protein.start(), protein.end(), found);
      BitSet sites = new BitSet();
      for (int site : found.toIntArray()) {
        sites.set(site - protein.start());
      }
      cutter.cut(
          protein,
          (start, end) ->
              peptides.merge(
                  new String(residues, start, end - start, StandardCharsets.ISO_8859_1),
                  sites.get(start + 1 - protein.start(), end - protein.start()).cardinality(),
                  Math::min));
    }
    return peptides;
  }

  private List<Candidate> candidates(
      Question question, Map<String, Integer> peptides, Map<String, List<Match>> occurrences) {
    Map<Protein, String> members = new HashMap<>();
    question.accessions.forEach(accession -> members.put(byAccession.get(accession), accession));
    List<Candidate> candidates = new ArrayList<>();
    peptides.forEach(
        (peptide, missed) -> {
          List<Match> matches = occurrences.getOrDefault(peptide, List.of());
          if (!matches.isEmpty()
              && matches.stream().allMatch(match -> members.containsKey(match.protein()))) {
            List<String> owners =
                matches.stream().map(m -> members.get(m.protein())).distinct().sorted().toList();
            if (question.kind == Kind.NO_UNIQUE_PEPTIDE || owners.size() < members.size()) {
              candidates.add(
                  new Candidate(peptide, owners, missed, Measurability.of(peptide, missed)));
            }
          }
        });
    candidates.sort(MOST_MEASURABLE);
    return candidates;
  }

  private static int classes(Question question, List<Candidate> candidates) {
    return (int)
        question.accessions.stream()
            .map(
                accession ->
                    candidates.stream().map(c -> c.accessions().contains(accession)).toList())
            .distinct()
            .count();
  }
}
