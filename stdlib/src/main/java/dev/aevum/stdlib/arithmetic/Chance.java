package dev.aevum.stdlib.arithmetic;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.arithmetic.RandomNumbers;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Random numbers. */
public final class Chance {
  private static final Functor SEED = Functor.of("seed", 1);

  private Chance() {}

  @Builtin("random")
  public static Term random(Machine m) {
    return RandomNumbers.of(m).fraction();
  }

  @Builtin("random_between")
  public static @Nullable Term randomBetween(Machine m, Term low, Term high) {
    BigInteger from = Counting.integer(low).numerator();
    BigInteger choices = Counting.integer(high).numerator().subtract(from).add(BigInteger.ONE);
    return choices.signum() <= 0
        ? null
        : Arithmetic.add(m, low, RandomNumbers.of(m).below(choices));
  }

  @Builtin("set_random")
  public static void setRandom(Machine m, Term option) {
    if (!(option instanceof Compound compound && compound.functor == SEED)) {
      throw option instanceof Var ? Errors.instantiation() : Errors.domain("random_option", option);
    }
    Term seed = compound.arg(0);
    if (seed == Atom.of("random")) {
      RandomNumbers.of(m).scramble();
    } else {
      RandomNumbers.of(m).seed(Counting.integer(seed).numerator().longValue());
    }
  }
}
