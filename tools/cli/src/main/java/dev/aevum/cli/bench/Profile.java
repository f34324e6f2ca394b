package dev.aevum.cli.bench;

import dev.aevum.cli.bench.Owners.Kind;
import dev.aevum.cli.bench.Owners.Owner;
import dev.aevum.engine.goal.Closure;
import dev.aevum.runtime.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts stack samples by predicate. */
public final class Profile {
  private static final int FEWEST_SAMPLES = 200;

  /**
   * The shares of one predicate or part of the engine, from 0 to 1.
   *
   * @param kind {@code predicate}, {@code library} or {@code engine}
   * @param total a lower bound, if some samples have lost their callers
   * @param line the line that most samples were in; 0 if there is none
   * @param caller for what is not the program's, the predicate that most often called it
   */
  public record Row(
      String name,
      String kind,
      double self,
      double total,
      @Nullable String file,
      int line,
      @Nullable String caller) {}

  private record Place(String file, int line) {}

  private static final class Tally {
    private int self;
    private int total;
    private final Map<Place, Integer> places = new LinkedHashMap<>();
    private final Map<String, Integer> callers = new LinkedHashMap<>();
  }

  private final Owners owners;
  private final boolean exact;
  private final Map<Owner, Tally> tallies = new LinkedHashMap<>();
  private int samples;
  private int detached;

  /** An empty profile. It is exact if the JVM knows the place of every instruction. */
  public Profile(Program program, boolean exact) {
    owners = new Owners(program);
    this.exact = exact;
  }

  /** Counts a stack, whose first frame is the one that was running. */
  public void add(List<StackTraceElement> stack) {
    samples++;
    detached += hasAllCallers(stack) ? 0 : 1;
    Owner running = running(stack);
    tally(running).self++;
    tally(running).total++;
    Set<Owner> seen = new HashSet<>();
    for (StackTraceElement frame : stack) {
      Owner owner = owners.of(frame);
      if (owner != null && owner.kind() == Kind.PREDICATE && seen.add(owner)) {
        if (!owner.equals(running)) {
          tally(owner).total++;
        }
        if (seen.size() == 1 && running.kind() != Kind.PREDICATE) {
          tally(running).callers.merge(owner.name(), 1, Integer::sum);
        }
        if (frame.getLineNumber() > 0) {
          tally(owner)
              .places
              .merge(
                  new Place(owners.file(frame.getClassName()), frame.getLineNumber()),
                  1,
                  Integer::sum);
        }
      }
    }
  }

  /**
   * Whose own time a sample is: that of the outermost thing below the nearest rule, meta-call or
   * driver, since that is what was asked for; or, with nothing below, of the rule itself.
   */
  private Owner running(List<StackTraceElement> stack) {
    Owner outermost = null;
    Owner resumed = Owners.DRIVER;
    for (StackTraceElement frame : stack) {
      Owner owner = owners.of(frame);
      if (owner == null) {
        resumed = resumed.equals(Owners.DRIVER) ? owners.resumed(frame) : resumed;
        continue;
      }
      if (owner.equals(Owners.DRIVER)) {
        break;
      }
      if (owner.kind() == Kind.PREDICATE || owner.equals(Owners.META_CALLS)) {
        return outermost == null ? owner : outermost;
      }
      // The engine may run a whole goal, whose built-ins should still show.
      if (outermost == null || owner.kind() == Kind.LIBRARY || outermost.kind() == Kind.ENGINE) {
        outermost = owner;
      }
    }
    return outermost == null ? resumed : outermost;
  }

  /** Whether the stack reaches the call, and each driver on it still runs its first frame. */
  private static boolean hasAllCallers(List<StackTraceElement> stack) {
    for (int i = 1; i < stack.size(); i++) {
      if (Owners.isDriver(stack.get(i))) {
        String frame = stack.get(i - 1).getClassName();
        if (!frame.startsWith(Closure.class.getName())) {
          return frame.equals(TimedCall.class.getName());
        }
      }
    }
    return false;
  }

  private Tally tally(Owner owner) {
    return tallies.computeIfAbsent(owner, unused -> new Tally());
  }

  int samples() {
    return samples;
  }

  /** The share of the samples whose callers are not all known. */
  public double detached() {
    return samples == 0 ? 0 : (double) detached / samples;
  }

  /** The rows, the one with the most time of its own first. */
  public List<Row> rows() {
    return tallies.entrySet().stream()
        .map(entry -> row(entry.getKey(), entry.getValue()))
        .sorted(
            Comparator.comparingDouble(Row::self)
                .thenComparingDouble(Row::total)
                .reversed()
                .thenComparing(Row::name))
        .toList();
  }

  private Row row(Owner owner, Tally tally) {
    Place place = commonest(tally.places);
    return new Row(
        owner.name(),
        owner.kind().name().toLowerCase(Locale.ROOT),
        (double) tally.self / samples,
        (double) tally.total / samples,
        place == null ? null : place.file,
        place == null ? 0 : place.line,
        commonest(tally.callers));
  }

  private static <K> @Nullable K commonest(Map<K, Integer> counts) {
    return counts.isEmpty()
        ? null
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** What a reader must know to trust the shares. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    long percent = Math.round(100 * detached());
    if (percent > 0) {
      notes.add(
          "totals are lower bounds: "
              + percent
              + "% of the samples have lost their callers to a choice point or a deep recursion");
    }
    if (samples < FEWEST_SAMPLES) {
      notes.add("so few samples give rough shares; a longer --time gives more");
    }
    if (!exact) {
      notes.add(
          "small predicates may be charged to their callers; run Java with -XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints");
    }
    return notes;
  }
}
