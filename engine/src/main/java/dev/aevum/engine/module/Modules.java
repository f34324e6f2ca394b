package dev.aevum.engine.module;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the goals and heads that a running program qualifies. A module sees what it defines or
 * imports, then what was asserted into it, then the global predicates, then the library.
 */
public final class Modules {
  private static final Functor IN = Functor.of("in", 2);
  private static final Functor IN_LIBRARY = Functor.of("$in_library", 1);
  private static final MachineLocal<Modules> KEY =
      new MachineLocal<>(Modules.class) {
        @Override
        protected Modules create(Machine m) {
          return new Modules(m, new DeclaredModules(Program.of(m).image()));
        }

        @Override
        protected Modules inherit(Machine heir, Modules ancestors) {
          Modules modules = new Modules(heir, ancestors.table);
          for (Map.Entry<Atom, Map<Functor, Functor>> each : ancestors.asserted.entrySet()) {
            modules.asserted.put(each.getKey(), new LinkedHashMap<>(each.getValue()));
          }
          return modules;
        }
      };

  private final Machine m;
  private final ModuleTable table;
  private final LibraryModes library;

  /** The flat names of the predicates that assertions have added to each module. */
  private final Map<Atom, Map<Functor, Functor>> asserted = new LinkedHashMap<>();

  private Modules(Machine m, ModuleTable table) {
    this.m = m;
    this.table = table;
    library = new LibraryModes(Program.of(m));
  }

  public static Modules of(Machine m) {
    return m.local(KEY);
  }

  /** Gives a machine other modules than those of its program. */
  public static void attach(Machine m, ModuleTable table) {
    m.setLocal(KEY, new Modules(m, table));
  }

  /** The flat goal that a goal of a module stands for. It is no control construct. */
  public Term goal(Atom module, Term goal) {
    Functor functor = Functor.of(goal);
    Binding binding = resolve(module, functor);
    Term[] arguments = Compound.argumentsOf(goal);
    for (int i = 0; i < binding.modes().length(); i++) {
      if (binding.modes().charAt(i) != Binding.DATA) {
        arguments[i] = Qualified.of(module, arguments[i]).toTerm();
      }
    }
    if (functor == IN && binding.modes().isEmpty() && binding.name() == IN.name) {
      boolean annotation =
          arguments[0].deref().isCallable() && arguments[1].deref() instanceof Cons;
      if (annotation
          && !Program.of(m).image().defines(IN)
          && !Program.of(m).engine().isDynamic(m, IN)) {
        arguments[0] = Qualified.FUNCTOR.apply(module, arguments[0]);
      }
    }
    Term flat = binding.name().functor(functor.arity).apply(arguments);
    return binding.library() ? IN_LIBRARY.apply(flat) : flat;
  }

  /** What a name means in a module. An unknown one stands for itself. */
  public Binding resolve(Atom module, Functor functor) {
    Binding own = own(module, functor);
    if (own != null) {
      return own;
    }
    boolean global = Program.of(m).image().defines(functor);
    Binding inherited = table.find(Qualified.USER, functor);
    if ((global || inherited != null)
        && !isDeclared(module)
        && Program.of(m).library().defines(functor)) {
      // The library is one space, so lists:append/3 and its like all name that.
      return new Binding(functor.name, library.of(functor), global);
    }
    return inherited != null
        ? inherited
        : new Binding(functor.name, global ? "" : library.of(functor), false);
  }

  private @Nullable Binding own(Atom module, Functor functor) {
    Binding declared = table.find(module, functor);
    if (declared != null) {
      return declared;
    }
    Map<Functor, Functor> added = asserted.get(module);
    Functor flat = added == null ? null : added.get(functor);
    return flat == null ? null : new Binding(flat.name, "", false);
  }

  private boolean isDeclared(Atom module) {
    return module == Qualified.USER || table.modules().contains(module);
  }

  /** The flat name under which a module's predicate is looked up. */
  public Functor find(Atom module, Functor functor) {
    return resolve(module, functor).name().functor(functor.arity);
  }

  /**
   * The flat name under which clauses are added. What the module does not see as its own is new.
   */
  public Functor define(Atom module, Functor functor) {
    if (module == Qualified.USER
        || own(module, functor) != null
        || IsoBuiltins.contains(functor)
        // The compiled calls of a declared module already go to the global predicate.
        || isDeclared(module) && Program.of(m).image().defines(functor)) {
      return find(module, functor);
    }
    Functor flat = Qualified.privateName(module, functor);
    asserted.putIfAbsent(module, new LinkedHashMap<>());
    asserted.get(module).put(functor, flat);
    return flat;
  }

  /** The names that a module defines or imports, or was given by assertion. */
  public Set<Functor> names(Atom module) {
    Set<Functor> names = new LinkedHashSet<>(table.names(module));
    names.addAll(asserted.getOrDefault(module, Map.of()).keySet());
    return names;
  }

  /** Every module: {@code user}, the declared ones, and those that assertions have made. */
  public Set<Atom> all() {
    Set<Atom> all = new LinkedHashSet<>(List.of(Qualified.USER));
    all.addAll(table.modules());
    all.addAll(asserted.keySet());
    return all;
  }

  /** Whether a flat name is that of a private predicate. */
  public static boolean isPrivate(Machine m, Functor flat) {
    int colon = flat.name.name.indexOf(':');
    return colon > 0 && of(m).all().contains(Atom.of(flat.name.name.substring(0, colon)));
  }
}
