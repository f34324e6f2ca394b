package dev.aevum.api;

import dev.aevum.engine.limit.Limits;
import dev.aevum.runtime.term.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A question that is being put together: a goal, its values, a time and limits. One thread uses it
 * at a time. It may be asked again, changed or not; each asking starts from the rule base as it was
 * loaded, and nothing that it asserts or is given outlasts it, except in a {@link Session}.
 *
 * <p>A mistake in the question is an {@code IllegalArgumentException}, at the latest when it is
 * asked. What goes wrong while it runs is a {@link RuleException}.
 */
public final class Query {
  final RuleBase rules;
  final GoalTemplate goal;
  final @Nullable Term[] values;
  @Nullable Session session;
  @Nullable Object now;
  @Nullable Period window;
  List<Fact> facts = List.of();
  long nanoseconds = Limits.NONE;
  long inferences = Limits.NONE;
  long bytes = Limits.NONE;
  long limit = Long.MAX_VALUE;

  Query(RuleBase rules, GoalTemplate goal) {
    this.rules = rules;
    this.goal = goal;
    values = new Term[goal.places.size()];
  }

  /**
   * Gives a variable of the goal, or an input of the entry, its value. The value is data, and is
   * never read as Prolog.
   *
   * <p>A {@code String} becomes an atom, and so do a {@code Boolean} and null. Java's integers,
   * {@code BigDecimal} and {@link Rational} become exact numbers, {@code Double} and {@code Float}
   * floats, a {@code Collection} a list, and a {@link Struct} a compound. The dates, instants and
   * times of day of {@code java.time} become their literals, in UTC.
   */
  public Query bind(String name, @Nullable Object value) {
    int place = goal.place(name);
    values[place] = ToTerm.typed(name, value, goal.places.get(place).type());
    return this;
  }

  /**
   * Sets what now is; otherwise the rule base's clock says.
   *
   * @param time a {@code java.time} value, a number, a list of integers on a tuple timeline, or a
   *     {@code String} that spells one of these. A coarser time stands for its first point.
   */
  public Query at(Object time) {
    now = Objects.requireNonNull(time, "time");
    return this;
  }

  /**
   * Asks for the history within a window: each answer comes once for each {@link Answer#period}.
   * The ends are times as {@link #at} takes them, and are included; null leaves one open.
   */
  public Query during(@Nullable Object from, @Nullable Object to) {
    window = Period.of(from, to);
    return this;
  }

  /** Supplies a fact of an {@code input} predicate, for this query alone. */
  public Query given(Fact fact) {
    if (!rules.inputs().contains(new Input(fact.name(), fact.arguments().size()))) {
      throw new IllegalArgumentException(
          fact.name()
              + "/"
              + fact.arguments().size()
              + " is not declared as input; "
              + (rules.inputs().isEmpty() ? "nothing is" : "the inputs are " + rules.inputs()));
    }
    facts = facts.isEmpty() ? new ArrayList<>() : facts;
    facts.add(fact);
    return this;
  }

  /** Stops the query this long after it is asked. Time between lazy answers counts too. */
  public Query timeout(Duration timeout) {
    boolean endless = timeout.toSeconds() >= Long.MAX_VALUE / 1_000_000_000;
    nanoseconds = endless ? Limits.NONE : notNegative("timeout", timeout.toNanos());
    return this;
  }

  /** Stops the query after this many calls. Unlike a timeout, it stops at the same place always. */
  public Query maxInferences(long count) {
    inferences = notNegative("maxInferences", count);
    return this;
  }

  /** Stops the query when it keeps more than about this many bytes alive. */
  public Query maxMemory(long bytes) {
    this.bytes = notNegative("maxMemory", bytes);
    return this;
  }

  /** Ends the answers after this many. */
  public Query limit(long answers) {
    limit = notNegative("limit", answers);
    return this;
  }

  /** Runs the query in a session of the same rule base. */
  public Query in(Session session) {
    if (session.rules != rules) {
      throw new IllegalArgumentException("the session belongs to another rule base");
    }
    this.session = session;
    return this;
  }

  private static long notNegative(String what, long value) {
    if (value < 0) {
      throw new IllegalArgumentException(what + " cannot be negative");
    }
    return value;
  }

  /** Asks the query. Each answer is found when it is wanted; close them if you stop early. */
  public Answers answers() {
    return new Answers(new Run(this));
  }

  /** Asks the query, and gives all its answers. */
  public List<Answer> list() {
    List<Answer> all = new ArrayList<>();
    try (Run run = new Run(this)) {
      for (Answer answer = run.next(); answer != null; answer = run.next()) {
        all.add(answer);
      }
    }
    return Collections.unmodifiableList(all);
  }

  /** Asks the query, and gives its first answer. */
  public Optional<Answer> first() {
    try (Run run = new Run(this)) {
      return Optional.ofNullable(run.next());
    }
  }

  /**
   * Asks the query, and gives all its answers with their proofs, or else the nearest misses. The
   * answers are those of {@link #list}, but they take more time, inferences and memory.
   *
   * @throws IllegalStateException if the rules were built by a release that could not explain
   */
  public Explanation explain() {
    try (Run run = new Run(this, true)) {
      return run.explain(false);
    }
  }

  /** As {@link #explain}, with only values, inputs and table rows, under their declared labels. */
  public Explanation explainBriefly() {
    try (Run run = new Run(this, true)) {
      return run.explain(true);
    }
  }

  /** Asks the query, and says whether it has an answer. */
  public boolean holds() {
    return first().isPresent();
  }
}
