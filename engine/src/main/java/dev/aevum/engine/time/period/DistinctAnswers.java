package dev.aevum.engine.time.period;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the distinct answers of a goal, from 0. A ground answer is a row in flat arrays, so
 * noting it allocates nothing. One with variables is kept as a term, with its constraints.
 */
final class DistinctAnswers {
  private static final Atom ANSWER = Atom.of("answer");
  private static final int INITIAL_ROWS = 4;

  /** The variables of the goal and the context, and last a variable for their constraints. */
  final Compound answer;

  private final int width;
  private final Term[] current;

  /** The integers in the rows. Unboxed, they cost no cache miss and no collecting. */
  private long[] integers;

  /** The other values, in the same places. It is no longer than it has had to be. */
  private @Nullable Term[] values = {};

  /** Open addressing: a hash in the high half, and a number plus one in the low half. */
  private long[] slots = new long[2 * INITIAL_ROWS];

  private int size;
  private int latest = -1;
  private boolean constrained;

  /** The number of choice points, and the birth stamp, from before the goal ran. */
  final int level;

  private final long birth;

  private final Map<Variant, Integer> generalNumbers = new HashMap<>();
  private final Map<Integer, Variant> general = new HashMap<>();

  DistinctAnswers(Machine m, Term subject) {
    List<Term> variables = new ArrayList<>(Subterms.variables(subject));
    width = variables.size();
    variables.add(m.newVar());
    answer = (Compound) ANSWER.functor(width + 1).apply(variables.toArray(new Term[0]));
    current = new Term[width];
    level = m.level();
    birth = m.birthStamp();
    integers = new long[INITIAL_ROWS * width];
  }

  int size() {
    return size;
  }

  boolean hasVariables() {
    return width > 0;
  }

  boolean areAllGround() {
    return general.isEmpty();
  }

  boolean areSomeConstrained() {
    return constrained;
  }

  /** The variable that {@link #restore} binds to the goal that posts an answer's constraints. */
  Term constraints() {
    return answer.arg(width);
  }

  /** The number of the answer that the variables are bound to now, derived at a time. */
  int number(Machine m, @Nullable Time own) {
    int hash = 0;
    for (int i = 0; i < width; i++) {
      current[i] = answer.arg(i);
      if (current[i].isAtomic()) {
        hash = mix(hash, current[i]);
        continue;
      }
      Subterms walk = new Subterms(current[i]);
      for (Term part = walk.next(); part != null; part = walk.next()) {
        if (part instanceof Var) {
          return generalNumber(m, own);
        }
        hash = mix(hash, part);
      }
    }
    if (latest < 0 || !isCurrent(latest)) {
      latest = find(hash);
    }
    return latest;
  }

  private static int mix(int hash, Term part) {
    return (Integer.rotateLeft(hash, 13) + Variant.hashOfOutermost(part)) * 0x9E3779B1;
  }

  private int home(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int find(int hash) {
    int slot = home(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((int) (slots[slot] >> Integer.SIZE) == hash && isCurrent((int) slots[slot] - 1)) {
        return (int) slots[slot] - 1;
      }
    }
    int number = newRow();
    for (int i = 0; i < width; i++) {
      store(number * width + i, current[i]);
    }
    slots[slot] = (long) hash << Integer.SIZE | (number + 1);
    if (2 * size > slots.length) {
      rehash();
    }
    return number;
  }

  private void store(int cell, Term value) {
    if (value instanceof Int integer && integer.role == null) {
      integers[cell] = integer.value;
      return;
    }
    if (cell >= values.length) {
      values = Arrays.copyOf(values, integers.length);
    }
    values[cell] = value.isAtomic() ? value : Copier.detach(value);
  }

  private Term value(int cell) {
    Term value = cell < values.length ? values[cell] : null;
    return value == null ? Int.of(integers[cell]) : value;
  }

  private int newRow() {
    if (size * width == integers.length) {
      integers = Arrays.copyOf(integers, 2 * integers.length);
    }
    return size++;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >> Integer.SIZE));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private boolean isCurrent(int number) {
    for (int i = 0; i < width; i++) {
      int cell = number * width + i;
      Term value = cell < values.length ? values[cell] : null;
      if (value == null
          ? !(current[i] instanceof Int integer && integer.value == integers[cell])
          : value != current[i] && !StandardOrder.identical(value, current[i])) {
        return false;
      }
    }
    return true;
  }

  private int generalNumber(Machine m, @Nullable Time own) {
    Term[] parts = Compound.argumentsOf(answer);
    parts[width] =
        Constrained.occursIn(answer) ? KeptConstraints.of(m, answer, own, level, birth) : Atom.TRUE;
    constrained |= parts[width] != Atom.TRUE;
    Variant variant = new Variant(answer.functor.apply(parts));
    Integer number = generalNumbers.get(variant);
    if (number == null) {
      number = newRow();
      generalNumbers.put(variant, number);
      general.put(number, variant);
    }
    return number;
  }

  /** An answer as an instance of {@link #answer}. */
  Term term(int number) {
    Variant variant = general.get(number);
    if (variant != null) {
      return variant.term();
    }
    Term[] parts = new Term[width + 1];
    for (int i = 0; i < width; i++) {
      parts[i] = value(number * width + i);
    }
    parts[width] = Atom.TRUE;
    return answer.functor.apply(parts);
  }

  /** The goal that posts the constraints of an instance of {@link #answer}. */
  Term constraintsOf(Term instance) {
    return ((Compound) instance).arg(width);
  }

  /** Binds the variables to an instance of {@link #answer}, and leaves its constraints. */
  boolean unifyValues(Machine m, Term instance) {
    for (int i = 0; i < width; i++) {
      if (!m.unify(answer.arg(i), ((Compound) instance).arg(i))) {
        return false;
      }
    }
    return true;
  }

  /** Binds the variables to a ground answer. */
  boolean restore(Machine m, int number) {
    for (int i = 0; i < width; i++) {
      Term value = value(number * width + i);
      if (!(answer.arg(i) instanceof Var free
          ? m.bind(free, value)
          : m.unify(answer.arg(i), value))) {
        return false;
      }
    }
    return m.unify(constraints(), Atom.TRUE);
  }
}
