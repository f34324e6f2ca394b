package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.FactList;
import dev.aevum.runtime.index.KeyHash;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes the format that the constructors in {@code dev.aevum.runtime.index} read and describe. */
final class RelationWriter {
  private ByteBuffer out = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  /**
   * Writes facts as a relation.
   *
   * @param arguments the positions of the arguments that become columns
   * @param cell gives the ground term to store for an argument
   */
  void relation(List<Integer> arguments, boolean dated, FactList facts, UnaryOperator<Term> cell) {
    int size = facts.size();
    room((arguments.size() + 2) * (size + 16) * Integer.BYTES);
    number(size);
    number(arguments.size());
    for (int argument : arguments) {
      number(argument);
      column(size, row -> cell.apply(facts.cell(row, argument)));
    }
    boolean periods =
        dated
            && IntStream.range(0, size)
                .anyMatch(
                    row ->
                        facts.start(row) != Timeline.BEGINNING || facts.end(row) != Timeline.INF);
    room(1).put((byte) (periods ? 1 : 0));
    if (periods) {
      longs(size, facts::start);
      longs(size, facts::end);
    }
  }

  private void column(int size, IntFunction<Term> terms) {
    if (IntStream.range(0, size).allMatch(row -> terms.apply(row) instanceof Int)) {
      longs(size, row -> ((Int) terms.apply(row)).value);
      number(0);
      return;
    }
    Map<Object, Integer> codes = new HashMap<>();
    List<Term> distinct = new ArrayList<>();
    int[] cells = new int[size];
    for (int row = 0; row < size; row++) {
      Term term = terms.apply(row);
      Integer known =
          codes.putIfAbsent(term instanceof Compound ? new Variant(term) : term, distinct.size());
      cells[row] = known == null ? distinct.size() : known;
      if (known == null) {
        distinct.add(term);
      }
    }
    longs(size, row -> cells[row]);
    number(distinct.size());
    dictionary(distinct);
  }

  private void dictionary(List<Term> terms) {
    int largest = terms.stream().mapToInt(RelationWriter::compoundSize).max().orElse(0);
    number(largest);
    terms.forEach(term -> number(KeyHash.of(term)));
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    number(0);
    for (Term term : terms) {
      TermEncoder alone = new TermEncoder();
      alone.term(term);
      encoded.writeBytes(alone.toBytes());
      number(encoded.size());
    }
    room(encoded.size()).put(encoded.toByteArray());
    if (largest > 0) {
      functors(terms);
    }
  }

  private void functors(List<Term> terms) {
    Map<Functor, Integer> numbers = new LinkedHashMap<>();
    for (Term term : terms) {
      number(
          term instanceof Compound compound
              ? numbers.computeIfAbsent(compound.functor, unused -> numbers.size())
              : -1);
    }
    TermEncoder names = new TermEncoder();
    names.number(numbers.size());
    for (Functor functor : numbers.keySet()) {
      names.text(functor.name.name);
      names.number(functor.arity);
    }
    byte[] block = names.toBytes();
    number(block.length);
    room(block.length).put(block);
  }

  private static int compoundSize(Term term) {
    int size = 0;
    if (term instanceof Compound) {
      for (Subterms walk = new Subterms(term); walk.next() != null; ) {
        size++;
      }
    }
    return size;
  }

  private void longs(int size, IntToLongFunction values) {
    boolean narrow = true;
    for (int row = 0; row < size && narrow; row++) {
      long value = values.applyAsLong(row);
      narrow = value == Timeline.INF || (value >= Integer.MIN_VALUE && value < Integer.MAX_VALUE);
    }
    room(1).put((byte) (narrow ? Integer.BYTES : Long.BYTES));
    for (int row = 0; row < size; row++) {
      long value = values.applyAsLong(row);
      if (narrow) {
        number((int) Math.min(value, Integer.MAX_VALUE));
      } else {
        room(Long.BYTES).putLong(value);
      }
    }
  }

  void number(int value) {
    room(Integer.BYTES).putInt(value);
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      int capacity = Math.max(out.capacity() + out.capacity() / 2, out.position() + bytes);
      out = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(out.flip());
    }
    return out;
  }

  byte[] toBytes() {
    return Arrays.copyOf(out.array(), out.position());
  }
}
