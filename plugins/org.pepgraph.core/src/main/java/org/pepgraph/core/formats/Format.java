package org.pepgraph.core.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The declaration of one kind of table: how it is recognised, and what its rows and columns are.
 * Columns are given as {@link Header} selectors. Each method gives a changed copy, so that the
 * tables of a program can share a part.
 */
public final class Format {
  private final PeptideFormat program;
  private final Map<Role, String> columns = new EnumMap<>(Role.class);
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final List<Rejection> rejections = new ArrayList<>();
  private String source = "";
  private String table = "";
  private String row = "";
  private String marks = "";
  private Function<String, List<String>> accessions = AccessionLists::counted;
  private UnaryOperator<String> notation = UnaryOperator.identity();
  private List<Quantity> quantities = List.of();
  private Optional<Pattern> sampleQValues = Optional.empty();
  private Optional<Pattern> sampleRejections = Optional.empty();

  private Format(PeptideFormat program) {
    this.program = program;
  }

  /** Starts a declaration with the documentation or source code that it rests on. */
  static Format of(PeptideFormat program, String source) {
    return new Format(program).changed(copy -> copy.source = source);
  }

  private Format changed(Consumer<Format> change) {
    Format copy = new Format(program);
    copy.columns.putAll(columns);
    copy.traits.addAll(traits);
    copy.rejections.addAll(rejections);
    copy.source = source;
    copy.table = table;
    copy.row = row;
    copy.marks = marks;
    copy.accessions = accessions;
    copy.notation = notation;
    copy.quantities = quantities;
    copy.sampleQValues = sampleQValues;
    copy.sampleRejections = sampleRejections;
    change.accept(copy);
    return copy;
  }

  /** Names the table as its users do, and says what one row is. */
  Format table(String name, String oneRow) {
    return changed(
        copy -> {
          copy.table = name;
          copy.row = oneRow;
        });
  }

  Format knownBy(String selector) {
    return changed(copy -> copy.marks = selector);
  }

  public Format with(Role role, String selector) {
    return changed(copy -> copy.columns.put(role, selector));
  }

  Format with(Trait... more) {
    return changed(copy -> copy.traits.addAll(List.of(more)));
  }

  Format separatedBy(String characters) {
    return listing(AccessionLists.separatedBy(characters));
  }

  Format listing(Function<String, List<String>> splitter) {
    return changed(copy -> copy.accessions = splitter);
  }

  /** Rewrites peptides that are written in a way of the program's own. */
  Format writing(UnaryOperator<String> toUsual) {
    return changed(copy -> copy.notation = toUsual);
  }

  Format rejecting(Rejection... more) {
    return changed(copy -> copy.rejections.addAll(List.of(more)));
  }

  /** The kinds of intensity that the table may have, the best first. */
  Format measuring(Quantity... kinds) {
    return changed(copy -> copy.quantities = List.of(kinds));
  }

  /** Columns of a wide table with a q-value and a rejection per sample, which their group names. */
  Format perSample(String qValues, String rejected) {
    return changed(
        copy -> {
          copy.sampleQValues = Optional.of(Quantity.pattern(qValues));
          copy.sampleRejections = Optional.of(Quantity.pattern(rejected));
        });
  }

  public PeptideFormat program() {
    return program;
  }

  public String source() {
    return source;
  }

  public String table() {
    return table;
  }

  public String row() {
    return row;
  }

  public String marks() {
    return marks;
  }

  public String selector(Role role) {
    return columns.getOrDefault(role, "");
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public List<String> accessions(String cell) {
    return accessions.apply(cell);
  }

  public String usualNotation(String written) {
    return notation.apply(written);
  }

  public List<Rejection> rejections() {
    return List.copyOf(rejections);
  }

  public List<Quantity> quantities() {
    return quantities;
  }

  public Optional<Pattern> sampleQValues() {
    return sampleQValues;
  }

  public Optional<Pattern> sampleRejections() {
    return sampleRejections;
  }
}
