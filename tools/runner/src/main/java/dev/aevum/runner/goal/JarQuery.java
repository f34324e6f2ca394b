package dev.aevum.runner.goal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.formats.json.JsonText;
import dev.aevum.runner.history.History;
import dev.aevum.runner.history.HistoryAnswer;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.Functor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Gets a history from a self-contained jar of another release, which only its own runtime can run.
 * It uses nothing but {@code query --format json}, which every release has.
 */
final class JarQuery {
  private static final String END = "end";
  private static final JsonFactory UNBOUNDED =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final EngineSession session;
  private final String goalText;
  private final TypedGoal goal;
  private final List<String> facts;
  private final History blank;
  private final History.Builder history;

  /** A variable that the goal lacks. It holds the period and then each value, as text. */
  private final String texts;

  /** The session runs nothing: it has the jar's operators and timeline. */
  JarQuery(
      EngineSession session, String goalText, TypedGoal goal, List<String> facts, History blank) {
    this.session = session;
    this.goalText = goalText;
    this.goal = goal;
    this.facts = facts;
    this.blank = blank;
    history = new History.Builder(blank);
    String name = "Texts";
    while (goalText.contains(name)) {
      name += "0";
    }
    texts = name;
  }

  History ask(Path jar, List<String> options, Terminal terminal) {
    if (session.program().image().defines(Functor.of("timeline", 3))) {
      throw CommandFailure.badInput(
          "it is of another release and has a timeline/3 of its own; compare its sources instead");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line =
        new ArrayList<>(List.of(java, "-jar", jar.toAbsolutePath().toString(), "query"));
    line.addAll(List.of("--format", "json", "-g", question()));
    line.addAll(options);
    try {
      Process process = new ProcessBuilder(line).start();
      try {
        return collect(process, terminal);
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw new CommandFailure(ExitStatus.ERROR, "cannot run it: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure(ExitStatus.ERROR, "it was interrupted");
    }
  }

  private History collect(Process process, Terminal terminal)
      throws IOException, InterruptedException {
    process.getOutputStream().close();
    Thread messages = new Thread(() -> pass(process.getErrorStream(), terminal));
    messages.start();
    boolean complete = false;
    try (BufferedReader answers = process.inputReader(StandardCharsets.UTF_8)) {
      for (String answer = answers.readLine(); answer != null; answer = answers.readLine()) {
        complete = !add(answer);
      }
    }
    int status = process.waitFor();
    messages.join();
    if (status != 0 || !complete) {
      throw new CommandFailure(
          status == ExitStatus.BAD_INPUT ? status : ExitStatus.ERROR,
          "its own query command did not finish");
    }
    return history.build(blank.window());
  }

  private static void pass(InputStream messages, Terminal terminal) {
    try {
      messages.transferTo(terminal.err());
    } catch (IOException stopped) {
      // The process was ended, and the reason has been given.
    }
  }

  /** The user's goal travels as an atom. A last answer tells the end from a halt or a crash. */
  private String question() {
    String own = "_" + texts;
    StringJoiner names = new StringJoiner(",", "[", "]");
    goal.variables().keySet().forEach(name -> names.add(quoted(name) + "=" + name));
    StringJoiner steps = new StringJoiner(",");
    // Not every release has --given, but in every one an input is dynamic.
    for (int i = 0; i < facts.size(); i++) {
      String fact = own + "F" + i;
      steps.add("atom_to_term(" + quoted(facts.get(i)) + "," + fact + ",_),assertz(" + fact + ")");
    }
    steps.add("atom_to_term(" + quoted(goalText) + "," + own + "G," + names + ")");
    String window = TermWriter.writeq(blank.term(blank.window()), session.syntax());
    steps.add("timeline(" + own + "G," + window + "," + own + "P)");
    steps.add("format(atom(" + own + "),'~k',[" + own + "P])");
    StringJoiner all = new StringJoiner(",", "[", "]").add(own);
    String style = "[quoted(true),numbervars(true),priority(699),variable_names(" + names + ")]";
    for (String name : goal.shownNames()) {
      steps.add("format(atom(" + own + "_" + name + "),'~W',[" + name + "," + style + "])");
      all.add(own + "_" + name);
    }
    return steps + "," + texts + "=" + all + ";" + texts + "=[" + END + "]";
  }

  /** A quoted atom that any locale and any system's quoting of arguments leaves as it is. */
  private static String quoted(String text) {
    StringBuilder atom = new StringBuilder("'");
    for (int c : text.codePoints().toArray()) {
      if (c < 0x80 && Character.isLetterOrDigit(c)) {
        atom.append((char) c);
      } else {
        atom.append("\\x").append(Integer.toHexString(c)).append('\\');
      }
    }
    return atom.append('\'').toString();
  }

  /** Adds the answer on a line; false if it is the one that marks the end. */
  private boolean add(String line) throws IOException {
    Map<String, String> values = new HashMap<>();
    List<String> written = List.of();
    List<String> constraints = List.of();
    try (JsonParser json = UNBOUNDED.createParser(line)) {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        if (name.equals(texts)) {
          written = strings(json);
        } else if (name.equals("constraints")) {
          constraints = strings(json);
        } else {
          values.put(name, copy(json));
        }
      }
    }
    if (written.equals(List.of(END))) {
      return false;
    }
    List<HistoryAnswer.Binding> bindings = new ArrayList<>();
    for (String name : goal.shownNames()) {
      String text = written.get(bindings.size() + 1);
      bindings.add(new HistoryAnswer.Binding(name, text, Objects.requireNonNull(values.get(name))));
    }
    history.add(new HistoryAnswer(bindings, constraints), session.parse(written.get(0)));
    return true;
  }

  private static List<String> strings(JsonParser json) throws IOException {
    List<String> strings = new ArrayList<>();
    for (String text = json.nextTextValue(); text != null; text = json.nextTextValue()) {
      strings.add(text);
    }
    return strings;
  }

  /** The text of a value, with its numbers spelled as they were. */
  private static String copy(JsonParser json) {
    return JsonText.value(
        copy -> {
          do {
            if (json.currentToken().isNumeric()) {
              copy.writeNumber(json.getText());
            } else {
              copy.copyCurrentEvent(json);
            }
          } while (!copy.getOutputContext().inRoot() && json.nextToken() != null);
        });
  }
}
