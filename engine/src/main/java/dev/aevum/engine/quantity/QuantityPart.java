package dev.aevum.engine.quantity;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The predicates that a value or a keyed input is lowered to, beside the one that callers see. Each
 * has a suffix to the quantity's name, so {@code wage$supplied/2} holds the facts of {@code
 * wage/2}.
 */
public enum QuantityPart {
  /** The facts that the caller has supplied. */
  SUPPLIED,
  /** The clauses of a unit. */
  RULES,
  /** The global clauses. */
  GLOBAL,
  /** As {@link #RULES}, with one more argument that gives the clause's place, for a conflict. */
  PLACED_RULES,
  /** The same for the global clauses. */
  PLACED_GLOBAL,
  /** What tries one unit, and then those below it. */
  SEARCH,
  /** The quantity after {@code :^}: looked up from the current unit down, and not from the top. */
  FROM_HERE,
  /** The one clause that gives the default. */
  DEFAULT;

  private final String suffix = "$" + name().toLowerCase(Locale.ROOT);

  public Functor of(Functor quantity) {
    return Functor.of(quantity.name.name + suffix, quantity.arity + (isPlaced() ? 1 : 0));
  }

  private boolean isPlaced() {
    return this == PLACED_RULES || this == PLACED_GLOBAL;
  }

  /** The part that a predicate is, or null. */
  public static @Nullable QuantityPart named(Functor functor) {
    if (functor.arity > 0 && functor.name.name.indexOf('$') > 0) {
      for (QuantityPart part : values()) {
        if (functor.name.name.endsWith(part.suffix)) {
          return part;
        }
      }
    }
    return null;
  }

  /** The predicate as its author knows it. */
  public static Functor written(Functor functor) {
    QuantityPart part = named(functor);
    String name = functor.name.name;
    return part == null
        ? functor
        : Functor.of(
            name.substring(0, name.length() - part.suffix.length()),
            functor.arity - (part.isPlaced() ? 1 : 0));
  }

  /** The goal as its author knows it. */
  public static Term written(Term goal) {
    if (!(goal instanceof Compound call) || named(call.functor) == null) {
      return goal;
    }
    Functor functor = written(call.functor);
    return functor.apply(Arrays.copyOf(Compound.argumentsOf(call), functor.arity));
  }
}
