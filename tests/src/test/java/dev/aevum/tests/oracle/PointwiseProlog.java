package dev.aevum.tests.oracle;

import static dev.aevum.tests.oracle.Trail.GO_ON;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import dev.aevum.tests.oracle.Trail.Continuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The language by its definition, with integers for points: a goal only ever runs at one point, and
 * an annotation is a loop over points. It knows nothing of periods, horizons or constraints.
 */
final class PointwiseProlog {
  /** An open {@code at} tries these points. */
  private final List<Long> events;

  private final VarSource variables = new VarSource();
  private final Trail trail = new Trail();

  /** By unit and predicate, as {@code clause(Descriptor, Head, Start, End, Body, Dated)}. */
  private final Map<String, List<Term>> clauses = new HashMap<>();

  /** The ends of the clauses that are running, each of which must hold its point. */
  private final List<Term[]> obligations = new ArrayList<>();

  private int calls;

  private record Scope(List<Term> context, List<Term> calling, long time) {
    Scope in(List<Term> other) {
      return new Scope(other, calling, time);
    }

    Scope at(long other) {
      return new Scope(context, calling, other);
    }
  }

  /** A ball on its way. While a continuation runs, the catch before it is not active. */
  private static final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Variant ball;

    Thrown(Term ball) {
      super(null, null, false, false);
      this.ball = new Variant(ball);
    }
  }

  /** Takes clauses and directives. The variable of a unit's argument is named U. */
  PointwiseProlog(List<String> source, long firstEvent, long lastEvent) {
    events = LongStream.rangeClosed(firstEvent, lastEvent).boxed().toList();
    String unit = "[]";
    for (String text : source) {
      if (text.startsWith(":- unit(")) {
        unit = text.substring(":- unit(".length(), text.length() - 1);
      } else if (!text.startsWith(":-")) {
        add((Compound) parse("c(" + unit + ", (" + text + "))"));
      }
    }
  }

  private void add(Compound written) {
    Term head = written.arg(1).has(Functor.RULE) ? arg(written.arg(1), 0) : written.arg(1);
    Term body = head == written.arg(1) ? Atom.TRUE : arg(written.arg(1), 1);
    String kind = Functor.of(head).toString();
    Term[] ends = {Int.of(0), Atom.INF};
    boolean dated = kind.equals("at/2") || kind.equals("th/2");
    if (dated) {
      Term when = arg(head, 1);
      ends = when instanceof Cons ? Cons.elements(when).toArray(ends) : new Term[] {when, when};
      if (kind.equals("th/2") && when instanceof Var period) {
        ends = new Term[] {variables.newVar(), null};
        ends[1] = ends[0];
        period.value = Cons.list(ends);
      }
      head = arg(head, 0);
    }
    clauses
        .computeIfAbsent(key(written.arg(0), head), unused -> new ArrayList<>())
        .add(Compound.of("clause", written.arg(0), head, ends[0], ends[1], body, Atom.of(dated)));
  }

  private static String key(Term unit, Term head) {
    return Functor.of(unit.deref()) + ":" + Functor.of(head.deref());
  }

  private static Term arg(Term term, int index) {
    return ((Compound) term.deref()).arg(index);
  }

  private Term parse(String text) {
    return TermReader.parse(text, Syntax.standard(), variables).term();
  }

  /** For {@code Template-Goal}, the instances of the template at a point, in order. */
  List<Variant> answers(String pair, long time) {
    Term both = parse(pair);
    return all(arg(both, 0), arg(both, 1), new Scope(List.of(), List.of(), time));
  }

  private List<Variant> all(Term template, Term goal, Scope scope) {
    List<Variant> found = new ArrayList<>();
    opaque(
        goal,
        scope,
        () -> {
          found.add(new Variant(template));
          return GO_ON;
        });
    return found;
  }

  private int solve(Term term, Scope s, int call, Continuation next) {
    Term goal = term.deref();
    Term[] a = Compound.argumentsOf(goal);
    Arrays.setAll(a, i -> a[i].deref());
    return switch (Functor.of(goal).toString()) {
      case "true/0" -> next.run();
      case "fail/0" -> GO_ON;
      case "!/0" -> Math.min(next.run(), call);
      case ",/2" -> solve(a[0], s, call, () -> solve(a[1], s, call, next));
      case ";/2" -> either(a[0], a[1], s, call, next);
      case "\\+/1" -> either(Functor.ARROW.apply(a[0], Atom.FAIL), Atom.TRUE, s, call, next);
      case "once/1" -> either(Functor.ARROW.apply(a[0], Atom.TRUE), Atom.FAIL, s, call, next);
      case "call/1" -> opaque(a[0], s, next);
      case "throw/1" -> throw new Thrown(a[0]);
      case "catch/3" -> caught(a[0], a[1], a[2], s, next);
      case "findall/3" -> unifying(a[2], Cons.list(instances(all(a[0], a[1], s))), next);
      case "aggregate_all/3" -> each(aggregate(a[0], a[1], s), one -> unifying(a[2], one, next));
      case "atom/1" -> a[0] instanceof Atom ? next.run() : GO_ON;
      case "\\==/2" -> StandardOrder.identical(a[0], a[1]) ? GO_ON : next.run();
      case "member/2" -> each(Cons.elements(a[1]), one -> unifying(a[0], one, next));
      case "=/2" -> unifying(a[0], a[1], next);
      case "==/2" -> StandardOrder.identical(a[0], a[1]) ? next.run() : GO_ON;
      case "is/2", "#=/2" -> unifying(a[0], Int.of(value(a[1])), next);
      case "=</2" -> value(a[0]) <= value(a[1]) ? next.run() : GO_ON;
      case "</2", "#</2", "@</2" -> value(a[0]) < value(a[1]) ? next.run() : GO_ON;
      case ">=/2", "#>=/2" -> value(a[0]) >= value(a[1]) ? next.run() : GO_ON;
      case "=\\=/2", "#\\=/2" -> value(a[0]) != value(a[1]) ? next.run() : GO_ON;
      case "now/1" -> unifying(a[0], Int.of(s.time), next);
      case "at/2" -> at(a[0], a[1], s, next);
      case "in/2" -> each(points(a[1]), point -> opaque(a[0], s.at(point), next));
      case "th/2" -> {
        Term subject = Cons.list(a[0], Cons.list(s.context));
        yield each(throughout(subject, a[0], points(a[1]), s), one -> unifying(subject, one, next));
      }
      case ":>/2" -> solve(a[1], s.in(pushed(a[0], s.context)), call, next);
      case ":^/1" -> s.context.isEmpty() ? GO_ON : solve(a[0], s.in(rest(s.context)), call, next);
      default -> search(goal, s.context, s, next);
    };
  }

  private static <T> int each(List<T> choices, ToIntFunction<T> attempt) {
    for (T choice : choices) {
      int cut = attempt.applyAsInt(choice);
      if (cut != GO_ON) {
        return cut;
      }
    }
    return GO_ON;
  }

  private List<Term> instances(Collection<Variant> answers) {
    return answers.stream().map(answer -> answer.instance(variables)).toList();
  }

  /** The result of an aggregate, if it has one. */
  private List<Term> aggregate(Term aggregate, Term goal, Scope s) {
    List<Term> found =
        instances(all(aggregate instanceof Compound of ? of.arg(0) : Int.of(1), goal, s));
    LongStream values = found.stream().mapToLong(PointwiseProlog::value);
    return switch (Functor.of(aggregate).name.name) {
      case "bag" -> List.of(Cons.list(found));
      case "set" ->
          List.of(Cons.list(found.stream().distinct().sorted(StandardOrder::of).toList()));
      case "max" -> values.max().stream().<Term>mapToObj(Int::of).toList();
      case "min" -> values.min().stream().<Term>mapToObj(Int::of).toList();
      default -> List.of(Int.of(values.sum()));
    };
  }

  private static long value(Term expression) {
    Term term = expression.deref();
    if (!(term instanceof Compound pair)) {
      return term == Atom.INF ? Long.MAX_VALUE : ((Int) term).value;
    }
    long x = value(pair.arg(0));
    long y = value(pair.arg(1));
    return switch (pair.functor.name.name) {
      case "+" -> x + y;
      case "-" -> x - y;
      case "//" -> x / y;
      case "mod" -> Math.floorMod(x, y);
      default -> throw new IllegalArgumentException(pair.toString());
    };
  }

  private static List<Long> points(Term period) {
    List<Term> ends = Cons.elements(period);
    return LongStream.rangeClosed(Math.max(0, value(ends.get(0))), value(ends.get(1)))
        .boxed()
        .toList();
  }

  private int at(Term goal, Term when, Scope s, Continuation next) {
    if (when instanceof Var) {
      return each(
          events, point -> unifying(when, Int.of(point), () -> opaque(goal, s.at(point), next)));
    }
    return value(when) < 0 ? GO_ON : opaque(goal, s.at(value(when)), next);
  }

  /** The instances of a goal and its context that some answer at each of the points covers. */
  private List<Term> throughout(Term subject, Term goal, List<Long> points, Scope s) {
    if (points.size() == 1) {
      return instances(all(subject, goal, s.at(points.get(0))));
    }
    Set<Variant> common = points.isEmpty() ? Set.of() : Set.of(new Variant(subject));
    for (long point : points) {
      Set<Variant> narrowed = new LinkedHashSet<>();
      for (Term here : instances(all(subject, goal, s.at(point)))) {
        for (Term before : instances(common)) {
          trail.unifying(here, before, () -> narrowed.add(new Variant(here)) ? GO_ON : 0);
        }
      }
      common = narrowed;
    }
    return instances(common);
  }

  private int opaque(Term goal, Scope s, Continuation next) {
    int call = ++calls;
    int cut = solve(goal, s, call, next);
    return cut == call ? GO_ON : cut;
  }

  private int caught(Term goal, Term pattern, Term recovery, Scope s, Continuation next) {
    boolean[] active = {true};
    try {
      return opaque(
          goal,
          s,
          () -> {
            active[0] = false;
            int cut = next.run();
            active[0] = true;
            return cut;
          });
    } catch (Thrown thrown) {
      if (!active[0]) {
        throw thrown;
      }
      return unifying(pattern, thrown.ball.instance(variables), () -> opaque(recovery, s, next));
    }
  }

  private int either(Term left, Term right, Scope s, int call, Continuation next) {
    if (!left.has(Functor.ARROW) && !left.has(Functor.SOFT_ARROW)) {
      int cut = solve(left, s, call, next);
      return cut == GO_ON ? solve(right, s, call, next) : cut;
    }
    int commit = ++calls;
    boolean[] held = {false};
    int cut =
        opaque(
            arg(left, 0),
            s,
            () -> {
              held[0] = true;
              return Math.min(
                  solve(arg(left, 1), s, call, next), left.has(Functor.ARROW) ? commit : GO_ON);
            });
    return !held[0] ? solve(right, s, call, next) : cut == commit ? GO_ON : cut;
  }

  private static List<Term> pushed(Term unit, List<Term> context) {
    return Stream.concat(Stream.of(unit), context.stream()).toList();
  }

  private static List<Term> rest(List<Term> context) {
    return context.subList(1, context.size());
  }

  private int search(Term goal, List<Term> suffix, Scope s, Continuation next) {
    if (suffix.isEmpty()) {
      return resolve(goal, Atom.NIL, s, next);
    }
    Term unit = suffix.get(0);
    if (!clauses.containsKey(key(unit, goal))) {
      return search(goal, rest(suffix), s, next);
    }
    Scope inner = new Scope(suffix, s.context, s.time);
    if (!clauses.containsKey(key(unit, unit)) || key(unit, unit).equals(key(unit, goal))) {
      return resolve(goal, unit, inner, next);
    }
    List<Variant> found = all(unit, unit, inner).stream().distinct().toList();
    List<Variant> general =
        found.stream()
            .filter(one -> found.stream().filter(other -> Trail.subsumes(other, one)).count() == 1)
            .toList();
    return found.isEmpty()
        ? search(goal, rest(suffix), s, next)
        : each(
            instances(general), one -> unifying(unit, one, () -> resolve(goal, unit, inner, next)));
  }

  private int resolve(Term goal, Term unit, Scope s, Continuation next) {
    int call = ++calls;
    Map<Variant, Boolean> facts = new HashMap<>();
    int cut =
        each(
            Objects.requireNonNull(clauses.get(key(unit, goal)), key(unit, goal)),
            stored -> {
              Term clause = Copier.copy(stored, variables);
              boolean groundFact = arg(clause, 4) == Atom.TRUE && Subterms.isGround(arg(clause, 1));
              Continuation body =
                  () ->
                      groundFact && isHidden(clause, facts)
                          ? GO_ON
                          : solve(arg(clause, 4), s, call, next);
              return unifying(
                  Functor.MINUS.apply(unit, goal),
                  Functor.MINUS.apply(arg(clause, 0), arg(clause, 1)),
                  () -> dated(arg(clause, 2), arg(clause, 3), s.time, body));
            });
    return cut == call ? GO_ON : cut;
  }

  /** Identical facts answer once, unless neither has a date. */
  private static boolean isHidden(Term clause, Map<Variant, Boolean> earlier) {
    boolean dated = arg(clause, 5) == Atom.TRUE;
    Variant fact = new Variant(arg(clause, 1));
    boolean hidden = earlier.containsKey(fact) && (dated || earlier.get(fact));
    earlier.merge(fact, dated, Boolean::logicalOr);
    return hidden;
  }

  private int dated(Term start, Term end, long time, Continuation body) {
    if (StandardOrder.identical(start, end) && !Subterms.isGround(start)) {
      Term variable = start instanceof Compound sum ? sum.arg(0) : start;
      long point = time - (start instanceof Compound sum ? value(sum.arg(1)) : 0);
      return unifying(variable, Int.of(point), body);
    }
    obligations.add(new Term[] {start, Int.of(time), end});
    try {
      return unifying(Atom.NIL, Atom.NIL, body);
    } finally {
      obligations.remove(obligations.size() - 1);
    }
  }

  private int unifying(Term a, Term b, Continuation next) {
    return trail.unifying(
        a, b, () -> obligations.stream().allMatch(PointwiseProlog::isInOrder) ? next.run() : GO_ON);
  }

  private static boolean isInOrder(Term[] times) {
    return (!Subterms.isGround(times[0]) || value(times[0]) <= value(times[1]))
        && (!Subterms.isGround(times[2]) || value(times[1]) <= value(times[2]));
  }
}
