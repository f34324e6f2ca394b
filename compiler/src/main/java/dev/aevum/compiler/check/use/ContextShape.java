package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Namespace;
import java.util.ArrayList;
import java.util.List;

/** What the source alone says about the context of a goal. */
public sealed interface ContextShape {
  /** What lies below the units that are known. */
  enum Base implements ContextShape {
    EMPTY,
    /** The context in which the clause runs. */
    INHERITED,
    /** The context in which the search for the clause began. */
    CALLING,
    UNKNOWN
  }

  /** A unit on top of a context. */
  record Pushed(Namespace unit, ContextShape below, Base base) implements ContextShape {}

  default ContextShape push(Namespace unit) {
    return new Pushed(unit, this, base());
  }

  default ContextShape pop() {
    return this instanceof Pushed top ? top.below() : Base.UNKNOWN;
  }

  /** The units that are known, from the top. */
  default List<Namespace> units() {
    List<Namespace> units = new ArrayList<>();
    for (ContextShape rest = this; rest instanceof Pushed top; rest = top.below()) {
      units.add(top.unit());
    }
    return units;
  }

  default Base base() {
    return (Base) this;
  }
}
