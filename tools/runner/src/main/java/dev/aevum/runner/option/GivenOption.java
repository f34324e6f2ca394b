package dev.aevum.runner.option;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedFacts;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Option;

/** The facts that the command line supplies to a program's inputs. */
public final class GivenOption {
  @Option(
      names = "--given",
      paramLabel = "FACT",
      description = "Supply a fact of an input, with or without th or at. It may be repeated.")
  private List<String> facts = new ArrayList<>();

  public void add(String fact) {
    facts.add(fact);
  }

  /** The facts as they were typed. */
  public List<String> facts() {
    return facts;
  }

  /** Adds the facts to a session that has been initialized, as the Java API does. */
  public void supply(EngineSession session) {
    for (String text : facts) {
      supply(session, text);
    }
  }

  /** Adds one fact, or says what is wrong with it. */
  public static void supply(EngineSession session, String text) {
    Term fact = read(session, text);
    TypedFacts inputs = new TypedFacts(session);
    if (!inputs.accepts(fact)) {
      throw refusal(text, notAnInput(TypedFacts.undated(fact), inputs.declared()));
    }
    if (!Subterms.isGround(fact)) {
      throw refusal(
          text, "a fact cannot have variables\n  hint: quote a name with a capital, as in 'Ann'");
    }
    try {
      inputs.add(fact);
    } catch (PrologError error) {
      throw refusal(text, ErrorText.describe(error.ball(), session.syntax()));
    }
  }

  /** Whether a session's program has an input for a fact. */
  public static boolean isInput(EngineSession session, String text) {
    return new TypedFacts(session).accepts(read(session, text));
  }

  private static Term read(EngineSession session, String text) {
    if (text.isBlank()) {
      throw CommandFailure.badInput("--given needs a fact");
    }
    try {
      return session.parse(text).deref();
    } catch (SyntaxError error) {
      throw refusal(text, error.description());
    }
  }

  private static String notAnInput(Term fact, List<Functor> declared) {
    if (!fact.isCallable()) {
      return "that is not a fact";
    }
    Functor functor = Functor.of(fact);
    if (functor == Functor.COMMA) {
      return "that is more than one fact; repeat --given for each";
    }
    if (functor == Functor.of(":-", 2)) {
      return "that is a rule, not a fact";
    }
    StringJoiner inputs = new StringJoiner(", ", "the inputs are ", "").setEmptyValue("nothing is");
    for (Functor input : declared) {
      inputs.add(input.toString());
    }
    return functor + " is not declared as input; " + inputs;
  }

  private static CommandFailure refusal(String text, String cause) {
    return CommandFailure.badInput("--given " + text + ": " + cause);
  }
}
