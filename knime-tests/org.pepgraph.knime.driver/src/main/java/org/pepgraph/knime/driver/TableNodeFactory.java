package org.pepgraph.knime.driver;

import java.util.Arrays;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/**
 * Gives the table in its setting "rows", with the keys r1, r2 and so on. Its setting "spec" says
 * what it announces before it has run: "known", "none" or "empty".
 */
public final class TableNodeFactory extends SourceNodeFactory {
  @Override
  PortType portType() {
    return BufferedDataTable.TYPE;
  }

  @Override
  Map<String, String> defaults() {
    return Map.of("rows", "nothing:string", "spec", "known");
  }

  @Override
  PortObjectSpec spec(Map<String, String> settings) {
    return switch (settings.get("spec")) {
      case "none" -> null;
      case "empty" -> new DataTableSpec();
      default -> TableText.spec(settings.get("rows").split("\n")[0]);
    };
  }

  @Override
  PortObject output(Map<String, String> settings, ExecutionContext context) {
    String[] lines = settings.get("rows").split("\n");
    DataTableSpec spec = TableText.spec(lines[0]);
    BufferedDataContainer container = context.createDataContainer(spec);
    for (int row = 1; row < lines.length; row++) {
      String[] texts = lines[row].split("\t", -1);
      DataCell[] cells = new DataCell[texts.length];
      Arrays.setAll(cells, i -> TableText.cell(texts[i], spec.getColumnSpec(i).getType()));
      container.addRowToTable(new DefaultRow("r" + row, cells));
    }
    container.close();
    return container.getTable();
  }
}
