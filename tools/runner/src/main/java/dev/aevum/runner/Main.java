package dev.aevum.runner;

import dev.aevum.runner.batch.BatchCommand;
import dev.aevum.runner.goal.ExplainCommand;
import dev.aevum.runner.goal.QueryCommand;
import dev.aevum.runner.goal.RunCommand;
import dev.aevum.runner.goal.TimelineCommand;
import dev.aevum.runner.serve.ServeCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of a self-contained jar. */
@Command(
    name = "java -jar RULES.jar",
    description = "Asks the rule base that was compiled into this jar.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      QueryCommand.class,
      TimelineCommand.class,
      RunCommand.class,
      ExplainCommand.class,
      BatchCommand.class,
      ServeCommand.class
    })
public final class Main implements Action {
  private final String[] arguments;

  Main(String[] arguments) {
    this.arguments = arguments;
  }

  public static void main(String[] arguments) {
    HeapTrim.soon(arguments);
    System.exit(Terminal.standard().execute(new Main(ProcessArguments.recover(arguments))));
  }

  @Override
  public int execute(Terminal terminal) {
    PlainArguments plain = PlainArguments.read(arguments);
    return plain != null && plain.files().isEmpty()
        ? plain.command().execute(terminal)
        : Usage.dispatch(this, arguments, terminal);
  }
}
