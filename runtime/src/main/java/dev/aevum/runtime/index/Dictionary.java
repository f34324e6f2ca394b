package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermDecoder;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The distinct terms of a column, each decoded when it is first needed. */
final class Dictionary implements Shared {
  /** The number of subterms in the largest compound; 0 if there is no compound. */
  final int largest;

  private final int[] hashes;
  private final int[] offsets;
  private final byte[] encoded;
  private final int[] functorNumbers;
  private final Functor[] functors;
  private final @Nullable Term[] decoded;

  /**
   * Reads the size of the largest compound, the hashes, the offsets of the encoded terms and those
   * terms; then, if there are compounds, the number of each term's functor (-1 for none), and the
   * functors as one encoded block.
   */
  Dictionary(TableInput in, int size) {
    largest = in.getInt();
    hashes = in.ints(size);
    offsets = in.ints(size + 1);
    encoded = in.bytes(offsets[size]);
    functorNumbers = in.ints(largest == 0 ? 0 : size);
    functors = largest == 0 ? new Functor[0] : readFunctors(in);
    decoded = new Term[size];
  }

  private static Functor[] readFunctors(TableInput in) {
    TermDecoder names = new TermDecoder(in.bytes(in.getInt()));
    Functor[] functors = new Functor[(int) names.number()];
    for (int i = 0; i < functors.length; i++) {
      functors[i] = Functor.of(names.text(), (int) names.number());
    }
    return functors;
  }

  Term term(int code) {
    Term term = decoded[code];
    return term != null ? term : decode(code);
  }

  /** Threads may race to decode a term. The fence lets the others see only a finished one. */
  private Term decode(int code) {
    Term term =
        new TermDecoder(Arrays.copyOfRange(encoded, offsets[code], offsets[code + 1])).term();
    VarHandle.releaseFence();
    decoded[code] = term;
    return term;
  }

  int size() {
    return hashes.length;
  }

  int hash(int code) {
    return hashes[code];
  }

  /** The functor of a term, or null if it is atomic. */
  @Nullable Functor functor(int code) {
    return largest == 0 || functorNumbers[code] < 0 ? null : functors[functorNumbers[code]];
  }
}
