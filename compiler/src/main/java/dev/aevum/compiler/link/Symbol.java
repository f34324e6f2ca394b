package dev.aevum.compiler.link;

import dev.aevum.runtime.term.Functor;
import java.util.Set;

/** A predicate of a library. */
public record Symbol(Functor functor, Routine routine, Set<MachineRegister> reads, String meta)
    implements Callee {}
