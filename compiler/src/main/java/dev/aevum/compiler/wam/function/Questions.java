package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.analyse.CallsByName;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Target;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a function asks of tables, of dynamic facts and of the library. */
final class Questions {
  private static final Functor MEMBER = Functor.of("member", 2);
  private static final Functor BETWEEN = Functor.of("between", 3);

  /** The predicates of the library that a function can go through as it does through rows. */
  static final Set<Functor> GENERATORS = Set.of(MEMBER, BETWEEN);

  /** What may give other rows later, or may take long. */
  private static final Set<String> ON_DEMAND =
      Stream.of(Operation.CURSOR_FACTS, Operation.CURSOR_RANGE, Operation.FOLD_OPEN)
          .map(Operation::mnemonic)
          .collect(Collectors.toSet());

  private final FunctionBody code;
  private final Values values;

  /** An open cursor, and the terms that its columns are to match. */
  record Opened(Register cursor, Map<Integer, Term> columns) {}

  Questions(FunctionBody code, Values values) {
    this.code = code;
    this.values = values;
  }

  static boolean readsRows(Goal goal) {
    return PlainPoint.is(goal, Operation.CALL_TABLE)
        || PlainPoint.is(goal, Operation.CALL_TIMELESS_TABLE)
        || PlainPoint.is(goal, Operation.CALL_DYNAMIC);
  }

  /** Whether a goal is a generator of the library, called so that it generates. */
  boolean generates(Goal goal) {
    return goal instanceof Goal.Call call
        && call.callee() instanceof Symbol symbol
        && (symbol.functor() == MEMBER
            || (symbol.functor() == BETWEEN && values.isFree(call.arguments().get(2))));
  }

  /** Opens a cursor for a goal that {@linkplain #readsRows reads rows} or {@link #generates}. */
  Opened open(Goal goal) throws Unsuitable {
    if (goal instanceof Goal.Call call) {
      List<Term> terms = call.arguments();
      return terms.size() == MEMBER.arity
          ? new Opened(
              ask(Operation.CURSOR_LIST, values.inputs(terms.subList(1, 2))),
              Map.of(0, terms.get(0)))
          : new Opened(
              ask(Operation.CURSOR_RANGE, values.inputs(terms.subList(0, 2))),
              Map.of(0, terms.get(2)));
    }
    List<Term> terms = goal.terms();
    if (PlainPoint.is(goal, Operation.CALL_DYNAMIC)) {
      Term head = terms.get(1).deref();
      return open(
          Operation.CURSOR_FACTS,
          List.of(terms.get(0), Functor.of(head).name, terms.get(4)),
          List.of(Compound.argumentsOf(head)));
    }
    boolean dated = PlainPoint.is(goal, Operation.CALL_TABLE);
    return open(
        Operation.CURSOR_TABLE,
        List.of(terms.get(0), dated ? terms.get(1) : Atom.NIL),
        terms.subList(dated ? 2 : 1, terms.size()));
  }

  private Opened open(Operation operation, List<Term> source, List<Term> arguments)
      throws Unsuitable {
    if (arguments.size() >= Integer.SIZE) {
      throw new Unsuitable();
    }
    Map<Integer, Term> columns = new TreeMap<>();
    List<Term> key = new ArrayList<>(arguments);
    long outputs = 0;
    for (int i = 0; i < key.size(); i++) {
      if (!values.free(key.get(i)).isEmpty()) {
        columns.put(i, key.set(i, Atom.NIL));
        outputs |= 1L << i;
      }
    }
    List<Term> operands = new ArrayList<>(source);
    operands.add(Int.of(outputs));
    operands.addAll(key);
    return new Opened(ask(operation, values.inputs(operands)), columns);
  }

  /** Writes the look-up of one value by one key in a table; false for any other goal. */
  boolean lookUp(Goal goal) throws Unsuitable {
    boolean dated = PlainPoint.is(goal, Operation.CALL_TABLE);
    List<Term> terms = goal.terms();
    if (!(dated || PlainPoint.is(goal, Operation.CALL_TIMELESS_TABLE))
        || terms.size() != (dated ? 4 : 3)) {
      return false;
    }
    List<Term> pair = terms.subList(terms.size() - 2, terms.size());
    int key = values.isFree(pair.get(0)) ? 1 : 0;
    if (!values.isFree(pair.get(1 - key)) || !values.free(pair.get(key)).isEmpty()) {
      return false;
    }
    List<Term> operands =
        List.of(
            terms.get(0),
            dated ? terms.get(1) : Atom.NIL,
            Int.of(key),
            pair.get(key),
            Int.of(1 - key));
    values.match(ask(Operation.LOOK_UP, values.inputs(operands)), pair.get(1 - key));
    return true;
  }

  /** Goes to the next row, and fails if there is none. */
  void advance(Opened rows) throws Unsuitable {
    ask(Operation.CURSOR_ADVANCE, List.of(rows.cursor));
  }

  void requireLast(Opened rows) throws Unsuitable {
    ask(Operation.CURSOR_LAST, List.of(rows.cursor));
  }

  void match(Opened rows) throws Unsuitable {
    for (Map.Entry<Integer, Term> column : rows.columns.entrySet()) {
      values.match(
          ask(Operation.CURSOR_CELL, List.of(rows.cursor, new Constant(Int.of(column.getKey())))),
          column.getValue());
    }
  }

  /** Writes an operation of a {@linkplain Folds fold}. */
  void fold(Goal.Apply apply) throws Unsuitable {
    Register result = ask(apply.operation(), values.inputs(apply.arguments()));
    if (apply.result() != null) {
      values.set(apply.result(), result);
    }
  }

  static boolean isPure(Symbol symbol) {
    return symbol.meta().isEmpty()
        && (symbol.has(Property.PURE) || symbol.has(Property.FUNCTIONAL));
  }

  /** Calls a pure predicate of the library, on terms in which it can bind only new variables. */
  void call(Goal.Call call, Symbol symbol, Linkage linkage) throws Unsuitable {
    boolean returns = linkage == Linkage.DIRECT && symbol.routine().result() == Routine.Result.TERM;
    List<Term> terms =
        new ArrayList<>(linkage == Linkage.DIRECT ? call.terms() : CallsByName.of(call).terms());
    Term output = returns ? terms.remove(call.arguments().size() - 1) : Atom.NIL;
    for (Term argument : call.arguments().subList(0, call.arguments().size() - (returns ? 1 : 0))) {
      requireGround(argument);
    }
    List<Operand> operands = new ArrayList<>();
    for (Term term : terms) {
      operands.add(values.output(term));
    }
    Routine routine =
        linkage == Linkage.DIRECT ? symbol.routine() : Operation.CALL_LIBRARY.routine();
    Register result = ask(new Target.Linked(symbol.functor().toString(), routine), operands);
    if (returns) {
      values.match(result, output);
    }
  }

  /** Checks the parts of a term that have values. */
  private void requireGround(Term given) throws Unsuitable {
    Term term = values.resolve(given);
    if (hasRandom(term)) {
      throw new Unsuitable();
    } else if (term instanceof Compound && !Subterms.isGround(term)) {
      values.free(term);
      for (Term part : Compound.argumentsOf(term)) {
        requireGround(part);
      }
    } else if (!values.isFree(term) && values.input(term) instanceof Register register) {
      ask(Operation.GROUND, List.of(register));
    }
  }

  private static boolean hasRandom(Term term) {
    Subterms walk = new Subterms(term);
    Term part = walk.next();
    while (part != null && !FunctionInstructions.isRandom(part)) {
      part = walk.next();
    }
    return part != null;
  }

  private Register ask(Operation operation, List<Operand> operands) throws Unsuitable {
    return ask(new Target.Linked(operation.mnemonic(), operation.routine()), operands);
  }

  private Register ask(Target.Linked routine, List<Operand> operands) throws Unsuitable {
    Register result = code.newRegister();
    code.add(
        new FunctionStep.Ask(
            routine,
            operands,
            routine.routine().result() == Routine.Result.TERM ? result : null,
            ON_DEMAND.contains(routine.name())));
    return result;
  }
}
