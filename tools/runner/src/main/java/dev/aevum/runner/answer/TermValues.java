package dev.aevum.runner.answer;

import dev.aevum.api.Rational;
import dev.aevum.api.Struct;
import dev.aevum.api.Variable;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.formats.json.JsonText;
import dev.aevum.formats.json.ValueWriter;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows one term of an answer to the {@link ValueWriter}, without copying it first. */
public final class TermValues implements ValueWriter.View {
  private static final int BYTES_PER_VALUE = 32;

  private final Solution answer;
  private final Set<Compound> entered = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The later cells of partial lists. Seeking the end from each would take quadratic time. */
  private final Set<Term> partial = Collections.newSetFromMap(new IdentityHashMap<>());

  private long shown;

  TermValues(Solution answer) {
    this.answer = answer;
  }

  /** A term as a JSON text of its own. */
  public static String json(Term term, Solution answer) {
    return JsonText.value(json -> new ValueWriter(json).value(term, new TermValues(answer)));
  }

  @Override
  public Object enter(@Nullable Object part) {
    if (++shown % Meter.BATCH == 0) {
      Meter.charge(Meter.BATCH, shown * BYTES_PER_VALUE);
    }
    Term term = ((Term) Objects.requireNonNull(part)).deref();
    if (!(term instanceof Compound compound)) {
      return leaf(term);
    }
    if (!entered.add(compound)) {
      throw new CommandFailure(ExitStatus.ERROR, "an answer is cyclic, which JSON cannot show");
    }
    if (term instanceof Cons cell) {
      if (!partial.remove(cell) && Cons.end(cell) == Atom.NIL) {
        return Cons.elements(cell);
      }
      partial.add(cell.tail.deref());
    }
    return Struct.of(compound.functor.name.name, (Object[]) Compound.argumentsOf(term));
  }

  @Override
  public void leave(@Nullable Object part) {
    if (part instanceof Term term && term.deref() instanceof Compound compound) {
      entered.remove(compound);
    }
  }

  private Object leaf(Term term) {
    if (term instanceof Atom atom) {
      return atom == Atom.NIL ? List.of() : atom.name;
    }
    if (term instanceof Int whole) {
      return whole.value;
    }
    if (term instanceof Real real) {
      return real.value;
    }
    if (term instanceof Ratio ratio) {
      BigDecimal decimal = ratio.toDecimal();
      return decimal != null ? decimal : new Rational(ratio.numerator(), ratio.denominator());
    }
    if (term instanceof Numeric big) {
      return big.numerator();
    }
    return term instanceof Var free ? new Variable(answer.name(free)) : answer.text(term);
  }
}
