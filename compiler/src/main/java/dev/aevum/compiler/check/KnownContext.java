package dev.aevum.compiler.check;

import dev.aevum.compiler.source.Namespace;

/** What the source alone says about the context of a goal. */
sealed interface KnownContext {
  /** What lies below the units that are known. */
  enum Base implements KnownContext {
    EMPTY,
    /** The context in which the clause runs. */
    INHERITED,
    UNKNOWN
  }

  /** A unit on top of a context. */
  record Pushed(Namespace unit, KnownContext below, Base base) implements KnownContext {}

  default KnownContext push(Namespace unit) {
    return new Pushed(unit, this, base());
  }

  default KnownContext pop() {
    return this instanceof Pushed top ? top.below() : Base.UNKNOWN;
  }

  default Base base() {
    return (Base) this;
  }
}
