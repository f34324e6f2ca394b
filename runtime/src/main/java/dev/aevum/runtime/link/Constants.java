package dev.aevum.runtime.link;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermDecoder;
import java.nio.charset.StandardCharsets;

/** Reads the constants of a generated class, which it carries as strings of bytes. */
public final class Constants {
  private Constants() {}

  public static Term[] decode(String[] chunks) {
    TermDecoder in = new TermDecoder(String.join("", chunks).getBytes(StandardCharsets.ISO_8859_1));
    Term[] constants = new Term[(int) in.number()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = in.term();
    }
    return constants;
  }

  /** The functor that {@code Name/Arity} stands for. */
  public static Functor functor(Term indicator) {
    Compound parts = (Compound) indicator;
    return ((Atom) parts.arg(0)).functor((int) ((Int) parts.arg(1)).value);
  }
}
