package dev.aevum.compiler.load.directive;

import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Tabling;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an item of a {@code table} directive: {@code path/2}, or {@code path(_, _, min)}. */
final class TableDirective {
  private static final Functor LATTICE = Functor.of("lattice", 1);
  private static final Functor PARTIAL_ORDER = Functor.of("po", 1);

  private TableDirective() {}

  static void obey(Written item, ProgramBuilder program, FileState state) {
    boolean indicator = item.has(Functor.SLASH) || item.has(Functor.of("//", 2));
    if (!indicator && !item.term().isCallable()) {
      throw LoadError.expected("Name/Arity, or a pattern such as path(_, _, min)", item, null);
    }
    Functor functor = indicator ? Indicators.read(item) : Functor.of(item.term());
    List<Tabling.Aggregate> aggregates = new ArrayList<>();
    for (int i = 0; !indicator && i < functor.arity; i++) {
      Tabling.Aggregate aggregate = aggregate(i, item.arg(i));
      if (aggregate != null) {
        aggregates.add(aggregate);
      }
    }
    Predicate predicate = program.define(state.namespace(), functor, item.position());
    Tabling earlier = predicate.tabling();
    if (earlier != null && !earlier.aggregates().equals(aggregates)) {
      throw new LoadError(
          item, Wording.indicator(functor) + " is already tabled with other modes", null);
    }
    predicate.declareTabled(new Tabling(aggregates, item, state.scope()));
  }

  private static Tabling.@Nullable Aggregate aggregate(int position, Written mode) {
    if (mode.has(LATTICE)) {
      return new Tabling.Aggregate(position, Tabling.Mode.LATTICE, predicate(mode.arg(0), 3));
    }
    if (mode.has(PARTIAL_ORDER)) {
      return new Tabling.Aggregate(position, Tabling.Mode.PO, predicate(mode.arg(0), 2));
    }
    if (mode.term() instanceof Var) {
      return null;
    }
    return switch (mode.term() instanceof Atom atom ? atom.name : "") {
      case "index", "+" -> null;
      case "min" -> new Tabling.Aggregate(position, Tabling.Mode.MIN, null);
      case "max" -> new Tabling.Aggregate(position, Tabling.Mode.MAX, null);
      case "first", "-" -> new Tabling.Aggregate(position, Tabling.Mode.FIRST, null);
      case "last" -> new Tabling.Aggregate(position, Tabling.Mode.LAST, null);
      case "sum" ->
          throw new LoadError(
              mode,
              "a table cannot sum, because it counts each answer once",
              "table the terms of the sum, and add them with aggregate_all/3");
      default ->
          throw LoadError.expected(
              "_, min, max, first, last, lattice(Name/3) or po(Name/2)", mode, null);
    };
  }

  /** A name, an indicator, or a head such as {@code join(_, _, _)}. */
  private static Functor predicate(Written named, int arity) {
    Term term = named.term();
    Functor functor =
        term instanceof Atom name
            ? name.functor(arity)
            : term instanceof Compound head && !named.has(Functor.SLASH)
                ? head.functor
                : Indicators.read(named);
    if (functor.arity != arity) {
      throw LoadError.expected("a predicate of " + arity + " arguments", named, null);
    }
    return functor;
  }
}
