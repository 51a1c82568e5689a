package org.pepgraph.core.reading;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.peptides.PeptideCollector;

/**
 * Remembers what the cells that name a peptide and its proteins were read as. A long table repeats
 * them for every run, and reading them again would take most of its time.
 */
final class Identifications {
  /** Beyond this, the memory would cost more than the time. */
  private static final int MOST = 300_000;

  /** One peptide with its proteins and flags, and its place in the result once it has passed. */
  static final class Identification {
    final Hit hit;
    final int length;
    PeptideCollector.@Nullable Entry peptide;
    Quantities.@Nullable Target target;

    private Identification(Hit hit) {
      this.hit = hit;
      this.length = hit.sequence().length();
    }
  }

  private final HitColumns hits;
  private final int[] columns;
  private final boolean channelInSequence;
  private final boolean remembers;
  private final Long2ObjectOpenHashMap<Identification> known = new Long2ObjectOpenHashMap<>();

  Identifications(Recognition table, HitColumns hits) {
    this.hits = hits;
    columns =
        table
            .columns(
                Role.SEQUENCE,
                Role.MODIFIED_SEQUENCE,
                Role.MODIFIED_FORMS,
                Role.MODIFICATIONS,
                Role.MODIFIED_SITES,
                Role.PROTEINS,
                Role.INFERRED_PROTEINS,
                Role.DECOY,
                Role.TARGET,
                Role.CONTAMINANT)
            .stream()
            .toArray();
    channelInSequence = table.format().is(Trait.CHANNEL_IN_SEQUENCE);
    remembers = table.has(Role.RUN) && !table.format().is(Trait.PROTEINS_OVERFLOW);
  }

  /**
   * Null, and counted, if the row has no peptide. The hit's scores may be those of an earlier row.
   */
  @Nullable Identification of(SourceRow row) {
    long cells = 0;
    for (int i = 0; remembers && i < columns.length; i++) {
      cells = Fingerprints.of(cells, row.text(columns[i]));
    }
    Identification found = remembers ? known.get(cells) : null;
    Hit hit = found == null ? hits.read(row) : null;
    if (hit != null) {
      found =
          new Identification(
              channelInSequence ? hit.as(Runs.withoutChannel(hit.forms().get(0))) : hit);
      if (remembers && known.size() < MOST) {
        known.put(cells, found);
      }
    }
    return found;
  }
}
