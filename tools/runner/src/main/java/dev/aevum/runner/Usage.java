package dev.aevum.runner;

import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.program.Image;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line with picocli: prints help, explains a mistake, or runs the command. */
public final class Usage {
  private Usage() {}

  /** Runs a line. The root is a picocli command whose subcommands are {@link Action}s. */
  public static int dispatch(Object root, String[] arguments, Terminal terminal) {
    // An argument that starts with @ is text, never the name of a file of more arguments.
    CommandLine line =
        new CommandLine(root)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, FileNames::path);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(arguments);
    } catch (ParameterException mistake) {
      throw CommandFailure.badInput(explain(mistake));
    }
    for (CommandLine level : parsed.asCommandLineList()) {
      if (level.isUsageHelpRequested()) {
        terminal.out().print(help(level));
        return ExitStatus.SUCCESS;
      }
      if (level.isVersionHelpRequested()) {
        terminal.out().print("Aevum " + version() + "\n");
        return ExitStatus.SUCCESS;
      }
    }
    if (!parsed.hasSubcommand()) {
      terminal.err().print(help(line));
      return ExitStatus.BAD_INPUT;
    }
    return ((Action) parsed.subcommand().commandSpec().userObject()).execute(terminal);
  }

  private static String help(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String problem = String.valueOf(mistake.getMessage());
    if (mistake.getCause() instanceof CommandFailure failure) {
      problem = String.valueOf(failure.getMessage());
    } else if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      String kind = command.getParent() == null ? "unknown command" : "unexpected argument";
      problem = (unmatched.isUnknownOption() ? "unknown option" : kind) + " '" + word + "'";
      if (!unmatched.getSuggestions().isEmpty()) {
        problem += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
      }
    }
    return Character.toLowerCase(problem.charAt(0))
        + problem.substring(1)
        + "\nSee '"
        + command.getCommandSpec().qualifiedName()
        + " --help'.";
  }

  /** The version of Aevum, which the build writes beside this class. */
  private static String version() {
    byte[] text = Image.read(Usage.class.getClassLoader(), "dev/aevum/runner/version.txt");
    return new String(text, StandardCharsets.UTF_8).strip();
  }
}
