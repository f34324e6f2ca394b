package dev.aevum.engine.toplevel;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.database.Directory;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import java.util.List;

/** What a session's goals can call in the empty context. */
public final class KnownPredicates {
  private final Machine m;

  public KnownPredicates(EngineSession session) {
    m = session.machine();
  }

  /** Whether the program or the library has a predicate. */
  public boolean has(Functor predicate) {
    return new Directory(m, Context.EMPTY).kindOf(predicate) != Directory.Kind.UNKNOWN;
  }

  /** Whether the program's sources define a predicate, or its goals have. */
  public boolean isOwn(Functor predicate) {
    return Program.of(m).image().defines(predicate) || Database.isDefined(m, predicate);
  }

  /** The predicates, and then the descriptors of the units. */
  public List<Functor> withUnits(boolean withLibrary) {
    List<Functor> functors = new Directory(m, Context.EMPTY).predicates(withLibrary);
    for (Unit unit : Program.of(m).units().all()) {
      functors.add(unit.descriptor);
    }
    return functors;
  }
}
