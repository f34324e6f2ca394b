package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the clauses and rows of a predicate whose heads agree with the constants of a call. */
public final class HeadIndex {
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Column> columns = new HashMap<>();

  /** A clause, or else a row with its period. */
  public record Entry(Term head, @Nullable Clause clause, long start, long end) {}

  /** The entries by one argument, and those that have a variable there. */
  private record Column(Map<Term, List<Entry>> byConstant, List<Entry> open) {}

  public HeadIndex(Predicate predicate) {
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Clause clause) {
        entries.add(new Entry(clause.head(), clause, Timeline.BEGINNING, Timeline.INF));
      } else {
        for (DatedFact row : ((Rows) definition).facts()) {
          entries.add(new Entry(row.head(), null, row.start(), row.end()));
        }
      }
    }
  }

  /** The atoms and numbers of a call, by position, if they reach the heads as they are. */
  public static SortedMap<Integer, Term> constants(Predicate predicate, Term goal) {
    SortedMap<Integer, Term> constants = new TreeMap<>();
    if (goal instanceof Compound call
        && predicate.meta().isEmpty()
        && predicate.tabling() == null) {
      for (int i = 0; i < call.functor.arity; i++) {
        if (call.arg(i) instanceof Atom || call.arg(i) instanceof Numeric) {
          constants.put(i, call.arg(i));
        }
      }
    }
    return constants;
  }

  public List<Entry> matching(SortedMap<Integer, Term> constants) {
    if (constants.isEmpty()) {
      return entries;
    }
    Column column = columns.computeIfAbsent(constants.firstKey(), this::column);
    List<Entry> same =
        column.byConstant().getOrDefault(constants.get(constants.firstKey()), List.of());
    return Stream.concat(same.stream(), column.open().stream())
        .filter(entry -> agrees((Compound) entry.head(), constants))
        .toList();
  }

  private static boolean agrees(Compound head, Map<Integer, Term> constants) {
    return constants.entrySet().stream()
        .allMatch(
            constant ->
                head.arg(constant.getKey()) instanceof Var
                    || head.arg(constant.getKey()).equals(constant.getValue()));
  }

  private Column column(int position) {
    Column column = new Column(new HashMap<>(), new ArrayList<>());
    for (Entry entry : entries) {
      Term argument = ((Compound) entry.head()).arg(position);
      if (argument instanceof Var) {
        column.open().add(entry);
      } else if (!(argument instanceof Compound)) {
        column.byConstant().computeIfAbsent(argument, unused -> new ArrayList<>(1)).add(entry);
      }
    }
    return column;
  }
}
