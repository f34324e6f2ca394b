package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
  @TempDir Path folder;
  private Diagnostics diagnostics = new Diagnostics();

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private SourceProgram attempt(String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(write("f" + files.size() + ".pl", text));
    }
    diagnostics = new Diagnostics();
    return Loader.load(files, new InputFiles(), diagnostics);
  }

  private SourceProgram load(String... texts) throws IOException {
    SourceProgram program = attempt(texts);
    assertEquals("", DiagnosticText.render(diagnostics.all()));
    return program;
  }

  private void assertRefused(String message, String... texts) throws IOException {
    attempt(texts);
    String report = DiagnosticText.render(diagnostics.all());
    assertTrue(diagnostics.hasErrors() && report.contains(message), report);
  }

  private static Predicate find(Namespace namespace, String name, int arity) {
    return Objects.requireNonNull(namespace.find(Functor.of(name, arity)));
  }

  private static Clause first(Namespace namespace, String name, int arity) {
    return (Clause) find(namespace, name, arity).definitions().get(0);
  }

  private static String names(Namespace namespace) {
    return namespace.predicates().stream()
        .map(p -> p.functor().toString())
        .collect(Collectors.joining(" "));
  }

  private static String declarations(SourceProgram program) {
    return program.declarations().stream().map(Term::toString).collect(Collectors.joining(" "));
  }

  @Test
  void unitsEndWithTheirFileAndCanBeReopened() throws IOException {
    SourceProgram program =
        load(
            ":- unit(box(W, H)). height(H). :- unit([]). a. :- unit(u). b.",
            "c. :- unit(box(X, Y)). area(Y, X, W, W).");
    assertEquals("a/0 c/0", names(program.global()));
    Namespace box = program.units().get(0);
    assertEquals("height/1 area/4", names(box));
    Clause area = first(box, "area", 4);
    Compound head = (Compound) area.head();
    assertEquals(Map.of(0, head.arg(1), 1, head.arg(0)), area.unitArguments());
  }

  @Test
  void anAnnotatedUnitDirectiveIsOneCondition() throws IOException {
    SourceProgram program = load(":- unit(a(X)) th [1, 2]. :- unit(b) at 3. :- unit(c) in [4, 5].");
    assertEquals(
        List.of(Annotation.TH, Annotation.AT, Annotation.IN),
        program.units().stream()
            .map(unit -> (Clause) Objects.requireNonNull(unit.conditions()).definitions().get(0))
            .map(clause -> Objects.requireNonNull(clause.dating()).kind())
            .toList());
  }

  @Test
  void onlyTheStandardOperatorAnnotatesAHead() throws IOException {
    assertEquals(
        "p/0 at/2 q/2", names(load("p at 3. at(robot, hall). q th [1, 2] --> [].").global()));
    assertEquals("at/2", names(load(":- op(700, xfx, at). robot at hall.").global()));
    assertRefused("already dates the clause", "p at 3. :- op(700, xfx, at).");
  }

  @Test
  void aNonTerminalNamedLikeAnAnnotationIsOrdinary() throws IOException {
    SourceProgram program = load("at --> [a]. s --> at.");
    assertNull(first(program.global(), "at", 2).dating());
    Clause rule = first(program.global(), "s", 2);
    assertTrue(rule.notation().isFunctional((Compound) rule.body()));
  }

  @Test
  void operatorsCarryOverAndReadFlagsDoNot() throws IOException {
    SourceProgram program =
        load(
            ":- op(700, xfx, likes), set_prolog_flag(decimals, exact). :- set_prolog_flag(double_quotes, atom). a(0.5, \"x\").",
            "0.5 likes \"x\".");
    Clause exact = first(program.global(), "a", 2);
    assertTrue(exact.scope().exactDecimals() && ((Compound) exact.head()).arg(0) instanceof Ratio);
    assertSame(Atom.of("x"), ((Compound) exact.head()).arg(1));
    Compound plain = (Compound) first(program.global(), "likes", 2).head();
    assertTrue(plain.arg(0) instanceof Real && plain.arg(1) instanceof Cons);
    assertEquals(
        "op(700,xfx,likes) flag(decimals,exact) flag(double_quotes,atom)", declarations(program));
  }

  @Test
  void theTimelineIsDeclaredOrTheFinestUsed() throws IOException {
    assertEquals("integer", load("p.").timeline().toString());
    assertEquals("date", load("p th [2000, 2020-07-01].").timeline().toString());
    assertEquals("clock", load("p :- findall(x, q at '9:30', _).").timeline().toString());
    assertEquals(
        "datetime",
        load("p at '2020-01-01'.", "q :- [] at '2020-01-01T09:00:00Z' :< p.")
            .timeline()
            .toString());
    assertEquals(
        "date",
        load(":- time_domain(date). p at '2020-01-01T09:00:00Z'.", ":- time_domain(date).")
            .timeline()
            .toString());
    assertRefused("already declared as date", ":- time_domain(date).", ":- time_domain(clock).");
  }

  @Test
  void dynamicIsPerUnit() throws IOException {
    SourceProgram program = load("p(1). :- unit(u). :- dynamic p/1, [q//0].");
    assertFalse(find(program.global(), "p", 1).isDynamic());
    assertTrue(find(program.units().get(0), "p", 1).isDynamic());
    assertTrue(find(program.units().get(0), "q", 2).isDynamic());
  }

  @Test
  void aModuleSharesOnlyWhatItExports() throws IOException {
    write(
        "lib/m.pl",
        ":- module(m, [p/1, op(200, xfy, ~>)]). :- op(200, xfy, <~). :- meta_predicate p(1). p(a <~ b) :- q. q.");
    SourceProgram program =
        load(
            ":- use_module(library(lists)). :- use_module(lib/m). r(a ~> b). :- ensure_loaded('lib/m.pl').");
    assertEquals("r/1 p/1", names(program.global()));
    assertEquals("q/0", names(program.modules().get(0)));
    assertSame(program.modules().get(0), first(program.global(), "p", 1).scope().namespace());
    assertEquals("1", find(program.global(), "p", 1).meta());
    assertRefused("syntax error", ":- use_module(lib/m). r(a <~ b).");
    assertRefused(
        "imported from both module m and module n",
        ":- use_module(lib/m).",
        ":- module(n, [p/1]). p(1).");
    assertRefused("also imported by name from module m", ":- use_module(lib/m, [p/1]). p(2).");
    assertRefused("does not define it", ":- module(n, [p/1]).");
  }

  @Test
  void anIncludedFileContinuesItsUnit() throws IOException {
    write("part.pl", "p.");
    SourceProgram program =
        load(
            ":- unit(a). :- include(part). :- unit(b). :- include(part). :- ensure_loaded(part). q.");
    assertEquals("p/0", names(program.units().get(0)));
    assertEquals("p/0 q/0", names(program.units().get(1)));
    assertEquals("p/0", names(program.global()));
    assertRefused("includes itself", ":- include(f0).");
    assertRefused("no such file", ":- include(absent).");
  }

  @Test
  void initializationWaitsForTheDirectivesOfItsFile() throws IOException {
    SourceProgram program = load(":- initialization(a).\n:- unit(u).\n:- b.", ":- c.");
    assertEquals(
        "initialization($directive at f0.pl:3) initialization($directive at f0.pl:1) initialization($directive at f1.pl:1)",
        declarations(program));
    assertEquals(":>(u,b)", first(program.global(), "$directive at f0.pl:3", 0).body().toString());
  }

  @Test
  void entriesAndInputsAreKept() throws IOException {
    SourceProgram program =
        load(":- entry(p(+a:atom, -b:list(date))). :- input(income/2). p(_, _).");
    assertEquals(
        "entry(p(+(:(a,atom)),-(:(b,list(date))))) input(/(income,2))", declarations(program));
    assertTrue(find(program.global(), "income", 2).isDynamic());
  }

  @Test
  void aTableKeepsItsPlaceAndHelpsToChooseTheTimeline() throws IOException {
    write("rates.csv", "rate,start,end\n0.19,2007-01-01,\n");
    String table = ":- facts(rate/1, 'rates.csv', [columns([rate:decimal]), period(start, end)]). ";
    SourceProgram program = load("rate(0). " + table + "rate(1). " + table);
    assertEquals(
        List.of(Clause.class, Rows.class, Clause.class, Rows.class),
        find(program.global(), "rate", 1).definitions().stream().map(Object::getClass).toList());
    assertEquals("date", program.timeline().toString());
    assertEquals("flag(print_decimals,true)", declarations(program));
  }

  @Test
  void onlyTheLibraryDefinesBuiltIns() throws IOException {
    assertRefused("atom_length/2 is built in", "atom_length(_, 0).");
    Diagnostics none = new Diagnostics();
    assertEquals(
        "atom_length/2",
        names(Loader.loadLibrary(List.of(folder.resolve("f0.pl")), none).global()));
    assertFalse(none.hasErrors());
  }

  @Test
  void readsWindows1252ButRefusesAStrayByteInUtf8() throws IOException {
    Path file =
        Files.write(folder.resolve("town.pl"), "köln.".getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(
        "köln/0", names(Loader.load(List.of(file), new InputFiles(), diagnostics).global()));
    assertFalse(diagnostics.hasErrors());

    Files.writeString(file, " münchen.", StandardOpenOption.APPEND);
    Loader.load(List.of(file), new InputFiles(), diagnostics);
    String report = DiagnosticText.render(diagnostics.all());
    assertTrue(report.contains("town.pl:1:2: error: this is not a character in UTF-8"), report);
  }

  @Test
  void arityIsLimited() throws IOException {
    assertEquals("p/200", names(load("p(" + "a,".repeat(199) + "a).").global()));
    assertRefused("more than the 200 arguments", "p(" + "a,".repeat(200) + "a).");
  }

  @Test
  void loadingGoesOnAfterEachError() throws IOException {
    SourceProgram program = attempt("a(. b. 3. :- dynamic x, y/1, z. c.");
    assertEquals(4, diagnostics.all().size());
    assertEquals("b/0 y/1 c/0", names(program.global()));
  }

  @Test
  void groundFactsKeepNoNotation() throws IOException {
    assertSame(Notation.NONE, first(load("p(a, [1]).").global(), "p", 2).notation());
  }
}
