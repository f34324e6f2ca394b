package dev.aevum.store.goal;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a program with their methods, which its image declares as {@code method(Class,
 * Name, Arity)}.
 */
public final class ClassTable {
  private static final MachineLocal<ClassTable> LOCAL =
      new MachineLocal<>(ClassTable.class) {
        @Override
        protected ClassTable create(Machine m) {
          return new ClassTable(
              StoreSession.of(m).schema(), Program.of(m).image().declarations("method"));
        }

        @Override
        protected ClassTable inherit(Machine heir, ClassTable ancestors) {
          return ancestors;
        }
      };

  private final Map<String, StoredClass> classes = new LinkedHashMap<>();
  private final Map<String, List<Functor>> methods = new HashMap<>();

  public ClassTable(Schema schema, List<Term> declaredMethods) {
    for (StoredClass each : schema.classes()) {
      classes.put(each.name, each);
    }
    for (Term declaration : declaredMethods) {
      Compound fields = (Compound) declaration;
      String owner = ((Atom) fields.arg(0)).name;
      methods.putIfAbsent(owner, new ArrayList<>());
      methods.get(owner).add(((Atom) fields.arg(1)).functor((int) ((Int) fields.arg(2)).value));
    }
  }

  public static ClassTable of(Machine m) {
    return m.local(LOCAL);
  }

  /** The class that a dereferenced goal is named after, or null. */
  public @Nullable StoredClass find(Term goal) {
    return goal.isCallable() ? classes.get(Functor.of(goal).name.name) : null;
  }

  /** The class that a dereferenced goal is named after, or an error. */
  public StoredClass require(Term goal) {
    StoredClass found = find(goal);
    if (found != null) {
      return found;
    }
    if (goal instanceof Var) {
      throw Errors.instantiation();
    }
    if (!goal.isCallable()) {
      throw Misuse.type("class_goal", goal, "expected a goal on a class");
    }
    Atom name = Functor.of(goal).name;
    throw Misuse.unknown("class", name, "there is no class " + name.name, names());
  }

  List<String> names() {
    return new ArrayList<>(classes.keySet());
  }

  /** The methods of a class, inherited ones included. */
  List<Functor> methods(StoredClass of) {
    List<Functor> all = new ArrayList<>();
    for (StoredClass each : of.lineage) {
      all.addAll(methods.getOrDefault(each.name, List.of()));
    }
    return all;
  }
}
