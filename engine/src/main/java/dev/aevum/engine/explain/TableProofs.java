package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Place;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the answers in tables were derived. A proof uses only proofs that were complete before it, so
 * none is circular.
 */
final class TableProofs {
  private static final int MOST = 100_000;

  private record Key(@Nullable Place predicate, Variant answer) {}

  private record Entry(Proof proof, Sketch evaluation) {
    PinnedSpan span() {
      return proof.span();
    }
  }

  /** By start. No period lies within another, so they are in order of their ends too. */
  private final Map<Key, NavigableMap<Long, Entry>> proofs = new HashMap<>();

  private int size;

  /** Keeps the first proof of an answer in each evaluation: an earlier one may be out of date. */
  void add(CallProgress done, Term goal, Term context, PinnedSpan span) {
    Key key = key(done.box(), goal, context);
    NavigableMap<Long, Entry> known = proofs.computeIfAbsent(key, unused -> new TreeMap<>());
    Sketch evaluation = done.box().called;
    List<Entry> met = overlapping(known, span);
    if (met.stream().anyMatch(old -> old.evaluation == evaluation && old.span().covers(span))) {
      return;
    }
    for (Entry old : met) {
      if (old.evaluation != evaluation || span.covers(old.span())) {
        known.remove(old.span().start());
        size--;
      }
    }
    if (size < MOST) {
      Proof proof = Proof.of(done, Sketch.of(goal), span).sealed();
      known.put(span.start(), new Entry(proof, evaluation));
      size++;
    } else if (known.isEmpty()) {
      proofs.remove(key);
    }
  }

  /** The proofs of an answer within a time. A table of one point may serve later points too. */
  List<Proof> find(Box call, Term goal, Term context, PinnedSpan span) {
    NavigableMap<Long, Entry> known = proofs.get(key(call, goal, context));
    if (known == null) {
      return List.of();
    }
    Map.Entry<Long, Entry> before = known.floorEntry(span.start());
    return before != null && before.getValue().span().covers(span)
        ? List.of(before.getValue().proof)
        : overlapping(known, span).stream().map(Entry::proof).toList();
  }

  private static List<Entry> overlapping(NavigableMap<Long, Entry> known, PinnedSpan span) {
    List<Entry> found = new ArrayList<>();
    for (Entry entry : known.headMap(span.end(), true).descendingMap().values()) {
      if (!entry.span().overlaps(span)) {
        break;
      }
      found.add(entry);
    }
    return found;
  }

  private static Key key(Box call, Term goal, Term context) {
    Term units = context instanceof Context known ? known.toList() : Atom.NIL;
    return new Key(call.site.place(), new Variant(Functor.MINUS.apply(goal, units)));
  }
}
