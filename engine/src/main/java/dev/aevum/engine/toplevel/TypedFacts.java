package dev.aevum.engine.toplevel;

import dev.aevum.engine.database.InputFacts;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** Adds facts to a session's inputs as a person writes them, with or without th or at. */
public final class TypedFacts {
  private final InputFacts inputs;

  public TypedFacts(EngineSession session) {
    inputs = new InputFacts(session.machine());
  }

  /** A fact without its annotation. */
  public static Term undated(Term fact) {
    return InputFacts.undated(fact);
  }

  /** The predicates that are declared as inputs. */
  public List<Functor> declared() {
    return inputs.declared();
  }

  public boolean accepts(Term fact) {
    return inputs.accepts(fact);
  }

  public void add(Term fact) {
    inputs.addAsWritten(fact);
  }
}
