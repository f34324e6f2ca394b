package dev.aevum.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Generates programs that change over 13 points, in the notation of {@link Scale}. Each name starts
 * with {@link #OWN}. A predicate calls only earlier ones, or recursive ones that end.
 */
final class DatedPrograms {
  static final String OWN = "zz";
  static final int PREDICATES = 4;

  private final Random random;
  private final Scale scale;
  private final boolean delays;
  private DatedGoals goals;

  /**
   * @param supplied the facts of zzgiven/1, which a caller supplies
   * @param steps whether it may need the point as a value, and so cannot be asked without an end
   */
  record Generated(List<String> source, List<String> supplied, List<String> goals, boolean steps) {}

  /** A program that may delay goals is compiled in another way, so that is chosen for them all. */
  DatedPrograms(Random random, Scale scale, boolean delays) {
    this.random = random;
    this.scale = scale;
    this.delays = delays;
    goals = new DatedGoals(random, scale, false, delays);
  }

  Generated next() {
    boolean steps = scale != Scale.DENSE && random.nextInt(3) == 0;
    goals = new DatedGoals(random, scale, steps, delays);
    List<String> source = new ArrayList<>();
    declare(
        source,
        "zzp0/1, zzp1/1, zzp2/1, zzp3/1, zzevent/1, zzspan/3, zzedge/2, zzpath/2, zzheld/1");
    declare(
        source,
        "zzbusy/1, zzcap/1, zzrecent/1, zzsince/1, zzcovered/1, zzidle/1, zzfree/1, zzwas/2, zzunder/1");
    facts(source);
    rules(source);
    boolean wide = random.nextInt(8) == 0;
    for (int p = 1; p < PREDICATES; p++) {
      for (int n = 1 + random.nextInt(3); n > 0; n--) {
        source.add(clause(p));
        for (int i = 0; wide && p == 1 && i < 32; i++) {
          source.add(
              "zzp1(X) at @"
                  + random.nextInt(40)
                  + " :- X = "
                  + goals.constant()
                  + goals.pick("", "", "", ", !"));
        }
      }
    }
    units(source);
    List<String> supplied = new ArrayList<>();
    for (int n = random.nextInt(4); n > 0; n--) {
      supplied.add("zzgiven(" + goals.pick("a", "a", "b") + ")" + goals.dating());
    }
    return new Generated(source, supplied, questions(), steps);
  }

  private List<String> questions() {
    List<String> questions = new ArrayList<>();
    for (int p = 1; p < PREDICATES; p++) {
      questions.add("zzp" + p + "(" + goals.pick("X", "X", "X", "a") + ")");
    }
    questions.add(goals.goal(PREDICATES, 2, false));
    questions.add("zzlaw(Y) :> zzplain :> " + goals.call(PREDICATES, "X"));
    questions.add("aggregate_all(count, " + goals.call(PREDICATES, "_") + ", X)");
    questions.add("findall(Z, " + goals.call(PREDICATES, "Z") + ", X)");
    questions.add(goals.overUnboundTime(PREDICATES));
    questions.add(goals.hiding());
    return questions;
  }

  /** The test keeps these lines for the dynamic version only. */
  private static void declare(List<String> source, String indicators) {
    source.add(":- dynamic((" + indicators + "))");
  }

  private void facts(List<String> source) {
    boolean table = random.nextInt(5) == 0;
    for (int n = table ? 60 : 2 + random.nextInt(5); n > 0; n--) {
      source.add(
          table
              ? "zzp0(" + goals.pick("a", "b", "c", "d", "e") + ") at @" + random.nextInt(16)
              : "zzp0("
                  + (random.nextInt(10) == 0 ? "_" : goals.constant())
                  + ")"
                  + goals.dating());
    }
    for (int i = 0; i < 3; i++) {
      // These are never adjacent, so the order of the answers for an unbound time is that of
      // points.
      source.add("zzevent(" + goals.constant() + ") at @" + 2 * random.nextInt(6));
      source.add("zzedge(" + goals.pick("a, b", "b, c", "a, c") + ")" + goals.dating());
      int start = 1 + random.nextInt(9);
      int end = start + random.nextInt(6) - 1;
      source.add("zzspan(" + goals.constant() + ", @" + start + ", @" + end + ")");
      start = random.nextInt(9);
      source.add(
          "zzbusy("
              + goals.pick("a", "a", "b")
              + ") th [@"
              + start
              + ", @"
              + (start + random.nextInt(4))
              + "]");
      source.add("zzcap(" + (1 + random.nextInt(3)) + ")" + goals.dating());
    }
  }

  private void rules(List<String> source) {
    source.add("zzpath(X, Y) :- zzedge(X, Y)");
    source.add("zzpath(X, Y) :- zzedge(X, Z), zzpath(Z, Y)");
    source.add("zzheld(X) :- zzevent(X)");
    source.add(
        "zzheld(X) at T + ~1 :- "
            + goals.between("T", 0, 6)
            + ", zzheld(X) at T, \\+ zzedge(X, _)");
    source.add("zzrecent(X) at T :- zzp0(X) " + goals.pick("in ", "th ") + goals.window());
    source.add("zzcovered(X) th [D, D + ~2] :- zzbusy(X) at D");
    source.add(
        "zzsince(X) at T :- zzbusy(X) at S, "
            + goals.notAfter("S", "T")
            + ", \\+ zzevent(X) "
            + (goals.steps ? "in [S, T]" : "at S"));
    source.add("zzidle(S) :- \\+ zzp0(a) at S");
    source.add("zzfree(S) :- zzp0(b) at S, !, fail");
    source.add("zzfree(_)");
    source.add("zzunder(V) :- zzcap(C), V #< C");
    source.add("zzapply(G, S) :- call(G, S)");
    source.add("zzwas(X, S) :- zzbusy(X) at S");
    source.add("«:- table zztabled/1¦:- true»");
    source.add("zztabled(X) :- «zzknown(X)¦aggregate_all(set(K), zzknown(K), Ks), member(X, Ks)»");
    source.add("zzknown(X) :- (zzevent(K) ; zzbusy(K) ; zzedge(K, _)), X = K");
    source.add("«:- table zzlatest(max)¦:- true»");
    source.add(
        "zzlatest(E) :- «zzedge(K, _), zzspan(K, _, E)¦aggregate_all(max(Z), (zzedge(K, _), zzspan(K, _, Z)), E)»");
    source.add("«:- table zzwhen/2¦:- true»");
    source.add("zzwhen(X, S) :- zzbusy(X) at S");
    source.add("«:- input(zzgiven/1)¦zzgiven(_) :- fail»");
  }

  private void units(List<String> source) {
    source.add(":- unit(zzplain)");
    int overridden = random.nextInt(PREDICATES - 1);
    declare(source, "zzp" + overridden + "/1");
    source.add("zzp" + overridden + "(" + goals.constant() + ")" + goals.dating());
    source.add("zzp" + overridden + "(X) th " + goals.period() + " :- :^ zzp" + overridden + "(X)");
    source.add(":- unit(zzlaw(U))");
    overridden = random.nextInt(PREDICATES - 1);
    declare(source, "zzlaw/1, zzp" + overridden + "/1");
    // Equal conditions stand together, or joining their periods would change the order of
    // instances.
    Stream.generate(() -> goals.pick("a", "a", "b", "_"))
        .limit(1 + random.nextInt(3))
        .sorted()
        .forEach(key -> source.add("zzlaw(" + key + ") th " + goals.period()));
    source.add("zzp" + overridden + "(X) :- X = U");
    source.add(clause(overridden));
    source.add(":- unit(zzreview(U))");
    declare(source, "zzclean/0, zzearly/0, zzthen/1");
    source.add("zzclean :- \\+ zzevent(_) at U");
    source.add("zzearly :- U @< @" + random.nextInt(12));
    source.add("zzthen(X) :- zzevent(X) at U");
    source.add(":- unit([])");
  }

  private String clause(int p) {
    String head = "zzp" + p + "(" + goals.pick("X", "X", "X", goals.constant()) + ")";
    int kind = p == 0 ? 0 : random.nextInt(12);
    if (kind < 5) {
      return head
          + goals.pick("", "", goals.dating())
          + " :- "
          + (p == 0 ? "X = c" : body(p, false));
    }
    if (kind == 5) {
      return head + " th J :- " + goals.call(p, "X") + " th J, " + body(p, false);
    }
    if (kind == 6) {
      String span =
          goals.pick(
              "zzspan(X, A, Z)",
              "once(zzspan(X, A, Z))",
              scale == Scale.TUPLE ? "zzspan(X, A, Z)" : "zzspan(X, A, _), Z is A + ~2");
      return head
          + " th [A, Z] :- "
          + goals.pick(
              span + ", " + body(p, false),
              span + ", !",
              body(p, false) + ", " + (goals.steps ? span : "zzspan(X, A, Z)"));
    }
    if (kind == 7) {
      return head
          + goals.pick(" th [D, D + ~3]", " th [D + ~1, inf]", " th [D - ~3, D]", " at D + ~2")
          + " :- zzevent(X) at D, "
          + body(p, false);
    }
    boolean free = scale.isStepped() || goals.steps;
    return head
        + goals.pick(
            " at T :- ",
            " at T + ~1 :- " + (scale.isStepped() ? "" : goals.between("T", 0, 40) + ", "),
            " :- now(T), ")
        + goals.onPoint(p)
        + ", "
        + body(p, free);
  }

  private String body(int p, boolean pointed) {
    return goals.goal(p, random.nextInt(3), pointed);
  }
}
