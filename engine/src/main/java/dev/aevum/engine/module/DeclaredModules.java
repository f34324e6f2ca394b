package dev.aevum.engine.module;

import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The modules of a compiled program. Its image declares {@code module(Name)}, and {@code
 * visible(Module, Name, Arity, FlatName, Modes, IsLibrary)}.
 */
final class DeclaredModules implements ModuleTable {
  private final Map<Atom, Map<Functor, Binding>> bindings = new HashMap<>();
  private final Set<Atom> modules = new LinkedHashSet<>();

  DeclaredModules(Image image) {
    for (Term declaration : image.declarations("module")) {
      modules.add((Atom) ((Compound) declaration).arg(0));
    }
    for (Term declaration : image.declarations("visible")) {
      Compound fields = (Compound) declaration;
      Atom module = (Atom) fields.arg(0);
      Functor functor = ((Atom) fields.arg(1)).functor((int) ((Int) fields.arg(2)).value);
      String modes = ((Atom) fields.arg(4)).name;
      bindings.putIfAbsent(module, new LinkedHashMap<>());
      bindings
          .get(module)
          .put(functor, new Binding((Atom) fields.arg(3), modes, fields.arg(5) == Atom.TRUE));
    }
  }

  @Override
  public @Nullable Binding find(Atom module, Functor functor) {
    Map<Functor, Binding> visible = bindings.get(module);
    return visible == null ? null : visible.get(functor);
  }

  @Override
  public Collection<Functor> names(Atom module) {
    return bindings.getOrDefault(module, Map.of()).keySet();
  }

  @Override
  public Collection<Atom> modules() {
    return modules;
  }
}
