package org.dmin.format.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.grid.Tables;
import org.dmin.format.source.Value.Code;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Remarks;
import org.jspecify.annotations.Nullable;

/** One life of a name: its value as the statements leave it, or the reason that it is not known. */
final class Definition {
  /** What of the text's own bits went into a value, the least first. */
  enum Origin {
    NONE,
    ROW,
    MATRIX
  }

  final String name;
  final int line;
  final Remarks remarks;
  final Set<String> notes = new LinkedHashSet<>();

  /** The definitions that this one was computed from. */
  final Set<Definition> sources = new LinkedHashSet<>();

  /** Those that share its entries, so that a change to one changes the others. */
  final Set<Definition> aliases = new LinkedHashSet<>();

  Origin origin = Origin.NONE;
  Optional<Role> label = Optional.empty();

  /** Whether it is meant as a code, even where its value is not known. */
  boolean code;

  /** Whether it is put together from blocks. */
  boolean joined;

  boolean asked;
  boolean replaced;
  boolean transposed;

  /** Whether it only tells of a matrix, as a rank or a printout does. */
  boolean query;

  private @Nullable Value value;
  private @Nullable BadInputException fault;
  private Tables.@Nullable Found table;

  Definition(String name, int line, Remarks remarks) {
    this.name = name;
    this.line = line;
    this.remarks = remarks;
  }

  static Definition of(Table table, Entry.Standing standing) {
    Definition definition = new Definition(table.name(), table.line(), table.remarks());
    definition.table = new Tables.Found(table, standing, List.of());
    definition.label = table.role();
    definition.origin = table.rows().size() > 1 ? Origin.MATRIX : Origin.ROW;
    return definition;
  }

  void set(Value known) {
    value = known;
    fault = null;
    table = null;
    code = known instanceof Code;
  }

  /** The first reason stays, as the later ones follow from it. */
  void spoil(BadInputException reason) {
    fault = fault == null ? reason : fault;
    value = null;
    table = null;
  }

  /** Tries again for a value that was not known. */
  void retry(Supplier<Value> attempt) {
    try {
      set(attempt.get());
    } catch (BadInputException e) {
      fault = e;
    }
  }

  @Nullable BadInputException fault() {
    return fault;
  }

  Tables.@Nullable Found table() {
    return table;
  }

  @Nullable Value known() {
    return value;
  }

  Value value(Token at, Algebra algebra) {
    if (fault != null) {
      throw fault;
    }
    if (value == null) {
      Entry.Loaded loaded = Objects.requireNonNull(table).table().load(null, Role.GENERATOR);
      notes.addAll(loaded.notes());
      value = algebra.of(at, loaded.matrix().dense(), false);
    }
    return value;
  }

  /** The rows that it has as a matrix; none if it is no matrix. Throws where they are ragged. */
  List<Row> rows(Algebra algebra) {
    Token at = new Token(Token.Kind.NAME, name.isEmpty() ? "[" : name, line, false, 0, null);
    Value own = value instanceof Code(Matrix matrix, _) ? matrix : value;
    boolean bits = origin != Origin.NONE;
    if (own instanceof Matrix
        || (bits
            && (own instanceof Items
                || own instanceof Value.Quoted
                || (own instanceof Scalar s && s.spellsRow())))) {
      Matrix m = algebra.matrix(at, own);
      return m.lines().isEmpty() || remarks.statesLength(m.width()) ? m.rows() : m.lines();
    }
    return List.of();
  }

  Optional<Role> role() {
    return value instanceof Code(_, Role role) ? Optional.of(role) : label;
  }

  /** Whether it is called just G or H, and so is no part of something else. */
  boolean isPlainlyNamed() {
    return name.matches("(.*\\.)?[GH]");
  }

  /** Takes over what went into its sources. */
  void derive(Set<Definition> from, Origin own) {
    origin = own.compareTo(origin) > 0 ? own : origin;
    for (Definition source : from) {
      if (source != this && source.origin != Origin.NONE && !source.query) {
        sources.add(source);
        notes.addAll(source.notes);
        origin = source.origin.compareTo(origin) > 0 ? source.origin : origin;
      }
    }
  }
}
