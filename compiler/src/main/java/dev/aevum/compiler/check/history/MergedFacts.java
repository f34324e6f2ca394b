package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.HeadIndex;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a count or a sum that can meet identical dated facts. Those give one answer, which is
 * right for a rate that is stated twice and wrong for two equal payments.
 */
public final class MergedFacts {

  /** Two identical facts that hold together when the later starts. */
  private record Repeat(DatedRow earlier, DatedRow later) {}

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final SourceDates dates;
  private final Diagnostics diagnostics;
  private final Map<Predicate, List<Repeat>> repeats = new HashMap<>();
  private final Map<Predicate, List<Uses.Call>> answeringCalls = new HashMap<>();

  private MergedFacts(
      Uses uses, Vocabulary vocabulary, SourceDates dates, Diagnostics diagnostics) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    this.dates = dates;
    this.diagnostics = diagnostics;
  }

  public static void check(
      SourceProgram program, Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    // After an error, an annotation may be no time at all.
    if (diagnostics.hasErrors() || program.predicates().stream().noneMatch(MergedFacts::merges)) {
      return;
    }
    List<Clause> rules = new ArrayList<>();
    for (Predicate predicate : program.predicates()) {
      if (!predicate.module().isForTests()) {
        rules.addAll(rules(predicate));
      }
    }
    SourceDates dates = new SourceDates(program.zonedTimeline());
    MergedFacts check = new MergedFacts(uses, vocabulary, dates, diagnostics);
    Tallies.in(rules, uses, vocabulary).forEach(check::follow);
  }

  /** Whether its facts are merged though nobody asked for that. */
  private static boolean merges(Predicate predicate) {
    return predicate.isDated()
        && predicate.duplicates() == null
        && predicate.home().conditions() != predicate;
  }

  private static List<Clause> rules(Predicate predicate) {
    List<Clause> rules = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Clause clause && clause.body() != Atom.TRUE) {
        rules.add(clause);
      }
    }
    return rules;
  }

  /** Visits every call whose answers add to those that a goal tallies. */
  private void follow(Tallies.Tally tally) {
    Deque<Uses.Call> pending =
        new ArrayDeque<>(answering(tally.call().goal().arg(1).term(), tally.clause()));
    Set<Predicate> entered = new HashSet<>();
    Set<Predicate> reported = new HashSet<>();
    while (!pending.isEmpty()) {
      Uses.Call call = pending.remove();
      for (Predicate callee : callees(call)) {
        Repeat repeat = firstRepeat(callee, call);
        if (repeat != null && reported.add(callee)) {
          warn(tally.call(), callee, repeat);
        }
        if (entered.add(callee)) {
          pending.addAll(answeringCalls.computeIfAbsent(callee, this::answering));
        }
      }
    }
  }

  /** What a call may run, in any context. A tabled predicate gives each answer once anyway. */
  private List<Predicate> callees(Uses.Call call) {
    Functor functor = call.functor();
    Predicate hidden = vocabulary.privateTo(call.from(), functor);
    Stream<@Nullable Predicate> callees =
        hidden != null
            ? Stream.of(hidden)
            : Stream.concat(
                Stream.ofNullable(vocabulary.global(functor)),
                vocabulary.definers(functor).stream().map(unit -> unit.find(functor)));
    return callees.filter(Objects::nonNull).filter(callee -> callee.tabling() == null).toList();
  }

  private List<Uses.Call> answering(Predicate predicate) {
    return rules(predicate).stream()
        .flatMap(rule -> answering(rule.body(), rule).stream())
        .toList();
  }

  /** The calls in a goal of a clause that give it an answer for each of their own. */
  private List<Uses.Call> answering(Term goal, Clause clause) {
    Set<Term> open = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(List.of(goal.deref()));
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (open.add(part)
          && part instanceof Compound compound
          && !LibraryProperties.has(compound.functor, Property.HIDES_REPEATS)) {
        for (int i = isCommitted(compound) ? 1 : 0; i < compound.functor.arity; i++) {
          pending.push(compound.arg(i));
        }
      }
    }
    return uses.callsOf(clause).stream().filter(call -> open.contains(call.goal().term())).toList();
  }

  /** Whether only one answer of the first part is used: it is a condition, or a cut follows. */
  private static boolean isCommitted(Compound control) {
    Term rest = control;
    while (rest instanceof Compound pair && pair.has(Functor.COMMA) && pair.arg(0) != Atom.CUT) {
      rest = pair.arg(1);
    }
    return control.has(Functor.ARROW) || rest == Atom.CUT || rest.has(Functor.COMMA);
  }

  /** The first repeated fact that agrees with the constants of a call. */
  private @Nullable Repeat firstRepeat(Predicate callee, Uses.Call call) {
    if (!merges(callee)) {
      return null;
    }
    Map<Integer, Term> constants = HeadIndex.constants(callee, call.goal().term());
    for (Repeat repeat : repeats.computeIfAbsent(callee, this::repeatsOf)) {
      if (constants.entrySet().stream()
          .allMatch(
              constant -> repeat.later.argument(constant.getKey()).equals(constant.getValue()))) {
        return repeat;
      }
    }
    return null;
  }

  private List<Repeat> repeatsOf(Predicate predicate) {
    List<Repeat> found = new ArrayList<>();
    Map<Variant, DatedRow> furthest = new HashMap<>();
    for (DatedRow span : DatedRow.mayRepeat(predicate, dates)) {
      Variant fact = new Variant(span.head());
      DatedRow earlier = furthest.get(fact);
      if (earlier != null && earlier.end() >= span.start() && (isDated(earlier) || isDated(span))) {
        found.add(new Repeat(earlier, span));
      }
      if (earlier == null || earlier.end() < span.end()) {
        furthest.put(fact, span);
      }
    }
    return found;
  }

  private static boolean isDated(DatedRow span) {
    return span.source() instanceof Rows rows
        ? rows.dated()
        : ((Clause) span.source()).dating() != null;
  }

  private void warn(Uses.Call tally, Predicate predicate, Repeat repeat) {
    DatedRow later = repeat.later;
    String remedy =
        later.source() instanceof Rows
            ? "add the option duplicates(keep) to the table"
            : "declare facts(%s, [duplicates(keep)])"
                .formatted(Wording.indicator(predicate.functor()));
    diagnostics.warning(
        Concern.of(Warning.MERGED_FACTS, later.source().position()),
        tally.goal().position(),
        "%s counts %s only once %s, though both %s and %s state it"
            .formatted(
                Wording.indicator(tally.functor()),
                Wording.value(later.head()),
                dates.period(later.start(), Math.min(later.end(), repeat.earlier.end())),
                place(repeat.earlier),
                place(later)),
        "if each should count, " + remedy + "; if not, duplicates(merge)");
  }

  private static String place(DatedRow span) {
    Position written = span.source().position();
    return span.source() instanceof Rows rows
        ? rows.file() + ":" + span.line()
        : written.file().baseName() + ":" + written.line();
  }
}
