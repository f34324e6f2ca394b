package dev.aevum.runtime.term;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Writes terms and whole numbers as compact bytes, which {@link TermDecoder} reads in order. */
public final class TermEncoder {
  static final int VARIABLE = 0;
  static final int ATOM = 1;
  static final int INTEGER = 2;
  static final int RATIONAL = 3;
  static final int FLOAT = 4;
  static final int COMPOUND = 5;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Map<Atom, Integer> atoms = new HashMap<>();

  /** Writes an acyclic term. Its variables are its own: no other written term shares them. */
  public void term(Term root) {
    Map<Var, Integer> variables = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.pop().deref();
      if (term instanceof Var variable) {
        bytes.write(VARIABLE);
        variables.putIfAbsent(variable, variables.size());
        number(variables.get(variable));
      } else if (term instanceof Compound compound) {
        bytes.write(COMPOUND);
        atom(compound.functor.name);
        number(compound.functor.arity);
        for (int i = compound.functor.arity - 1; i >= 0; i--) {
          pending.push(compound.stored(i));
        }
      } else {
        constant(term);
      }
    }
  }

  private void constant(Term term) {
    if (term instanceof Atom atom) {
      bytes.write(ATOM);
      atom(atom);
    } else if (term instanceof Int integer) {
      bytes.write(INTEGER);
      number(integer.value);
    } else if (term instanceof Real real) {
      bytes.write(FLOAT);
      number(Double.doubleToLongBits(real.value));
    } else if (term instanceof Numeric rational) {
      bytes.write(RATIONAL);
      block(rational.numerator().toByteArray());
      block(rational.denominator().toByteArray());
    } else {
      throw new IllegalArgumentException("a run-time object has no encoding: " + term);
    }
  }

  private void atom(Atom atom) {
    int next = atoms.size();
    Integer known = atoms.putIfAbsent(atom, next);
    number(known == null ? next : known);
    if (known == null) {
      text(atom.name);
    }
  }

  public void text(String text) {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  public void block(byte[] block) {
    number(block.length);
    bytes.writeBytes(block);
  }

  /** Writes a number in as few bytes as its magnitude needs. */
  public void number(long value) {
    long rest = (value << 1) ^ (value >> 63);
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) (rest & 0x7F) | 0x80);
    }
    bytes.write((int) rest);
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
