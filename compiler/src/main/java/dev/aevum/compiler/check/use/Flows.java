package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.slip.ArithmeticSlips;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the variables and the arguments of predicates between which a value may pass, in either
 * direction. It tells predicates and units apart by their functors alone.
 */
public final class Flows {
  private static final Atom DECIMAL = Atom.of("decimal");
  private static final Functor OUTPUT = Functor.of("-", 1);

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final Map<Argument, Flow> arguments = new HashMap<>();
  private final Map<Var, Flow> variables = new HashMap<>();
  private final List<Literal> literals = new ArrayList<>();

  private record Argument(Functor functor, int index) {}

  private record Literal(Written written, Flow flow) {}

  public Flows(SourceProgram program, Uses uses, Vocabulary vocabulary) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    gather(program);
  }

  /** The floats that a source without exact decimals spells out, and that may meet one. */
  public List<Written> floatsAmongDecimals() {
    return literals.stream()
        .filter(literal -> literal.flow().has(Flow.Mark.DECIMAL))
        .map(Literal::written)
        .toList();
  }

  /** Whether the program computes with an argument, or gives it to the caller of an entry. */
  public boolean isAmount(Functor functor, int index) {
    return argument(functor, index).has(Flow.Mark.AMOUNT);
  }

  /** Whether a table has a decimal column, or the timeline is dense. */
  public static boolean printsDecimals(SourceProgram program) {
    return program.declarations("flag").stream()
        .anyMatch(flag -> ((Compound) flag).arg(0) == Atom.of("print_decimals"));
  }

  /** The typed heads of the entries and the foreign predicates. */
  public static List<Term> signatures(SourceProgram program) {
    List<Term> signatures = new ArrayList<>(program.declarations("entry"));
    signatures.addAll(program.declarations("foreign"));
    signatures.replaceAll(declaration -> ((Compound) declaration).arg(0));
    return signatures;
  }

  public static boolean isDecimal(Term signature) {
    Subterms walk = new Subterms(signature);
    Term next = walk.next();
    while (next != null && next != DECIMAL) {
      next = walk.next();
    }
    return next != null;
  }

  private void gather(SourceProgram program) {
    for (Term signature : signatures(program)) {
      for (int i = 0; i < Functor.of(signature).arity; i++) {
        Term declared = ((Compound) signature).arg(i);
        if (declared.has(OUTPUT)) {
          argument(Functor.of(signature), i).mark(Flow.Mark.AMOUNT);
        }
        if (isDecimal(declared)) {
          argument(Functor.of(signature), i).mark(Flow.Mark.DECIMAL);
        }
      }
    }
    // A dense timeline prints decimals too, so there the tables must show them.
    boolean whole = printsDecimals(program) && !Timeline.of(program.timeline()).isDense();
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause) {
          clause(clause, predicate);
        } else {
          columns(predicate.functor(), (Rows) definition, whole);
        }
      }
    }
  }

  private void clause(Clause clause, Predicate predicate) {
    boolean exact = clause.scope().exactDecimals();
    arguments(Written.head(clause), predicate.functor(), exact);
    clause
        .unitArguments()
        .forEach((i, variable) -> pour(variable, argument(predicate.home().name(), i)));
    for (Uses.Call call : uses.callsOf(clause)) {
      if (vocabulary.isOwn(call.from(), call.functor())) {
        arguments(call.goal(), call.functor(), exact);
      } else if (!isHarmless(call.functor())) {
        provided(call, exact);
      }
    }
    for (Uses.UnitUse use : uses.unitsOf(clause)) {
      if (use.descriptor().term() instanceof Compound unit) {
        arguments(use.descriptor(), unit.functor, exact);
      }
    }
  }

  private void arguments(Written goal, Functor functor, boolean exact) {
    for (int i = 0; i < Functor.of(goal.term()).arity; i++) {
      Term argument = ((Compound) goal.term()).arg(i);
      if (!(argument instanceof Atom || argument instanceof Int)) {
        value(goal.arg(i), argument(functor, i), exact, false);
      }
    }
  }

  /** A goal of the library may pass a value between any of its arguments, and to its closures. */
  private void provided(Uses.Call call, boolean exact) {
    Flow flow = new Flow();
    Written goal = call.goal();
    boolean evaluates = ArithmeticSlips.evaluates(call.functor());
    if (evaluates && exact) {
      flow.mark(Flow.Mark.DECIMAL);
    }
    if (evaluates
        || LibraryProperties.has(call.functor(), Property.CONSTRAINT)
        || LibraryProperties.has(call.functor(), Property.TOTALS)) {
      flow.mark(Flow.Mark.AMOUNT);
    }
    String meta = meta(call);
    for (int i = 0; i < Functor.of(goal.term()).arity; i++) {
      Written argument = goal.arg(i);
      char kind = i < meta.length() ? meta.charAt(i) : '?';
      if ('1' <= kind && kind <= '9' && argument.term().isCallable()) {
        Functor closure = Functor.of(argument.term());
        Functor callee = closure.name.functor(closure.arity + kind - '0');
        for (int extra = closure.arity; extra < callee.arity; extra++) {
          flow.join(argument(callee, extra));
        }
      } else if (kind != '0' && kind != '^') {
        // A fraction equals the float nearest to it, so a plain threshold is safe.
        boolean threshold =
            argument.term() instanceof Real && ArithmeticSlips.isComparison(call.functor());
        if (!threshold) {
          value(argument, flow, exact, evaluates);
        }
      }
    }
  }

  private String meta(Uses.Call call) {
    Functor functor = call.functor();
    return switch (functor.name.name) {
      case "\\+", "not", "once", "ignore", "forall", "catch" -> "0".repeat(functor.arity);
      case "call" -> String.valueOf(functor.arity - 1);
      default -> vocabulary.meta(call.from(), functor);
    };
  }

  private void value(Written whole, Flow flow, boolean exact, boolean evaluated) {
    Deque<Written> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Written part = pending.pop();
      if (part.term() instanceof Var variable) {
        pour(variable, flow);
      } else if (part.term() instanceof Ratio && exact) {
        flow.mark(Flow.Mark.DECIMAL);
      } else if (!exact && isFloat(part.term(), evaluated)) {
        literals.add(new Literal(part, flow));
      } else if (part.term() instanceof Compound compound && !isHarmless(compound.functor)) {
        for (int i = compound.functor.arity - 1; i >= 0; i--) {
          pending.push(part.arg(i));
        }
      }
    }
  }

  /** Whether a term is a float, or gives one as {@code 19 / 100} does. */
  private static boolean isFloat(Term term, boolean evaluated) {
    if (term instanceof Real real) {
      return Double.isFinite(real.value);
    }
    return evaluated
        && term instanceof Compound quotient
        && quotient.functor == Functor.SLASH
        && quotient.arg(0) instanceof Int top
        && quotient.arg(1) instanceof Int bottom
        && bottom.value != 0
        && top.value % bottom.value != 0;
  }

  /** A decimal column may hold only whole numbers, so those count too, unless told not to. */
  private void columns(Functor functor, Rows rows, boolean whole) {
    for (int i = 0; i < functor.arity; i++) {
      int column = i;
      if (rows.facts().stream()
          .map(row -> ((Compound) row.head()).arg(column))
          .anyMatch(cell -> cell instanceof Ratio || (whole && cell.isInteger()))) {
        argument(functor, i).mark(Flow.Mark.DECIMAL);
      }
    }
  }

  private Flow argument(Functor functor, int index) {
    return arguments.computeIfAbsent(new Argument(functor, index), unused -> new Flow());
  }

  private void pour(Var variable, Flow flow) {
    variables.computeIfAbsent(variable, unused -> flow).join(flow);
  }

  /** Whether a float in a goal or a function reaches no other value, or is made exact. */
  private static boolean isHarmless(Functor functor) {
    return functor.name.name.equals("rationalize")
        || LibraryProperties.anyNamed(functor.name, Property.CONFINES_FLOATS);
  }
}
