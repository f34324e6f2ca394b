package dev.aevum.api;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the terms of one answer into Java values. */
final class FromTerm {
  private static final int BYTES_PER_VALUE = 32;

  /** Marks a compound whose parts are being converted. */
  private static final Object OPEN = new Object();

  private final Machine m;
  private final Map<String, Var> variables;
  private @Nullable Solution naming;

  /** A compound that has not been converted yet. A list's last part is what ends it. */
  private record Unfinished(Compound term, List<Term> parts, List<Object> values) {}

  FromTerm(Machine m, Map<String, Var> variables) {
    this.m = m;
    this.variables = variables;
  }

  /** The value of a declared type. Any other term raises a type error that names the parameter. */
  @Nullable Object typed(Term given, Type type, String parameter) {
    Term term = given.deref();
    if (type.kind() == Type.Kind.TERM) {
      return any(term);
    }
    if (term == ToTerm.NULL
        || (type.kind() == Type.Kind.DATE || type.kind() == Type.Kind.DATETIME)
            && CallerTimes.isOpenEnd(term)) {
      return null;
    }
    Object value =
        switch (type.kind()) {
          case ATOM -> term instanceof Atom atom ? atom.name : null;
          case INTEGER -> term.isInteger() ? number((Numeric) term) : null;
          case DECIMAL -> term instanceof Numeric number ? decimal(number) : null;
          case FLOAT -> term instanceof Numeric number ? number.toDouble() : null;
          case DATE -> CallerTimes.value(term) instanceof LocalDate date ? date : null;
          case BOOL -> term == Atom.TRUE || term == Atom.FALSE ? term == Atom.TRUE : null;
          case DATETIME ->
              CallerTimes.value(term) instanceof Instant
                  ? CallerTimes.value(
                      Objects.requireNonNull(Moment.readAsWritten(term))
                          .in(m.program().zone())
                          .term)
                  : null;
          case ONEOF ->
              term instanceof Atom atom && type.declared.choices().contains(atom)
                  ? atom.name
                  : null;
          case RECORD ->
              term.has(Functor.of(type.name(), type.fields().size()))
                  ? fields((Compound) term, type, parameter)
                  : null;
          case LIST, TERM -> Cons.end(term) == Atom.NIL ? list(term, type, parameter) : null;
        };
    if (value == null) {
      String hint =
          term instanceof Ratio && type.kind() == Type.Kind.DECIMAL ? "; round it in the rule" : "";
      throw Errors.of(
          Compound.of("type_error", Atom.of(type.toString()), term),
          parameter + " is declared as " + type + hint);
    }
    return value;
  }

  private Map<String, @Nullable Object> fields(Compound record, Type type, String parameter) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Parameter field : type.fields()) {
      values.put(
          field.name(),
          typed(record.arg(values.size()), field.type(), parameter + "." + field.name()));
    }
    return Collections.unmodifiableMap(values);
  }

  private List<@Nullable Object> list(Term list, Type type, String parameter) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Term element : Cons.elements(list)) {
      m.tick();
      values.add(typed(element, type.element(), parameter));
    }
    return Collections.unmodifiableList(values);
  }

  private static @Nullable BigDecimal decimal(Numeric number) {
    if (number instanceof Real real) {
      return Double.isFinite(real.value) ? BigDecimal.valueOf(real.value) : null;
    }
    if (number instanceof Ratio ratio) {
      return ratio.toDecimal();
    }
    return number instanceof Int whole
        ? BigDecimal.valueOf(whole.value)
        : new BigDecimal(number.numerator());
  }

  static Object number(Numeric number) {
    if (number instanceof Int whole) {
      return whole.value;
    }
    if (number instanceof Real real) {
      return real.value;
    }
    if (number instanceof Ratio ratio) {
      BigDecimal decimal = ratio.toDecimal();
      return decimal != null ? decimal : new Rational(ratio.numerator(), ratio.denominator());
    }
    return number.numerator();
  }

  /** The value of any term, however deep. A cyclic one raises a representation error. */
  Object any(Term given) {
    Term term = given.deref();
    return term instanceof Compound compound ? compound(compound) : leaf(term);
  }

  private Object leaf(Term term) {
    if (term instanceof Numeric number) {
      return number(number);
    }
    if (term instanceof Atom atom) {
      return atom == Atom.NIL ? List.of() : atom.name;
    }
    return term instanceof Var free ? new Variable(solution().name(free)) : solution().text(term);
  }

  /** The goals that still constrain the named variables. */
  List<String> constraints() {
    return naming == null ? List.of() : naming.constraints();
  }

  private Solution solution() {
    if (naming == null) {
      naming = new Solution(m, new TypedGoal(Atom.TRUE, variables), Syntax.of(m));
    }
    return naming;
  }

  /** What the term shares, the value shares, so that it is never much larger. */
  private Object compound(Compound root) {
    IdentityHashMap<Compound, Object> known = new IdentityHashMap<>();
    Deque<Unfinished> path = new ArrayDeque<>();
    path.push(open(root, known));
    for (long steps = 1; ; steps++) {
      if (steps % Meter.BATCH == 0) {
        Meter.charge(Meter.BATCH, steps * BYTES_PER_VALUE);
      }
      Unfinished top = path.element();
      if (top.values.size() == top.parts.size()) {
        Object value = finish(path.pop());
        if (path.isEmpty()) {
          return value;
        }
        known.put(top.term, value);
        continue;
      }
      Term part = top.parts.get(top.values.size()).deref();
      Object value = part instanceof Compound inner ? known.get(inner) : leaf(part);
      if (value == OPEN) {
        throw Errors.representation("acyclic_term");
      }
      if (value == null) {
        path.push(open((Compound) part, known));
      } else {
        top.values.add(value);
      }
    }
  }

  private static Unfinished open(Compound term, IdentityHashMap<Compound, Object> known) {
    known.put(term, OPEN);
    if (!(term instanceof Cons)) {
      return new Unfinished(term, Arrays.asList(Compound.argumentsOf(term)), new ArrayList<>());
    }
    if (Cons.end(term) instanceof Cons) {
      throw Errors.representation("acyclic_term");
    }
    List<Term> parts = new ArrayList<>();
    Term rest = term;
    for (; rest instanceof Cons cell; rest = cell.tail.deref()) {
      parts.add(cell.head);
    }
    parts.add(rest);
    return new Unfinished(term, parts, new ArrayList<>(parts.size()));
  }

  private static Object finish(Unfinished done) {
    String name = done.term.functor.name.name;
    if (!(done.term instanceof Cons)) {
      return new Struct(name, done.values);
    }
    int last = done.values.size() - 1;
    if (done.parts.get(last) == Atom.NIL) {
      return List.copyOf(done.values.subList(0, last));
    }
    Object cells = done.values.get(last);
    for (int i = last - 1; i >= 0; i--) {
      cells = Struct.of(name, done.values.get(i), cells);
    }
    return cells;
  }
}
