package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the options of tests and of blocks. */
final class TestOptions {
  private static final Map<String, Kind> KINDS = kinds();
  private static final Set<String> COMPARISONS =
      Set.of("==", "=", "=@=", "=:=", "\\==", "\\=", "\\=@=", "=\\=", "<", ">", "=<", ">=");

  /** Advice to plunit on how to unify and to schedule, which changes no outcome here. */
  private static final Set<String> IGNORED = Set.of("sto/1", "concurrent/1");

  private static final Set<Kind> OUTCOMES =
      EnumSet.of(Kind.TRUE, Kind.ALL, Kind.SET, Kind.FAIL, Kind.THROWS);
  private static final Set<Kind> REPEATABLE =
      EnumSet.of(Kind.TRUE, Kind.GIVEN, Kind.SETUP, Kind.CLEANUP, Kind.CONDITION);
  private static final Set<Kind> OF_BLOCKS =
      EnumSet.of(
          Kind.AT,
          Kind.GIVEN,
          Kind.TIMEOUT,
          Kind.BLOCKED,
          Kind.CONDITION,
          Kind.SETUP,
          Kind.CLEANUP);

  private final List<TestOption> options = new ArrayList<>();
  private final boolean ofBlock;
  private final VarSource variables;

  private TestOptions(boolean ofBlock, VarSource variables) {
    this.ofBlock = ofBlock;
    this.variables = variables;
  }

  private static Map<String, Kind> kinds() {
    Map<String, Kind> kinds = new TreeMap<>();
    for (Kind kind : Kind.values()) {
      int arity = kind == Kind.FAIL || kind == Kind.NONDET ? 0 : 1;
      kinds.put(kind.name().toLowerCase(Locale.ROOT) + "/" + arity, kind);
    }
    kinds.put("true/0", Kind.TRUE);
    kinds.put("false/0", Kind.FAIL);
    Stream.of("error/1", "error/2", "exception/1").forEach(name -> kinds.put(name, Kind.THROWS));
    return kinds;
  }

  /** The good ones of a list of options, or of a single one. Their goals are not compiled yet. */
  static List<TestOption> read(
      Written list, boolean ofBlock, VarSource variables, Diagnostics diagnostics) {
    TestOptions reading = new TestOptions(ofBlock, variables);
    LoadError.reportingEach(
        list.isList() ? list.elements() : List.of(list), diagnostics, reading::add);
    return reading.options;
  }

  private void add(Written option) {
    if (!option.term().isCallable()) {
      throw LoadError.expected("an option", option, null);
    }
    Functor functor = Functor.of(option.term());
    String name = functor.name.name + "/" + functor.arity;
    if (IGNORED.contains(name)) {
      return;
    }
    boolean bare = functor.arity == 2 && COMPARISONS.contains(functor.name.name);
    Kind kind = bare ? Kind.TRUE : KINDS.get(name);
    if (kind == null) {
      throw new LoadError(option, "there is no test option " + name, hint(functor));
    }
    if (ofBlock && !OF_BLOCKS.contains(kind)) {
      throw new LoadError(option, name + " is an option of a test, not of a block", null);
    }
    Written value = functor.arity == 1 ? option.arg(0) : option;
    if (name.equals("error/1")) {
      Term ball = Compound.of("error", value.term(), variables.newVar());
      value = new Written(ball, value.position(), value.notation());
    }
    checkValue(kind, value);
    checkRivals(kind, option);
    options.add(new TestOption(kind, value, Atom.TRUE));
  }

  private static String hint(Functor typed) {
    List<String> names = KINDS.keySet().stream().map(n -> n.substring(0, n.indexOf('/'))).toList();
    String near =
        names.contains(typed.name.name)
            ? typed.name.name
            : NearMisses.nearest(typed.name.name, names);
    return near == null
        ? "the options are " + String.join(", ", new LinkedHashSet<>(names))
        : "did you mean " + List.copyOf(KINDS.keySet()).get(names.indexOf(near)) + "?";
  }

  private static void checkValue(Kind kind, Written value) {
    Term term = value.term();
    if ((kind == Kind.ALL || kind == Kind.SET)
        && !(TestOption.isEquality(term) && isListOrVariable(value.arg(1)))) {
      throw LoadError.expected("a comparison with a list", value, "as in all(X == [a, b])");
    }
    if (kind == Kind.GIVEN && !isListOrVariable(value)) {
      throw LoadError.expected("a list of facts", value, "as in given([income(ada, 900)])");
    }
    if (kind == Kind.TIMEOUT && !(term instanceof Numeric seconds && seconds.toDouble() > 0)) {
      throw LoadError.expected("a number of seconds above 0", value, null);
    }
  }

  private static boolean isListOrVariable(Written value) {
    return Cons.end(value.term()) == Atom.NIL || Cons.end(value.term()) instanceof Var;
  }

  private void checkRivals(Kind kind, Written option) {
    for (TestOption earlier : options) {
      if (earlier.kind() == kind && !REPEATABLE.contains(kind)) {
        throw new LoadError(option, "this option is given twice", null);
      }
      if (earlier.kind() != kind && OUTCOMES.contains(kind) && OUTCOMES.contains(earlier.kind())) {
        throw new LoadError(
            option,
            "an earlier option expects another outcome",
            "a test has one of true, all, set, fail and throws");
      }
    }
  }
}
