package dev.aevum.engine.database;

import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The predicates that a program declares, in one scope for the global ones and one for each unit. A
 * machine that is made from another shares its scopes, and copies them at its first change.
 */
final class Scopes {
  /** Only the dynamic predicates ever change. */
  record Scope(
      Map<Functor, DynamicPredicate> dynamic,
      Set<Functor> compiled,
      Map<Functor, DynamicPredicate> readable) {}

  /** The predicates that any unit defines. */
  final Set<Functor> inUnits;

  /** The compiled predicates that are made of facts alone. */
  final Set<Functor> pure;

  /** The annotations whose names the compiled program gives to predicates. */
  final Set<Annotation> ordinary;

  /** The global scope, and then one for each unit. */
  private List<Scope> all;

  private boolean borrowed;
  private @Nullable Map<Functor, Long> needingPoints;

  Scopes(Program program) {
    inUnits = new HashSet<>();
    pure = new HashSet<>();
    ordinary = new HashSet<>();
    all = new ArrayList<>();
    while (all.size() <= program.units().all().size()) {
      all.add(new Scope(new HashMap<>(), new HashSet<>(), new HashMap<>()));
    }
    Image image = program.image();
    for (Term declaration : image.declarations("dynamic")) {
      Compound fields = (Compound) declaration;
      declaring(fields).dynamic.put(functorIn(fields), unread(fields));
    }
    for (Term declaration : image.declarations("keeps_duplicates")) {
      Compound fields = (Compound) declaration;
      Objects.requireNonNull(declaring(fields).dynamic.get(functorIn(fields))).keepsDuplicates =
          true;
    }
    for (Term declaration : image.declarations("readable")) {
      Compound fields = (Compound) declaration;
      declaring(fields).readable.put(functorIn(fields), unread(fields));
    }
    for (Term declaration : image.declarations("static")) {
      declaring((Compound) declaration).compiled.add(functorIn((Compound) declaration));
    }
    for (Term declaration : image.declarations("facts_only")) {
      pure.add(functorIn((Compound) declaration));
    }
    for (Annotation annotation : Annotation.values()) {
      if (image.defines(annotation.functor)) {
        ordinary.add(annotation);
      }
    }
  }

  Scopes(Scopes ancestors) {
    inUnits = ancestors.inUnits;
    pure = ancestors.pure;
    ordinary = ancestors.ordinary;
    all = ancestors.all;
    borrowed = true;
  }

  private static DynamicPredicate unread(Compound declaration) {
    DynamicPredicate predicate = new DynamicPredicate(functorIn(declaration));
    predicate.unread = declaration.arg(3) == Atom.NIL ? null : ((Atom) declaration.arg(3)).name;
    return predicate;
  }

  private static Functor functorIn(Compound declaration) {
    return ((Atom) declaration.arg(1)).functor((int) ((Int) declaration.arg(2)).value);
  }

  private Scope declaring(Compound declaration) {
    int unit = (int) ((Int) declaration.arg(0)).value;
    if (unit != Unit.GLOBAL) {
      inUnits.add(functorIn(declaration));
    }
    return of(unit);
  }

  /** See {@link Purity.Oracle#argumentsNeedingPoints}. Few queries ask, so it is read late. */
  long argumentsNeedingPoints(Program program, Functor functor) {
    if (needingPoints == null) {
      needingPoints = new HashMap<>();
      for (Term declaration : program.image().declarations("needs_points")) {
        Compound fields = (Compound) declaration;
        needingPoints.put(functorIn(fields), ((Int) fields.arg(0)).value);
      }
    }
    return needingPoints.getOrDefault(functor, 0L);
  }

  List<Scope> all() {
    return all;
  }

  Scope of(int unit) {
    return all.get(unit - Unit.GLOBAL);
  }

  Scope global() {
    return of(Unit.GLOBAL);
  }

  /** The dynamic predicates of a unit, for changing. No unit gains one that it did not declare. */
  Map<Functor, DynamicPredicate> own(int unit) {
    if (borrowed) {
      borrowed = false;
      all = new ArrayList<>(all);
      for (int i = 0; i < all.size(); i++) {
        Scope scope = all.get(i);
        if (i == 0 || !scope.dynamic.isEmpty()) {
          all.set(i, new Scope(new HashMap<>(scope.dynamic), scope.compiled, scope.readable));
        }
      }
    }
    return of(unit).dynamic;
  }
}
