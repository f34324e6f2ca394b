package dev.aevum.engine.explain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a call has come. It is immutable, so backtracking only has to put an earlier one back.
 *
 * @param count how many of its goals have succeeded, which may be more than are kept
 * @param room how many more steps it may keep
 */
record CallProgress(Box box, @Nullable Use clause, @Nullable Link last, int count, int room) {
  private static final int MOST_KEPT = 60;

  /** A proof, after those of the earlier goals. */
  record Link(Proof proof, @Nullable Link previous) {}

  CallProgress(Box box) {
    this(box, null, null, 0, box.room);
  }

  CallProgress using(Use use) {
    return new CallProgress(box, use, last, count, room);
  }

  /** After one more goal, whose proof took so many steps. */
  CallProgress after(Proof proof, int steps) {
    return count < MOST_KEPT
        ? new CallProgress(box, clause, new Link(proof, last), count + 1, room - steps)
        : new CallProgress(box, clause, last, Math.max(count, count + 1), room);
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

  /** With the latest proof fixed as it is, so that it outlasts backtracking. */
  CallProgress withLastSealed() {
    return last == null ? this : withLast(last.proof.sealed(), last);
  }

  /** With a note on the clause of the latest proof. */
  CallProgress noting(String note) {
    return last == null || count > MOST_KEPT || box.room == 0
        ? this
        : withLast(last.proof.noting(note), last);
  }

  private CallProgress withLast(Proof proof, Link replaced) {
    return new CallProgress(box, clause, new Link(proof, replaced.previous), count, room);
  }
}
