package dev.aevum.stdlib.modules;

import static dev.aevum.runtime.machine.Property.MODULE_FIRST;

import dev.aevum.engine.database.Directory;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads, adds and follows the qualifiers of terms. */
public final class Qualifiers {
  private Qualifiers() {}

  @Builtin(value = "strip_module", properties = MODULE_FIRST)
  public static boolean stripModule(Machine m, Term term, Term module, Term plain) {
    Qualified stripped = Qualified.of(Qualified.USER, term);
    return m.unify(module, stripped.module()) && m.unify(plain, stripped.term());
  }

  @Builtin("current_module")
  public static Solutions currentModule(Machine m, Term module) {
    return Solutions.unifying(module, new ArrayList<>(Modules.of(m).all()));
  }

  /** A meta-argument as its predicate gets it. */
  @Builtin("$qualify")
  public static Term qualify(Term module, Term argument) {
    return argument.has(Qualified.FUNCTOR)
        ? Qualified.of((Atom) module, argument).toTerm()
        : Qualified.FUNCTOR.apply(module, argument);
  }

  /** The modes of a goal's arguments as a list of characters; empty if it takes no goals. */
  @Builtin("$meta_modes")
  public static Term metaModes(Machine m, Term module, Term goal) {
    List<Term> modes = new ArrayList<>();
    for (char mode : Modules.of(m).resolve((Atom) module, Functor.of(goal)).modes().toCharArray()) {
      modes.add(Atom.of(String.valueOf(mode)));
    }
    return Cons.list(modes);
  }

  /** Calls the library's version of a predicate that the program defines too. */
  @Builtin("$in_library")
  public static @Nullable Frame inLibrary(
      Machine m, int depth, Term goal, Context k, Context ck, Time t) {
    Procedure procedure = Program.of(m).library().link(Functor.of(goal));
    if (procedure == null) {
      throw Errors.existence("procedure", Functor.of(goal).indicator());
    }
    return procedure.call(m, depth + 1, Compound.argumentsOf(goal), k, ck, t);
  }

  /** Whether a module has an expansion hook of its own. */
  @Builtin("$has_hook")
  public static boolean hasHook(Machine m, Term module, Term name) {
    Modules modules = Modules.of(m);
    Functor hook = ((Atom) name).functor(2);
    Functor flat = modules.find((Atom) module, hook);
    return (module == Qualified.USER || flat != modules.find(Qualified.USER, hook))
        && new Directory(m, Context.EMPTY).kindOf(flat) != Directory.Kind.UNKNOWN;
  }
}
