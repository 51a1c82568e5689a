package org.pepgraph.steps.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Catalogue;

/** A page per entry of a catalogue. */
record CataloguePages(Catalogue catalogue) implements Pages {
  @Override
  public List<Page> find(int scope, String query) {
    String wanted = query.toLowerCase(Locale.ROOT);
    return catalogue.entries().stream()
        .filter(entry -> words(entry).anyMatch(word -> word.contains(wanted)))
        .sorted(Comparator.comparing(entry -> words(entry).noneMatch(wanted::equals)))
        .map(
            entry ->
                new Page(
                    entry.name(),
                    () ->
                        Stream.<Block>concat(entry.figures().stream(), entry.listings().stream())
                            .toList()))
        .toList();
  }

  private static Stream<String> words(Catalogue.Entry entry) {
    return Stream.concat(Stream.of(entry.name()), entry.keywords().stream())
        .map(word -> word.toLowerCase(Locale.ROOT));
  }
}
