package org.pepgraph.knime.driver;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.util.memory.MemoryAlert;
import org.knime.core.data.util.memory.MemoryAlertListener;
import org.knime.core.data.util.memory.MemoryAlertSystem;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** Looks at tables in every way that KNIME's nodes do. */
final class Tables {
  private Tables() {}

  /** The size, the columns with their domains, and a hash of the rows by each way of reading. */
  static String fingerprint(BufferedDataTable table) throws NoSuchAlgorithmException {
    StringJoiner text = new StringJoiner("\n").add(table.size() + " rows");
    for (DataColumnSpec column : table.getSpec()) {
      DataColumnDomain domain = column.getDomain();
      text.add(
          "%s %s %s to %s %s"
              .formatted(
                  column.getName(),
                  column.getType().toPrettyString(),
                  domain.getLowerBound(),
                  domain.getUpperBound(),
                  domain.getValues()));
    }
    int width = table.getSpec().getNumColumns();
    text.add(hash(table.iterator(), 0, width)).add(hash(table.cursor(), 0, width));
    if (table.size() > 0) {
      TableFilter middle =
          new TableFilter.Builder()
              .withFromRowIndex(table.size() / 3)
              .withToRowIndex(table.size() / 2)
              .withMaterializeColumnIndices(width / 2)
              .build();
      text.add(hash(table.filter(middle).iterator(), width / 2, width / 2 + 1));
      text.add(hash(table.cursor(middle), width / 2, width / 2 + 1));
    }
    return text.toString();
  }

  private static String hash(CloseableRowIterator rows, int from, int to)
      throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (rows) {
      while (rows.hasNext()) {
        DataRow row = rows.next();
        add(RowRead.from(row), from, to, digest);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String hash(RowCursor rows, int from, int to) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (rows) {
      while (rows.canForward()) {
        add(rows.forward(), from, to, digest);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(RowRead row, int from, int to, MessageDigest digest) {
    StringJoiner line = new StringJoiner("\t", "", "\n").add(row.getRowKey().getString());
    for (int column = from; column < to; column++) {
      line.add(row.getAsDataCell(column).toString());
    }
    digest.update(line.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Tells all who hold tables that memory is low. They are told in any order, so twice. */
  static void alertAndWait() throws InterruptedException {
    CountDownLatch heard = new CountDownLatch(2);
    MemoryAlertSystem alerts = MemoryAlertSystem.getInstance();
    alerts.addListener(
        new MemoryAlertListener() {
          @Override
          protected boolean memoryAlert(MemoryAlert alert) {
            heard.countDown();
            return heard.getCount() == 0;
          }
        });
    do {
      alerts.sendMemoryAlert();
    } while (!heard.await(20, TimeUnit.MILLISECONDS));
  }
}
