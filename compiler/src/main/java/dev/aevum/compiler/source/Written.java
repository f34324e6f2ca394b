package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.engine.slip.Phrase;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A dereferenced term with the place where it was written. A term that nobody wrote has the place
 * of the nearest one around it.
 */
public record Written(Term term, Position position, Notation notation) implements Phrase {
  public static Written head(Clause clause) {
    return whole(clause, clause.head());
  }

  public static Written body(Clause clause) {
    return whole(clause, clause.body()).part(clause.body(), clause.notation().offsetOfBody());
  }

  /** The time in the annotation of a clause's head. */
  public static Written time(Clause clause, Dating dating) {
    return whole(clause, dating.when()).part(dating.when(), clause.notation().offsetOfDating());
  }

  private static Written whole(Clause clause, Term term) {
    return new Written(term, clause.position(), clause.notation());
  }

  @Override
  public String source() {
    return position.file().text();
  }

  @Override
  public int offset() {
    return position.offset();
  }

  @Override
  public Written arg(int index) {
    Compound parent = (Compound) term;
    return part(parent.arg(index), notation.offsetOfArgument(parent, index));
  }

  private Written part(Term part, int offset) {
    Position place = offset < 0 ? position : new Position(position.file(), offset);
    return new Written(part.deref(), place, notation);
  }

  public boolean has(Functor functor) {
    return term.has(functor);
  }

  /** Whether this is a compound that was written as {@code name(Arguments)}. */
  public boolean isFunctional() {
    return term instanceof Compound compound && notation.isFunctional(compound);
  }

  /** Whether this is a proper list. */
  public boolean isList() {
    return Cons.end(term) == Atom.NIL;
  }

  /** The elements of this list, as far as its cells go. */
  public List<Written> elements() {
    List<Written> elements = new ArrayList<>();
    for (Written rest = this; rest.term instanceof Cons; rest = rest.arg(1)) {
      elements.add(rest.arg(0));
    }
    return elements;
  }

  /** The items of a declaration, which may be one item, a list, or items joined by commas. */
  public List<Written> items() {
    List<Written> items = new ArrayList<>();
    Written rest = this;
    for (; rest.has(Functor.COMMA) || rest.has(Functor.LIST); rest = rest.arg(1)) {
      items.addAll(rest.arg(0).items());
    }
    if (rest.term != Atom.NIL) {
      items.add(rest);
    }
    return items;
  }

  /** The term as a message quotes it: short, and with its variables under their own names. */
  public String text() {
    return Wording.term(term, notation.variables());
  }

  /** The goals of this conjunction, however it is bracketed; or this goal alone. */
  public List<Written> conjuncts() {
    List<Written> goals = new ArrayList<>();
    Written rest = this;
    for (; rest.has(Functor.COMMA); rest = rest.arg(1)) {
      goals.addAll(rest.arg(0).conjuncts());
    }
    goals.add(rest);
    return goals;
  }
}
