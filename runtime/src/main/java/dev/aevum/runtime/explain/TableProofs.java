package dev.aevum.runtime.explain;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.sourcemap.Place;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the answers in tables were derived. A proof uses only proofs that were complete before it, so
 * none is circular.
 */
final class TableProofs {
  private static final int MOST = 100_000;

  private record Key(@Nullable Place predicate, Variant answer) {}

  private record Entry(Proof proof, Object evaluation) {}

  private final Map<Key, List<Entry>> proofs = new HashMap<>();
  private int size;

  /** Keeps the first proof of an answer in each evaluation: an earlier one may be out of date. */
  void add(Progress done, Term goal, Term context, Span span) {
    Key key = key(done.box(), goal, context);
    List<Entry> known = new ArrayList<>(proofs.getOrDefault(key, List.of()));
    size -= known.size();
    Object evaluation = done.box().called;
    known.removeIf(entry -> entry.evaluation != evaluation && entry.proof.span().overlaps(span));
    if (size < MOST && known.stream().noneMatch(entry -> entry.proof.span().covers(span))) {
      known.add(new Entry(Proof.of(done, Sketch.of(goal), span).sealed(), evaluation));
    }
    size += known.size();
    if (known.isEmpty()) {
      proofs.remove(key);
    } else {
      proofs.put(key, known);
    }
  }

  /** The proofs of an answer within a time. A table of one point may serve later points too. */
  List<Proof> find(Box call, Term goal, Term context, Span span) {
    List<Proof> found = new ArrayList<>();
    for (Entry entry : proofs.getOrDefault(key(call, goal, context), List.of())) {
      if (entry.proof.span().covers(span)) {
        return List.of(entry.proof);
      }
      if (entry.proof.span().overlaps(span)) {
        found.add(entry.proof);
      }
    }
    return found;
  }

  private static Key key(Box call, Term goal, Term context) {
    Term units = context instanceof Context known ? known.toList() : Atom.NIL;
    return new Key(call.site.place(), new Variant(Functor.MINUS.apply(goal, units)));
  }
}
