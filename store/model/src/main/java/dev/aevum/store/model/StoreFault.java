package dev.aevum.store.model;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.util.Locale;

/** What can go wrong in a store: the kinds of {@code error(store_error(Kind), _)}. */
public enum StoreFault {
  /** The database cannot be reached. A later goal tries again. */
  UNAVAILABLE,
  /** Another writer kept its turn for too long. */
  BUSY,
  /** The classes do not fit what is stored. */
  SCHEMA,
  /** The place of a store is not one that can be used. */
  LOCATION,
  /** An insertion could continue several objects. */
  AMBIGUOUS,
  /** The store cannot do this. */
  UNSUPPORTED,
  /** The database refused a statement. */
  REFUSED;

  public PrologError error(String cause) {
    return Errors.of(Compound.of("store_error", Atom.of(name().toLowerCase(Locale.ROOT))), cause);
  }
}
