package dev.aevum.runtime.explain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a call has come. It is immutable, so backtracking only has to put an earlier one back.
 *
 * @param count how many of its goals have succeeded, which may be more than are kept
 * @param room how many more steps it may keep
 */
record Progress(Box box, @Nullable Use clause, @Nullable Link last, int count, int room) {
  private static final int MOST_KEPT = 60;

  /** A proof, after those of the earlier goals. */
  record Link(Proof proof, @Nullable Link previous) {}

  Progress(Box box) {
    this(box, null, null, 0, box.room);
  }

  Progress using(Use use) {
    return new Progress(box, use, last, count, room);
  }

  /** After one more goal, whose proof took so many steps. */
  Progress after(Proof proof, int steps) {
    return count < MOST_KEPT
        ? new Progress(box, clause, new Link(proof, last), count + 1, room - steps)
        : new Progress(box, clause, last, Math.max(count, count + 1), room);
  }

  List<Proof> proofs() {
    Proof[] proofs = new Proof[Math.min(count, MOST_KEPT)];
    int next = proofs.length;
    for (Link link = last; link != null; link = link.previous) {
      proofs[--next] = link.proof;
    }
    return Arrays.asList(proofs);
  }

  int omitted() {
    return Math.max(0, count - MOST_KEPT);
  }
}
