package dev.aevum.runtime.term;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads what a {@link TermEncoder} wrote, in the same order. */
public final class TermDecoder {
  private final byte[] bytes;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<Var> variables = new ArrayList<>();
  private int position;

  public TermDecoder(byte[] bytes) {
    this.bytes = bytes;
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  /** Reads a term. Its variables are detached, and stamped 0, 1, ... by first occurrence. */
  public Term term() {
    variables.clear();
    Term root = outermost();
    if (!(root instanceof Compound first)) {
      return root;
    }
    Compound[] open = {first};
    int[] filled = {0};
    for (int top = 0; top >= 0; ) {
      Term argument = outermost();
      open[top].store(filled[top]++, argument);
      if (filled[top] == open[top].functor.arity) {
        // Only sources are encoded, so these are the integers that were read.
        UnquotedDate.markIfWritten(open[top--]);
      }
      if (argument instanceof Compound inner) {
        if (++top == open.length) {
          open = Arrays.copyOf(open, 2 * top);
          filled = Arrays.copyOf(filled, 2 * top);
        }
        open[top] = inner;
        filled[top] = 0;
      }
    }
    return root;
  }

  /** Reads a leaf, or a compound whose arguments are still to be filled in. */
  private Term outermost() {
    return switch (bytes[position++]) {
      case TermEncoder.VARIABLE -> variable((int) number());
      case TermEncoder.ATOM -> atom();
      case TermEncoder.INTEGER -> Int.of(number());
      case TermEncoder.RATIONAL -> Numeric.of(new BigInteger(block()), new BigInteger(block()));
      case TermEncoder.FLOAT -> new Real(Double.longBitsToDouble(number()));
      default -> {
        Functor functor = atom().functor((int) number());
        yield functor.apply(new Term[functor.arity]);
      }
    };
  }

  private Var variable(int index) {
    if (index == variables.size()) {
      variables.add(new Var(index));
    }
    return variables.get(index);
  }

  private Atom atom() {
    int index = (int) number();
    if (index == atoms.size()) {
      atoms.add(Atom.of(text()));
    }
    return atoms.get(index);
  }

  public String text() {
    return new String(block(), StandardCharsets.UTF_8);
  }

  public byte[] block() {
    int length = (int) number();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return (value >>> 1) ^ -(value & 1);
      }
    }
  }
}
