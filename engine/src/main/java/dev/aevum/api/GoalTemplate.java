package dev.aevum.api;

import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal with numbered, named places for values. Immutable. */
final class GoalTemplate {
  private static final int GROUND = -1;
  private static final int NESTED = -2;

  /** The name and type of each place. Those of a plain goal are all outputs. */
  final List<Parameter> places;

  /** The entry's name, or null for a plain goal. */
  final @Nullable String entry;

  final Functor functor;
  private final Term[] arguments;
  private final IdentityHashMap<Var, Integer> numbers = new IdentityHashMap<>();

  /** For each argument: its place, or what else it is. */
  private final int[] kinds;

  private final String[] names;

  /** Whether the goal names {@code setarg/3} or its kin. */
  private final boolean overwrites;

  /** Which places answers show, for the set of bound ones that was last asked for. */
  private volatile @Nullable Shown shown;

  /** The places that the answers of a query hold. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
  record Shown(int[] places, List<String> names, boolean[] bound) {}

  private GoalTemplate(
      Term goal, Collection<Var> variables, List<Parameter> places, @Nullable String entry) {
    this.places = places;
    this.entry = entry;
    functor = Functor.of(goal);
    arguments = Compound.argumentsOf(goal);
    overwrites = namesOverwriting(goal);
    names = new String[places.size()];
    for (Var variable : variables) {
      names[numbers.size()] = places.get(numbers.size()).name();
      numbers.put(variable, numbers.size());
    }
    kinds = new int[arguments.length];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = numbers.getOrDefault(arguments[i], arguments[i].isAtomic() ? GROUND : NESTED);
    }
  }

  private static boolean namesOverwriting(Term goal) {
    Subterms walk = new Subterms(goal);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next.isCallable()
          && LibraryProperties.anyNamed(Functor.of(next).name, Property.OVERWRITES)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a run may change compounds in place, and so needs its own copies of them. */
  boolean mayOverwrite(Machine m) {
    return overwrites || Program.of(m).overwrites();
  }

  static GoalTemplate of(TypedGoal goal) {
    List<Parameter> places = new ArrayList<>();
    for (String name : goal.variables().keySet()) {
      places.add(new Parameter(name, false, Type.TERM));
    }
    Term term = goal.term().isCallable() ? goal.term() : Compound.of("call", goal.term());
    return new GoalTemplate(term, goal.variables().values(), places, null);
  }

  static GoalTemplate of(String name, Functor entry, List<Parameter> parameters) {
    Var[] variables = new Var[entry.arity];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = new Var(i);
    }
    Term goal = entry.apply(Arrays.copyOf(variables, variables.length, Term[].class));
    return new GoalTemplate(goal, Arrays.asList(variables), parameters, name);
  }

  /** The place that a caller may bind under a name. */
  int place(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name) && (entry == null || places.get(i).isInput())) {
        return i;
      }
    }
    List<String> known = new ArrayList<>();
    for (Parameter place : places) {
      if (entry == null || place.isInput()) {
        known.add(place.name());
      }
    }
    throw new IllegalArgumentException(
        (entry == null ? "the goal has no variable " : entry + " has no input named ")
            + name
            + (known.isEmpty() ? "" : "; it has " + String.join(", ", known)));
  }

  /** What answers show when these places are bound. An entry's inputs all must be. */
  Shown shown(@Nullable Term[] values) {
    Shown known = shown;
    for (int i = 0; known != null && i < values.length; i++) {
      known = known.bound[i] == (values[i] != null) ? known : null;
    }
    if (known == null) {
      known = workOutShown(values);
      shown = known;
    }
    return known;
  }

  private Shown workOutShown(@Nullable Term[] values) {
    boolean[] bound = new boolean[values.length];
    int[] open = new int[values.length];
    List<String> shownNames = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      bound[i] = values[i] != null;
      if (!bound[i] && places.get(i).isInput()) {
        throw new IllegalArgumentException(entry + " needs the input " + names[i]);
      }
      if (!bound[i] && (entry != null || !names[i].startsWith("_"))) {
        open[shownNames.size()] = i;
        shownNames.add(names[i]);
      }
    }
    return new Shown(Arrays.copyOf(open, shownNames.size()), List.copyOf(shownNames), bound);
  }

  /** The goal's arguments for one run, with these terms in its places. */
  Term[] arguments(Machine m, Term[] filled) {
    Term[] instance = new Term[arguments.length];
    Copier copier = null;
    for (int i = 0; i < instance.length; i++) {
      if (kinds[i] == NESTED) {
        copier = copier == null ? filling(m, filled) : copier;
        instance[i] = copier.copy(arguments[i]);
      } else {
        instance[i] = kinds[i] == GROUND ? arguments[i] : filled[kinds[i]];
      }
    }
    return instance;
  }

  private Copier filling(Machine m, Term[] filled) {
    return new Copier(m) {
      @Override
      protected Term replace(Var variable) {
        Integer place = numbers.get(variable);
        return place == null ? m.newVar() : filled[place];
      }

      @Override
      protected boolean sharesGround() {
        return !mayOverwrite(m);
      }
    };
  }
}
