package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Functor;
import org.jspecify.annotations.Nullable;

/** The function that a functor names. It is found once, and cached in the functor. */
sealed interface Evaluable permits Constant, Unary, Binary, Special {
  Functor functor();

  static @Nullable Object of(Functor functor) {
    Object known = functor.meaning;
    return known != null ? known : find(functor);
  }

  private static @Nullable Evaluable find(Functor functor) {
    Evaluable[] candidates =
        switch (functor.arity) {
          case 0 -> Constant.values();
          case 1 -> Unary.values();
          default ->
              functor.arity == 2 && functor != Functor.LIST ? Binary.values() : Special.values();
        };
    for (Evaluable candidate : candidates) {
      if (candidate.functor() == functor) {
        functor.meaning = candidate;
        return candidate;
      }
    }
    return null;
  }
}
