package org.pepgraph.core.sequence;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.input.TextInput;
import org.pepgraph.core.monitor.Monitor;

/**
 * Reads a FASTA file as {@link FastaReader} does, but entry by entry and with accessions as they
 * are written. Faults show as an {@link InputException} from {@link #hasNext}.
 */
public final class FastaEntries implements Iterator<FastaEntry>, AutoCloseable {
  private final Source source;
  private final Monitor monitor;
  private final Proteome.Builder proteins = new Proteome.Builder(0);
  private final FastaReader reader;
  private @Nullable Reader in;
  private Iterator<FastaEntry> ready = Collections.emptyIterator();
  private boolean ended;

  /** The source may be a part of a file; {@code firstLine} is then where that part starts. */
  public FastaEntries(Source source, long firstLine, HeaderRules rules, Monitor monitor) {
    this.source = source;
    this.monitor = monitor;
    this.reader = new FastaReader(source, firstLine, rules, proteins);
  }

  @Override
  public boolean hasNext() {
    try {
      while (!ready.hasNext() && !ended) {
        in = in == null ? TextInput.open(source, monitor) : in;
        ended = !reader.readBlock(in);
        if (ended) {
          reader.finish(monitor);
        }
        ready = proteins.drain().iterator();
      }
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
    return ready.hasNext();
  }

  @Override
  public FastaEntry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.next();
  }

  @Override
  public void close() {
    try {
      if (in != null) {
        in.close();
      }
    } catch (IOException e) {
      throw InputException.reading(source, e);
    }
  }
}
