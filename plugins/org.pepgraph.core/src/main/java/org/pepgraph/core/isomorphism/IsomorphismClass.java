package org.pepgraph.core.isomorphism;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The graphs that have one form.
 *
 * @param first the position of the first of them in the list that was classified
 */
public record IsomorphismClass(CanonicalForm form, int graphs, int first) {
  private static final Comparator<IsomorphismClass> MOST_FREQUENT_THEN_SMALLEST =
      Comparator.comparingInt((IsomorphismClass c) -> -c.graphs)
          .thenComparingInt(c -> c.form.proteinNodes())
          .thenComparingInt(c -> c.form.peptideNodes())
          .thenComparingInt(c -> c.form.edges())
          .thenComparing(c -> c.form.id());

  /** The classes of a list of graphs, most frequent first. Forms decide, never their hashes. */
  public static List<IsomorphismClass> of(List<CanonicalForm> forms) {
    Map<CanonicalForm, IsomorphismClass> classes = new HashMap<>();
    for (int i = 0; i < forms.size(); i++) {
      classes.merge(
          forms.get(i),
          new IsomorphismClass(forms.get(i), 1, i),
          (known, more) -> new IsomorphismClass(known.form, known.graphs + 1, known.first));
    }
    return classes.values().stream().sorted(MOST_FREQUENT_THEN_SMALLEST).toList();
  }
}
