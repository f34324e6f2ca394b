package dev.aevum.store.goal;

import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.model.StoredClass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A positional or named goal on a class, taken apart. */
public final class ClassGoal {
  /** What is said of one attribute: a variable, a value in its stored form, or a nested goal. */
  public record Field(int index, Term value, @Nullable ClassGoal nested) {}

  public final StoredClass of;
  public final List<Field> fields = new ArrayList<>();

  /** The arguments of {@code oid/1}. */
  public final List<Term> oids = new ArrayList<>();

  public final List<Term> methods = new ArrayList<>();

  ClassGoal(StoredClass of) {
    this.of = of;
  }

  /** Whether some value is given, so that the store can narrow the search. */
  public boolean isSelective() {
    for (Field field : fields) {
      if (field.nested == null && !(field.value instanceof Var)) {
        return true;
      }
    }
    return !oids.isEmpty() && !(oids.get(0) instanceof Var);
  }

  /** Whether this goal or one inside it calls a method. */
  public boolean callsMethods() {
    for (Field field : fields) {
      if (field.nested != null && field.nested.callsMethods()) {
        return true;
      }
    }
    return !methods.isEmpty();
  }
}
