package dev.aevum.engine.database;

import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks the facts of typed inputs: their types, and that a key has one value at a time. */
final class SuppliedValues {
  private static final MachineLocal<SuppliedValues> KEY =
      new MachineLocal<>(SuppliedValues.class) {
        @Override
        protected SuppliedValues create(Machine m) {
          return new SuppliedValues();
        }
      };

  /** For each key, its facts by their first point. */
  private final Map<Variant, NavigableMap<Long, StoredClause>> byKey = new HashMap<>();

  static SuppliedValues of(Machine m) {
    return m.local(KEY);
  }

  /** The fact as the rules are to see it; null if it says that the value is absent. */
  static @Nullable Term checked(Machine m, Quantity input, Term fact) {
    List<Term> results = input.select(fact, false);
    boolean absent =
        !results.isEmpty() && Collections.frequency(results, DeclaredType.NULL) == results.size();
    Term[] arguments = Compound.argumentsOf(fact);
    for (int i = 0; i < arguments.length; i++) {
      TypedArgument argument = input.arguments.get(i);
      arguments[i] = argument.type().normalized(arguments[i], m.program().zone());
      boolean mayBeNull = absent && !argument.isInput();
      String what = "the argument " + argument.name() + " of the input " + input.functor.name.name;
      String fault =
          arguments[i] != DeclaredType.NULL
              ? argument.type().mismatch(what, arguments[i], false)
              : mayBeNull ? null : what + " must be " + argument.type().noun() + ", not null";
      if (fault != null) {
        throw Errors.of(Compound.of("input_error", fact), fault);
      }
    }
    return absent ? null : input.functor.apply(arguments);
  }

  /** Notes the fact of a key, unless the key has another at some point of its period. */
  void claim(Machine m, Quantity input, Term fact, StoredClause clause) {
    Variant key = new Variant(input.question(fact));
    NavigableMap<Long, StoredClause> known = byKey.get(key);
    if (known == null) {
      known = new TreeMap<>();
      byKey.put(key, known);
    }
    Map.Entry<Long, StoredClause> before = known.floorEntry(clause.end());
    if (before != null && before.getValue().end() >= clause.start()) {
      Syntax syntax = Syntax.of(m);
      long start = Math.max(before.getKey(), clause.start());
      String when =
          start == Timeline.BEGINNING
              ? ""
              : " at " + TermWriter.writeq(Timeline.of(m).term(start), syntax);
      String first =
          TermWriter.writeq(
              input.result(input.functor.apply(before.getValue().arguments.clone())), syntax);
      String second = TermWriter.writeq(input.result(fact), syntax);
      throw Errors.of(
          Compound.of("input_error", fact),
          input.questionText(fact, syntax)
              + " has two values"
              + when
              + (first.equals(second)
                  ? ", both " + first + "; leave one out"
                  : ", " + first + " and " + second + "; end the first")
              + ", add a key such as the job, or make the input a relation with only + arguments");
    }
    known.put(clause.start(), clause);
  }

  void release(Quantity input, StoredClause clause) {
    Variant key = new Variant(input.question(input.functor.apply(clause.arguments.clone())));
    NavigableMap<Long, StoredClause> known = byKey.get(key);
    if (known != null && known.remove(clause.start(), clause) && known.isEmpty()) {
      byKey.remove(key);
    }
  }
}
