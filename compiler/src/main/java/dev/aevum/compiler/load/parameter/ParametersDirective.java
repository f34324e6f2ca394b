package dev.aevum.compiler.load.parameter;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.file.SourceFiles;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code :- parameters(param/2, Path, Options).} makes a value of a file or folder of YAML. */
public final class ParametersDirective {
  private static final Pattern YAML = Pattern.compile("(?i)\\.ya?ml$");

  private final Written directive;
  private final Functor functor;
  private final InputFiles inputs;
  private final Diagnostics diagnostics;
  private final Map<String, PublishedParameter> parameters = new LinkedHashMap<>();

  private ParametersDirective(Written directive, InputFiles inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.directive = directive;
    this.diagnostics = diagnostics;
    functor = Indicators.read(directive.arg(0));
  }

  /** Whether it is a declaration, and no goal of the program's own. */
  public static boolean hasShape(Written directive) {
    return directive.arg(0).has(Functor.SLASH)
        && (Functor.of(directive.term()).arity == 2 || directive.arg(2).isList());
  }

  public static void obey(
      Written directive,
      Path folder,
      ProgramBuilder program,
      FileState state,
      Diagnostics diagnostics) {
    ParametersDirective read = new ParametersDirective(directive, program.inputs(), diagnostics);
    read.declare(program);
    Predicate predicate = program.define(state.namespace(), read.functor, directive.position());
    read.load(folder);
    program.timeline().require(Timeline.date());
    program.setFlag(Atom.of("print_decimals"), Atom.TRUE);
    for (PublishedParameter parameter : read.parameters.values()) {
      program.tables().add(predicate, (timeline, unused) -> read.rows(parameter, timeline));
      program.quantities().describe(read.words(parameter));
    }
  }

  /** Several units may each load parameters into one value. */
  private void declare(ProgramBuilder program) {
    if (functor.arity != 2) {
      throw new LoadError(
          directive.arg(0),
          "parameters have two arguments, a name and a value",
          "write " + Wording.term(functor.name) + "/2");
    }
    List<Written> options =
        Functor.of(directive.term()).arity == 2 ? List.of() : directive.arg(2).elements();
    if (!options.isEmpty() || !program.quantities().contains(functor)) {
      Term signature =
          functor.apply(
              Compound.of("+", Compound.of(":", Atom.of("name"), Atom.of("atom"))),
              Compound.of("-", Compound.of(":", Atom.of("value"), Atom.of("term"))));
      program
          .quantities()
          .declare(
              false, new Written(signature, directive.position(), Notation.NONE), options, program);
    }
  }

  private void load(Path folder) {
    Written name = directive.arg(1);
    if (!(name.term() instanceof Atom atom)) {
      throw LoadError.expected("the name of a file or folder", name, "put it in single quotes");
    }
    try {
      Path root = folder.resolve(FileNames.path(atom.name));
      if (!inputs.isFolder(root)) {
        read(root, "", dotted(root.getFileName()));
        return;
      }
      for (Path file : inputs.below(root)) {
        if (YAML.matcher(file.toString()).find()) {
          String path = dotted(root.relativize(file)).replaceFirst("(^|\\.)index$", "");
          read(file, path, path);
        }
      }
      if (parameters.isEmpty() && !diagnostics.hasErrors()) {
        throw new LoadError(
            name,
            "there are no parameters in " + FileNames.text(root),
            "its files must end in .yaml or .yml");
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new LoadError(name, "cannot read " + name.text() + ": " + e.getMessage(), null);
    }
  }

  private static String dotted(Path path) {
    return YAML.matcher(FileNames.text(path)).replaceFirst("").replace(File.separatorChar, '.');
  }

  /** A bad file hides neither the good ones nor the other bad ones. */
  private void read(Path file, String path, String own) {
    try {
      for (PublishedParameter parameter :
          ParameterTree.read(
              SourceFiles.read(file, directive.arg(1).position(), inputs), path, own)) {
        PublishedParameter rival = parameters.putIfAbsent(parameter.name(), parameter);
        if (rival != null) {
          throw new LoadError(
              new Position(parameter.file(), 0),
              parameter.name() + " is also defined in " + rival.file().name(),
              null);
        }
      }
    } catch (LoadError error) {
      error.report(diagnostics);
    }
  }

  private Rows rows(PublishedParameter parameter, Timeline timeline) {
    List<DatedFact> facts = new ArrayList<>();
    long end = Timeline.INF;
    for (Map.Entry<Long, PublishedParameter.Change> entry :
        parameter.changes().descendingMap().entrySet()) {
      PublishedParameter.Change change = entry.getValue();
      Term day = Moment.of(Grain.DAY, entry.getKey()).term;
      if (!timeline.isCalendar()
          && (timeline != Timeline.integer() || timeline.margin(day, false) > 0)) {
        diagnostics.error(
            change.position(),
            "this day does not start a point of the " + timeline + " timeline",
            "declare :- time_domain(date).");
        break;
      }
      if (change.value() != null) {
        facts.add(
            0,
            new DatedFact(
                functor.apply(Atom.of(parameter.name()), change.value()),
                timeline.first(day),
                end,
                change.position().line()));
      }
      end = timeline.first(day) - 1;
    }
    return new Rows(facts, true, directive.position(), parameter.file().baseName());
  }

  /** What explanations say: the label, and a citation for the line of each change that has one. */
  private Term words(PublishedParameter parameter) {
    List<Term> citations =
        parameter.changes().values().stream()
            .filter(change -> change.value() != null && !change.citation().isEmpty())
            .map(
                change ->
                    Functor.MINUS.apply(
                        Int.of(change.position().line()), Atom.of(change.citation())))
            .toList();
    return Compound.of(
        "parameter",
        functor.name,
        Atom.of(parameter.name()),
        Atom.of(parameter.label()),
        Cons.list(citations));
  }
}
