package dev.aevum.runner.option;

import dev.aevum.engine.database.InputFacts;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.machine.Machine;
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

  /** Adds the facts to a machine that has been initialized, as the Java API does. */
  public void supply(Machine m) {
    for (String text : facts) {
      supply(m, text);
    }
  }

  /** Adds one fact, or says what is wrong with it. */
  public static void supply(Machine m, String text) {
    Term fact = read(m, text);
    InputFacts inputs = new InputFacts(m);
    if (!inputs.accepts(fact)) {
      throw refusal(text, notAnInput(InputFacts.undated(fact), inputs.declared()));
    }
    if (!Subterms.isGround(fact)) {
      throw refusal(
          text, "a fact cannot have variables\n  hint: quote a name with a capital, as in 'Ann'");
    }
    try {
      inputs.addAsWritten(fact);
    } catch (PrologError error) {
      throw refusal(text, ErrorText.describe(error.ball(), Syntax.of(m)));
    }
  }

  /** Whether a machine's program has an input for a fact. */
  public static boolean isInput(Machine m, String text) {
    return new InputFacts(m).accepts(read(m, text));
  }

  private static Term read(Machine m, String text) {
    if (text.isBlank()) {
      throw CommandFailure.badInput("--given needs a fact");
    }
    try {
      return TermReader.parse(text, Syntax.of(m), m).term().deref();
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
