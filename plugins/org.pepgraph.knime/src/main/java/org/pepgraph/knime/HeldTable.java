package org.pepgraph.knime;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.util.memory.MemoryAlert;
import org.knime.core.data.util.memory.MemoryAlertListener;
import org.knime.core.data.util.memory.MemoryAlertSystem;
import org.knime.core.util.FileUtil;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.compact.TableFile;
import org.pepgraph.steps.table.IndexedTable;

/** A compact form in a temporary file, and in memory for as long as there is room. */
final class HeldTable {
  /** Deletes the files of tables that KNIME never got, as when their node was cancelled. */
  private static final Cleaner FILES = Cleaner.create();

  private final Path file;
  private final Cleaner.Cleanable deletion;
  private final @Nullable HeldTable base;

  /** Finds a table that was let go but is still in use, so that it is not in memory twice. */
  private Reference<IndexedTable> alive = new WeakReference<>(null);

  private @Nullable Hold hold;

  private HeldTable(@Nullable HeldTable base) throws IOException {
    Path temporary = FileUtil.createTempFile("pepgraph-table-", ".bin", false).toPath();
    this.file = temporary;
    this.deletion = FILES.register(this, () -> temporary.toFile().delete());
    this.base = base;
  }

  static HeldTable of(IndexedTable table, @Nullable HeldTable base, Monitor monitor)
      throws IOException {
    HeldTable held = new HeldTable(base);
    TableFile.write(table, held.file, monitor);
    held.hold(table);
    return held;
  }

  /** Takes a copy, since KNIME may move or delete the workflow's file at any save. */
  static HeldTable load(Path saved, @Nullable HeldTable base, Monitor monitor) throws IOException {
    HeldTable held = new HeldTable(base);
    TableFile.copy(saved, held.file, false, monitor);
    return held;
  }

  void save(Path target, Monitor monitor) throws IOException {
    TableFile.copy(file, target, true, monitor);
  }

  synchronized IndexedTable get() {
    IndexedTable table = alive.get();
    if (table == null) {
      try {
        table = TableFile.read(file, base == null ? null : base.get());
      } catch (IOException e) {
        throw new InputException(file + ": " + InputException.describe(e), e);
      }
    }
    if (hold == null || hold.table.get() == null) {
      hold(table);
    }
    return table;
  }

  synchronized void clear() {
    letGo();
    deletion.clean();
  }

  private synchronized void hold(IndexedTable table) {
    letGo();
    alive = new WeakReference<>(table);
    hold = new Hold(table);
    MemoryAlertSystem.getInstance().addListener(hold);
  }

  private void letGo() {
    if (hold != null) {
      MemoryAlertSystem.getInstance().removeListener(hold);
      hold = null;
    }
  }

  /** Java gives a soft reference up only at the last, when KNIME's nodes already crawl. */
  private static final class Hold extends MemoryAlertListener {
    private final SoftReference<IndexedTable> table;

    Hold(IndexedTable table) {
      this.table = new SoftReference<>(table);
    }

    @Override
    protected boolean memoryAlert(MemoryAlert alert) {
      table.clear();
      return true;
    }
  }
}
