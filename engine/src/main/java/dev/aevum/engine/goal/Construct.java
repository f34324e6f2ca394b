package dev.aevum.engine.goal;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The goals that hold other goals and let their cuts through, or that read a context register. */
public enum Construct {
  AND(",", 2),
  OR(";", 2),
  IF("->", 2),
  SOFT_IF("*->", 2),
  EXTEND(":>", 2),
  SWITCH(":<", 2),
  GUIDE("::", 2),
  SUPER(":^", 1),
  LAZY(":#", 1),
  CURRENT(":<", 1),
  CALLING(":>", 1),
  QUALIFIED(":", 2);

  private static final Construct[] ALL = values();

  /** As a goal, the bar is another spelling of the semicolon. */
  private static final Functor BAR = Functor.of("|", 2);

  @SuppressWarnings("ImmutableEnumChecker") // A functor changes only its cache.
  public final Functor functor;

  Construct(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  /** The construct with this functor, or null. */
  public static @Nullable Construct of(Functor functor) {
    if (functor.name.name.length() <= 3) {
      for (Construct construct : ALL) {
        if (construct.functor == functor) {
          return construct;
        }
      }
    }
    return functor == BAR ? OR : null;
  }

  /** The construct that a dereferenced goal is, or null. */
  public static @Nullable Construct of(Term goal) {
    return goal instanceof Compound compound ? of(compound.functor) : null;
  }

  /** Whether the argument at a position is a goal. */
  public boolean holdsGoal(int index) {
    return switch (this) {
      case AND, OR, IF, SOFT_IF, SUPER, LAZY -> true;
      case EXTEND, SWITCH, GUIDE, QUALIFIED -> index == 1;
      case CURRENT, CALLING -> false;
    };
  }
}
