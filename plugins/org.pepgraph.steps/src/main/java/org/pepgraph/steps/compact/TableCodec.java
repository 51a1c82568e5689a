package org.pepgraph.steps.compact;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.PeptideTable;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.IndexedTable;

/**
 * The content of a {@link TableFile}. Saved workflows hold it, so any change to it, or to the rows
 * that these tables make of it, needs a new version there.
 */
final class TableCodec {
  private static final int PEPTIDES = 1;
  private static final int GRAPHS = 2;
  private static final int ADDED_COLUMNS = 3;
  private static final int CHOSEN_ROWS = 4;

  private TableCodec() {}

  static void write(IndexedTable table, Encoder out) throws IOException {
    if (table instanceof PeptideTable peptides) {
      out.number(PEPTIDES);
      write(peptides.incidence(), out);
    } else if (table instanceof GraphTable graphs) {
      out.number(GRAPHS);
      writeGraphs(graphs, out);
    } else if (table instanceof AddedColumns extension) {
      out.number(ADDED_COLUMNS);
      writeColumns(extension.added(), out);
    } else {
      out.number(CHOSEN_ROWS);
      out.numbers(((ChosenRows) table).rows());
    }
  }

  static IndexedTable read(Decoder in, @Nullable IndexedTable base) throws IOException {
    return switch (in.integer()) {
      case PEPTIDES -> new PeptideTable(readIncidence(in));
      case GRAPHS -> readGraphs(in);
      case ADDED_COLUMNS -> new AddedColumns(Objects.requireNonNull(base), readColumns(in));
      case CHOSEN_ROWS -> new ChosenRows(Objects.requireNonNull(base), in.numbers());
      default -> throw new IllegalArgumentException("no such kind of table");
    };
  }

  private static void write(Incidence incidence, Encoder out) throws IOException {
    out.texts(incidence.accessions());
    write(incidence.peptides(), out);
    IntLists sets = incidence.proteinSets();
    out.number(sets.count());
    for (int set = 0; set < sets.count(); set++) {
      out.numbers(sets.toArray(set));
    }
    out.numbers(incidence.setOfPeptide(), incidence.peptides().count());
  }

  private static Incidence readIncidence(Decoder in) throws IOException {
    List<String> accessions = in.texts();
    PeptideList peptides = readPeptides(in);
    IntLists.Builder sets = new IntLists.Builder();
    for (int left = in.integer(); left > 0; left--) {
      for (int protein : in.numbers()) {
        sets.add(protein);
      }
      sets.endList();
    }
    return new Incidence(accessions, peptides, sets.build(), in.numbers());
  }

  private static void write(PeptideList peptides, Encoder out) throws IOException {
    int used = 0;
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      used = Math.max(used, peptides.offset(peptide) + peptides.size(peptide));
    }
    out.bytes(peptides.text(), used);
    out.number(peptides.count());
    long offset = 0;
    for (int peptide = 0; peptide < peptides.count(); peptide++) {
      out.number(peptides.offset(peptide) - offset);
      offset = peptides.offset(peptide);
      // The lowest bit says that the residues are not as many as the bytes, and follow.
      int size = peptides.size(peptide);
      int length = peptides.length(peptide);
      out.number(2L * size + (length == size ? 0 : 1));
      if (length != size) {
        out.number(length);
      }
    }
  }

  private static PeptideList readPeptides(Decoder in) throws IOException {
    PeptideList.Stretches peptides = new PeptideList.Stretches(in.bytes());
    int count = in.integer();
    peptides.reserve(count);
    int offset = 0;
    for (int peptide = 0; peptide < count; peptide++) {
      offset += in.integer();
      long marked = in.number();
      int size = Math.toIntExact(marked / 2);
      peptides.add(offset, size, marked % 2 == 0 ? size : in.integer());
    }
    return peptides.build();
  }

  /** A matrix is written where it first occurs, since all minimum lengths of a dataset share it. */
  private static void writeGraphs(GraphTable graphs, Encoder out) throws IOException {
    IdentityHashMap<Incidence, Integer> written = new IdentityHashMap<>();
    out.number(graphs.hasRatios() ? 1 : 0);
    out.number(graphs.datasets().size());
    for (Dataset dataset : graphs.datasets()) {
      PeptideGraph graph = dataset.graph();
      out.text(dataset.key().name());
      out.number(dataset.key().lengthOrZero());
      Integer known = written.putIfAbsent(graph.incidence(), written.size());
      out.number(known == null ? -1 : known);
      if (known == null) {
        write(graph.incidence(), out);
      }
      out.number(graph.minLength());
      out.numbers(graph.nodeOfProtein());
      int ratios = dataset.hasRatios() ? graph.structure().peptideNodes() : 0;
      out.number(ratios);
      for (int node = 0; node < ratios; node++) {
        double ratio = Objects.requireNonNullElse(dataset.ratio(node), Double.NaN);
        out.number(Double.doubleToLongBits(ratio));
      }
      out.texts(dataset.proteinsWithoutPeptides());
    }
  }

  private static GraphTable readGraphs(Decoder in) throws IOException {
    List<Incidence> matrices = new ArrayList<>();
    List<Dataset> datasets = new ArrayList<>();
    boolean hasRatios = in.integer() == 1;
    for (int left = in.integer(); left > 0; left--) {
      String name = in.text();
      int length = in.integer();
      int matrix = in.integer();
      if (matrix < 0) {
        matrix = matrices.size();
        matrices.add(readIncidence(in));
      }
      PeptideGraph graph = PeptideGraph.of(matrices.get(matrix), in.integer(), in.numbers());
      double[] ratios = new double[in.integer()];
      for (int node = 0; node < ratios.length; node++) {
        ratios[node] = Double.longBitsToDouble(in.number());
      }
      Dataset.Key key = new Dataset.Key(name, length == 0 ? null : length);
      datasets.add(new Dataset(key, graph, ratios, in.texts()));
    }
    return new GraphTable(datasets, hasRatios);
  }

  private static void writeColumns(List<AddedColumns.Coded> columns, Encoder out)
      throws IOException {
    out.number(columns.size());
    for (AddedColumns.Coded coded : columns) {
      out.text(coded.column().name());
      out.number(coded.column().type() == Column.Type.INTEGER ? 1 : 0);
      out.texts(coded.values().stream().map(Object::toString).toList());
      out.numbers(coded.valueOfRow());
    }
  }

  private static List<AddedColumns.Coded> readColumns(Decoder in) throws IOException {
    List<AddedColumns.Coded> columns = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      String name = in.text();
      boolean integers = in.integer() == 1;
      List<Object> values =
          in.texts().stream().<Object>map(text -> integers ? Integer.valueOf(text) : text).toList();
      Column column = integers ? Column.integer(name, "") : Column.text(name, "");
      columns.add(new AddedColumns.Coded(column, values, in.numbers()));
    }
    return columns;
  }
}
