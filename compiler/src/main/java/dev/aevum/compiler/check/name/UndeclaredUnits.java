package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Var;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of descriptors that name no unit, which the search of a context silently skips. */
public final class UndeclaredUnits {
  private UndeclaredUnits() {}

  public static void check(
      SourceProgram program, Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    List<Functor> declared = program.units().stream().map(Namespace::name).toList();
    Set<Atom> names = declared.stream().map(unit -> unit.name).collect(Collectors.toSet());
    Suggestions suggestions = new Suggestions();
    for (Uses.UnitUse use : uses.units) {
      Written descriptor = use.descriptor();
      if (descriptor.term().isCallable()) {
        Functor unit = Functor.of(descriptor.term());
        if (use.anyArity() ? !names.contains(unit.name) : vocabulary.unit(unit) == null) {
          diagnostics.warning(
              Warning.UNKNOWN_UNIT,
              descriptor.position(),
              "the unit " + Wording.indicator(unit) + " is not declared",
              suggestions.hint(unit, () -> Suggestions.didYouMean(unit, declared)));
        }
      } else if (!(descriptor.term() instanceof Var)) {
        diagnostics.warning(
            Warning.UNKNOWN_UNIT,
            descriptor.position(),
            descriptor.text() + " is not a unit",
            null);
      }
    }
  }
}
