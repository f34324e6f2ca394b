package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A clause. Grammar rules are already translated, and the body of a fact is {@code true}.
 *
 * @param head without its annotation
 * @param unitArguments the clause's variables that are named as arguments of its unit, by position
 */
public record Clause(
    Term head,
    @Nullable Dating dating,
    Term body,
    Map<Integer, Var> unitArguments,
    Notation notation,
    Scope scope,
    Position position)
    implements Definition {
  /** What was in force where a clause was read. */
  public record Scope(Namespace namespace, boolean exactDecimals) {}

  /** This clause as if it had been read in another namespace. */
  public Clause within(Namespace namespace) {
    return new Clause(
        head,
        dating,
        body,
        unitArguments,
        notation,
        new Scope(namespace, scope.exactDecimals()),
        position);
  }

  /** Whether this is a fact without variables, in its annotation too. */
  public boolean isGroundFact() {
    return body == Atom.TRUE
        && Subterms.isGround(head)
        && (dating == null || Subterms.isGround(dating.when()));
  }
}
