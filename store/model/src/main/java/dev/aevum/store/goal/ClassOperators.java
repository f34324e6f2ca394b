package dev.aevum.store.goal;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.store.model.StoredClass;
import org.jspecify.annotations.Nullable;

/** The goals that the operators of classes build. */
public final class ClassOperators {
  public static final Functor INSERT = Functor.of("+", 1);
  public static final Functor DELETE = Functor.of("-", 1);
  public static final Functor CHANGE = Functor.of("#", 2);
  public static final Functor DATED = Functor.of("@", 2);

  private ClassOperators() {}

  public static boolean isUpdate(Term goal) {
    return goal.has(INSERT) || goal.has(DELETE) || goal.has(CHANGE);
  }

  /** The period {@code [A, Z]} for a dereferenced {@code [A; Z]}; else null. */
  public static @Nullable Term sometime(Term when) {
    return when instanceof Cons list
            && list.arg(1) == Atom.NIL
            && list.arg(0) instanceof Compound ends
            && ends.functor == Functor.SEMICOLON
        ? Cons.list(ends.arg(0), ends.arg(1))
        : null;
  }

  /** Checks an update as far as it is bound, and gives its class. */
  public static StoredClass check(ClassTable table, Compound update, boolean dated) {
    GoalReader reader = new GoalReader(table, true);
    try {
      GoalReader.Use use = update.has(INSERT) ? GoalReader.Use.INSERTION : GoalReader.Use.QUERY;
      StoredClass of = reader.read(update.arg(0), use).of;
      if (update.has(CHANGE)) {
        reader.changes(update);
      }
      if (dated && !of.temporal) {
        throw Misuse.domain(
            "temporal_class",
            Atom.of(of.name),
            "class " + of + " is not temporal, so an update of it takes no @");
      }
      return of;
    } catch (Misuse fault) {
      throw fault.at(update, 0);
    }
  }

  /** Refuses {@code (Update, Goal) @ Time}, which would not date the update as it seems to. */
  public static void checkQuery(Term goal) {
    for (Term rest = goal; rest.has(Functor.COMMA); rest = ((Compound) rest).arg(1)) {
      for (int i = 0; i < 2; i++) {
        Term part = ((Compound) rest).arg(i);
        if (isUpdate(part)) {
          throw Misuse.domain("query", part, "each update needs its own @").at((Compound) rest, i);
        }
      }
    }
  }
}
