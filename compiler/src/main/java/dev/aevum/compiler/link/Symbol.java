package dev.aevum.compiler.link;

import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import java.util.Set;

/** A predicate of a library. */
public record Symbol(
    Functor functor,
    Routine routine,
    Set<MachineRegister> reads,
    String meta,
    Set<Property> properties)
    implements Callee {
  public boolean has(Property property) {
    return properties.contains(property);
  }

  /** The same predicate with the properties that its source declares. */
  public Symbol with(Set<Property> declared) {
    return new Symbol(functor, routine, reads, meta, declared);
  }
}
