package dev.aevum.compiler.check.history;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts of a predicate, followed through time for each value of a key. */
final class Histories {
  /** A fact, and the next one with its key. */
  record Succession(DatedRow earlier, DatedRow later) {
    /** How many points lie between the two: none if they meet, and fewer if they overlap. */
    long distance() {
      return later.start() - 1 - earlier.end();
    }
  }

  /** One key so far: the fact that reaches furthest, and the furthest that says something else. */
  private static final class Front {
    DatedRow furthest;
    @Nullable DatedRow rival;

    Front(DatedRow first) {
      furthest = first;
    }
  }

  /** The arguments that are the key, counted from 0. */
  final List<Integer> arguments;

  final List<Succession> gaps = new ArrayList<>();

  /** The pairs that give one key different values at once. */
  final List<Succession> conflicts = new ArrayList<>();

  /** How often a fact starts just after another ends, or as it ends. */
  int joins;

  private final Map<List<Object>, Front> fronts = new LinkedHashMap<>();

  /** The spans are in order of start. */
  Histories(List<DatedRow> spans, List<Integer> arguments) {
    this.arguments = arguments;
    for (DatedRow span : spans) {
      Front front = fronts.putIfAbsent(identity(span), new Front(span));
      if (front != null) {
        advance(front, span);
      }
    }
  }

  List<Term> key(DatedRow span) {
    List<Term> key = new ArrayList<>(arguments.size());
    arguments.forEach(argument -> key.add(span.argument(argument)));
    key.addAll(span.keyCells());
    return key;
  }

  private List<Object> identity(DatedRow span) {
    List<Object> identity = new ArrayList<>(arguments.size());
    key(span).forEach(part -> identity.add(part instanceof Compound ? new Variant(part) : part));
    return identity;
  }

  private void advance(Front front, DatedRow next) {
    Succession step = new Succession(front.furthest, next);
    if (step.distance() > 0) {
      gaps.add(step);
    } else if (step.distance() == 0
        || (step.distance() == -1 && next.start() > front.furthest.start())) {
      joins++;
    }
    boolean same = next.saysTheSameAs(front.furthest);
    DatedRow other = same ? front.rival : front.furthest;
    if (other != null && other.end() >= next.start()) {
      conflicts.add(new Succession(other, next));
    }
    if (next.end() > front.furthest.end()) {
      front.rival = other;
      front.furthest = next;
    } else if (!same && (front.rival == null || next.end() > front.rival.end())) {
      front.rival = next;
    }
  }

  /** For each key, the fact that ends last. */
  List<DatedRow> lasts() {
    return fronts.values().stream().map(front -> front.furthest).toList();
  }
}
