package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The evaluable atoms. */
enum Constant implements Evaluable {
  PI,
  E,
  INF,
  INFINITE,
  NAN,
  EPSILON,
  MAX_INTEGER,
  MIN_INTEGER,
  RANDOM,
  RANDOM_FLOAT,
  CPUTIME,
  REALTIME;

  @Override
  public Functor functor() {
    return Functor.of(name().toLowerCase(Locale.ROOT), 0);
  }

  Term value(@Nullable Machine m) {
    return switch (this) {
      case PI -> new Real(Math.PI);
      case E -> new Real(Math.E);
      case INF, INFINITE -> Atom.INF;
      case NAN -> new Real(Double.NaN);
      case EPSILON -> new Real(Math.ulp(1.0));
      case MAX_INTEGER -> Int.of(Long.MAX_VALUE);
      case MIN_INTEGER -> Int.of(Long.MIN_VALUE);
      case RANDOM, RANDOM_FLOAT -> RandomNumbers.of(running(m, this)).fraction();
      case CPUTIME -> {
        running(m, this);
        yield new Real(Clocks.cpuNanos() / 1e9);
      }
      case REALTIME -> {
        running(m, this);
        yield Int.of(System.currentTimeMillis() / 1000);
      }
    };
  }

  /** The machine, for a function whose value changes. An annotation has none, and refuses it. */
  static Machine running(@Nullable Machine m, Evaluable function) {
    if (m == null) {
      throw Errors.domain(
          "time", function.functor().name, "its value changes; compute it with is/2 first");
    }
    m.isUnrepeatable = true;
    return m;
  }
}
