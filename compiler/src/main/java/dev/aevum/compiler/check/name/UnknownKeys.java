package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a call that asks for a name which no row or head has in that argument, directly or
 * through a rule that only passes the name on. Written clauses often lack a name on purpose, so
 * there it takes another that is spelt nearly alike.
 */
public final class UnknownKeys {
  /** Shorter words differ by one letter too often to be taken for each other. */
  private static final int SHORTEST_MISSPELT = 5;

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final RunTimePredicates asserted;
  private final Map<Argument, Optional<Column>> columns = new HashMap<>();
  private final Suggestions suggestions = new Suggestions();

  /** An argument of a module's own predicate, or else of all those with a functor. */
  private record Argument(Functor functor, @Nullable Predicate own, int index) {}

  /** All the atoms that an argument can be. */
  private record Column(Functor functor, Set<String> names, boolean table) {}

  public UnknownKeys(Uses uses, Vocabulary vocabulary, RunTimePredicates asserted) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    this.asserted = asserted;
  }

  public void check(Diagnostics diagnostics) {
    for (Uses.Call call : uses.calls) {
      // A test may well ask for what is not there.
      if (call.goal().term() instanceof Compound goal && !call.caller().module().isForTests()) {
        for (int i = 0; i < goal.functor.arity; i++) {
          if (goal.arg(i) instanceof Atom key && isName(key)) {
            check(call, i, key, diagnostics);
          }
        }
      }
    }
  }

  /** Dates, truth values and empty cells come and go with the data. */
  private static boolean isName(Atom atom) {
    return !atom.name.isEmpty()
        && Character.isLetter(atom.name.charAt(0))
        && !List.of("true", "false", "null", "inf").contains(atom.name);
  }

  private void check(Uses.Call call, int index, Atom key, Diagnostics diagnostics) {
    Column column = column(call, index);
    if (column == null
        || column.names().contains(key.name)
        || !(column.table() || key.name.length() >= SHORTEST_MISSPELT)) {
      return;
    }
    String hint =
        suggestions.hint(
            List.of(call.functor(), index, key),
            () ->
                Optional.ofNullable(NearMisses.nearest(key.name, column.names()))
                    .filter(name -> column.table() || !differsInNumber(name, key.name))
                    .map(name -> "did you mean " + Wording.term(Atom.of(name)) + "?"));
    if (hint != null || column.table()) {
      diagnostics.warning(
          Warning.UNKNOWN_KEY,
          call.goal().arg(index).position(),
          (column.table() ? "no row of " : "no clause of ")
              + Wording.indicator(column.functor())
              + " has "
              + Wording.term(key),
          hint);
    }
  }

  /** {@code level3} is no misspelling of {@code level2}. */
  private static boolean differsInNumber(String one, String other) {
    return one.replaceAll("\\d", "").equals(other.replaceAll("\\d", ""));
  }

  /** Null if the argument of a call may be anything. */
  private @Nullable Column column(Uses.Call call, int index) {
    Functor functor = call.functor();
    Argument argument = new Argument(functor, vocabulary.privateTo(call.from(), functor), index);
    if (columns.putIfAbsent(argument, Optional.empty()) == null) {
      columns.put(argument, Optional.ofNullable(gather(argument)));
    }
    return columns.getOrDefault(argument, Optional.empty()).orElse(null);
  }

  private @Nullable Column gather(Argument argument) {
    List<Predicate> callees = callees(argument);
    Quantity quantity = vocabulary.quantities().find(argument.functor());
    if (callees.isEmpty()
        || (quantity == null
            ? asserted.contains(argument.functor())
            : quantity.isInput || quantity.option("default") != null)) {
      return null;
    }
    Set<String> names = new LinkedHashSet<>();
    boolean table = false;
    for (Predicate callee : callees) {
      if ((callee.isDynamic() && !isValue(callee)) || !callee.meta().isEmpty()) {
        return null;
      }
      for (Definition definition : callee.definitions()) {
        if (definition instanceof Rows rows) {
          table = true;
          rows.facts().forEach(row -> add(row.head(), argument.index(), names));
        } else if (definition instanceof Clause clause) {
          if (((Compound) clause.head()).arg(argument.index()) instanceof Var passed) {
            boolean only = callees.size() == 1 && callee.definitions().size() == 1;
            return only ? receiver(clause, passed) : null;
          }
          add(clause.head(), argument.index(), names);
        }
      }
    }
    return new Column(argument.functor(), names, table);
  }

  /** A value that only units define has an empty dynamic predicate among the global ones. */
  private boolean isValue(Predicate predicate) {
    return vocabulary.quantities().isKeyed(predicate.functor());
  }

  private List<Predicate> callees(Argument argument) {
    if (argument.own() != null) {
      return List.of(argument.own());
    }
    List<Predicate> callees = new ArrayList<>();
    vocabulary
        .definers(argument.functor())
        .forEach(unit -> callees.add(unit.find(argument.functor())));
    Predicate global = vocabulary.global(argument.functor());
    if (global != null) {
      callees.add(global);
    }
    return callees;
  }

  private static void add(Term head, int index, Set<String> names) {
    if (((Compound) head).arg(index) instanceof Atom name) {
      names.add(name.name);
    }
  }

  /** The column of the first call that a clause must make with a variable. */
  private @Nullable Column receiver(Clause clause, Var passed) {
    for (Uses.Call call : uses.callsOf(clause)) {
      if (call.setting().certain() && call.goal().term() instanceof Compound goal) {
        for (int i = 0; i < goal.functor.arity; i++) {
          if (goal.arg(i) == passed) {
            return column(call, i);
          }
        }
      }
    }
    return null;
  }
}
