package dev.aevum.compiler.load.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Rows;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.timeline.Timeline;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactsDirectiveTest {
  private static final String FEES = "columns([name:atom, net_fee:decimal]), period(start, end)";
  private static final String CLEAN =
      "name,net_fee,start,end\ncafé,1234.5,2020-03-04,2020-12-31\ntea,0.19,2021-01-02,\n";

  @TempDir Path folder;

  /** The diagnostics, then the facts, one a line. */
  private String load(int arity, String options, byte[] table) throws IOException {
    Files.write(folder.resolve("t.csv"), table);
    return load("facts(p/" + arity + ", 't.csv', [" + options + "])");
  }

  private String load(int arity, String options, String table) throws IOException {
    return load(arity, options, table.getBytes(UTF_8));
  }

  private String load(String source) {
    Compound term = (Compound) TermReader.parse(source, Syntax.standard(), new VarSource()).term();
    Diagnostics diagnostics = new Diagnostics();
    Position position = new Position(new SourceFile("p.pl", source), 0);
    FactsDirective directive =
        FactsDirective.read(term, position, folder, new InputFiles(), diagnostics);
    List<String> lines = new ArrayList<>();
    if (directive != null) {
      Timeline timeline = Objects.requireNonNullElse(directive.needed(), Timeline.integer());
      Rows rows = directive.rows(timeline, diagnostics);
      for (DatedFact fact : rows.facts()) {
        String period = " " + timeline.term(fact.start()) + ".." + timeline.term(fact.end());
        lines.add(fact.head() + (rows.dated() ? period : ""));
      }
    }
    lines.addAll(0, diagnostics.all().stream().map(FactsDirectiveTest::show).toList());
    return String.join("\n", lines);
  }

  private static String show(Diagnostic found) {
    String hint = found.hint() == null ? "" : " (" + found.hint() + ")";
    return found.position().line() + ":" + found.position().column() + " " + found.message() + hint;
  }

  /** Loads one column, named x, of a file with commas. */
  private String column(String type, String options, String... cells) throws IOException {
    String table = "x\n\"" + String.join("\"\n\"", cells) + "\"\n";
    return load(1, "columns([x:" + type + "])" + options, table).replace('\n', ' ');
  }

  private static void assertHas(String actual, String... parts) {
    for (String part : parts) {
      assertTrue(actual.contains(part), () -> "no " + part + " in:\n" + actual);
    }
  }

  @Test
  void readsEveryTypeAndEmptyCells() throws IOException {
    assertEquals(
        "p(007,-3,1r4,0.5,2020-02-29,true)\np(x,null,null,null,null,null)",
        load(
            6,
            "columns([a:atom, i:integer, d:decimal, f:float, t:date, b:bool])",
            "b,t,f,d,i,a\nYes,2020-02-29,0.5,0.25,-3,007\n,,,,,x\n"));
  }

  @Test
  void savedFormsGiveTheCleanResult() throws IOException {
    String expected = "p(café,2469r2) 2020-03-04..2020-12-31\np(tea,19r100) 2021-01-02..inf";
    List<String> forms =
        List.of(
            CLEAN,
            "\uFEFF" + CLEAN.replace("\n", "\r\n"),
            CLEAN.replace(',', '\t'),
            "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
            "\"Fees, name by name\n\n" + CLEAN.replace("\ntea", "\n,,,\n\ntea"),
            CLEAN.replace("name,net_fee", " Name , \"NET FEE\"").replace("tea,", "\u00A0tea , "),
            CLEAN.replace("\n", ",\n") + "name,net_fee,start,end,\n",
            CLEAN.replace("1234.5", "\"€1,234.50\"").replace("0.19", ".19"),
            CLEAN.replace("1234.5", "\"1.234,5\"").replace("0.19", "1.9E-1"),
            CLEAN.replace("1234.5", "123 450%").replace("0.19", "19 %"),
            CLEAN.replaceAll("(\\d{4})-(..)-(..)", "$3.$2.$1"),
            CLEAN.replaceAll("(\\d{4})-0?(\\d+)-0?(\\d+)", "$2/$3/$1 12:00:00 AM"),
            CLEAN.replace("-", ""),
            CLEAN.replace("1234.5", "１２３４．５").replace("2020-03-04", "２０２０年3月4日"),
            CLEAN
                .replace("2020-03-04", "\"Wed, March 4th, 2020\"")
                .replace("2020-12-31", "31-Dec-2020")
                .replace("2021-01-02", "2021/1/2"));
    for (String form : forms) {
      assertEquals(expected, load(2, FEES, form), form);
    }
    assertEquals(expected, load(2, FEES, CLEAN.getBytes(UTF_16)));
    assertHas(
        load(2, FEES, CLEAN.getBytes(Charset.forName("windows-1252"))),
        "2:4 this file is not UTF-8, and is read as Windows-1252",
        expected);
  }

  @Test
  void anUnmarkedEncodingIsNotMisread() throws IOException {
    String x = "columns([x:atom])";
    byte[] russian = "x\nМосква\n".getBytes(Charset.forName("windows-1251"));
    assertHas(load(1, x, russian), "2:1 this text is not UTF-8", "encoding(");
    assertEquals("p(Москва)", load(1, x + ", encoding('windows-1251')", russian));
    byte[] stray = "x\ncafé\na?b\n".getBytes(UTF_8);
    stray[stray.length - 3] = (byte) 0x92;
    assertHas(load(1, x, stray), "3:2 this is not a character in UTF-8");
    assertHas(load(1, x + ", encoding(latin1)", "x\ncafé\n"), "looks like UTF-8");
    assertHas(load(1, x + ", encoding(klingon)", "x\n"), "klingon is not an encoding");
  }

  @Test
  void aTotalIsNotTakenForData() throws IOException {
    assertHas(column("atom", "", "a", "Total"), "3:1 the last row, 'Total', looks like a total");
    assertEquals("p(a)", column("atom", ", total_row(skip)", "a", "Total"));
    assertEquals("p(a) p(Total)", column("atom", ", total_row(keep)", "a", "Total"));
    assertEquals("p(total) p(a) p(total)", column("atom", "", "total", "a", "total"));
  }

  @Test
  void theColumnOrAnOptionSettlesANumber() throws IOException {
    assertEquals("p(617r500)", column("decimal", "", "1.234"));
    assertEquals("p(1234) p(1r2)", column("decimal", "", "1,234", "0.5"));
    assertEquals("p(617r500) p(1r2)", column("decimal", "", "1,234", "0,5"));
    assertEquals("p(1234) p(-5) p(1234567)", column("integer", "", "1,234", "(5)", "12,34,567"));
    assertEquals("p(617r500)", column("decimal", ", decimal_mark(comma)", "1,234"));
    assertEquals("p(19)", column("integer", ", percent(number)", "19%"));
    assertHas(column("decimal", "", "7", "1,234"), "3:1 '1,234'", "1234 or 1.234", "decimal_mark(");
    assertHas(load(1, "columns([x:decimal])", "x;y\n1.234;a\n"), "could be 1.234 or 1234");
    assertHas(column("decimal", ", decimal_mark(comma)", "1.5"), "does not fit");
    assertHas(column("decimal", "", "19%", "7"), "percent(fraction)");
    assertHas(column("decimal", "", "$1", "€2"), "several currencies");
    assertHas(column("integer", "", "1.234"), "is not an integer");
    assertHas(column("integer", "", "1.23457E+11"), "may have lost digits");
    assertHas(column("float", "", "1e999"), "too large");
    for (String bad : List.of(".", "-", "1,23.5", "1 2", "--1", "1e", "(1", "1.2.3")) {
      assertHas(column("decimal", "", bad), "is not a number");
    }
  }

  @Test
  void theColumnOrAnOptionSettlesADate() throws IOException {
    assertEquals("p(2020-04-03) p(2020-04-13)", column("date", "", "03/04/2020", "13/04/2020"));
    assertEquals("p(2020-03-04)", column("date", ", date_order(mdy)", "03/04/2020"));
    assertEquals("p(1969-08-10)", column("date", ", two_digit_years(1950)", "10-Aug-69"));
    assertEquals(
        "2:1 '03/04/2020' in column 'x' could be 2020-04-03 or 2020-03-04 (add the option"
            + " date_order(dmy) for the first, or date_order(mdy) for the second)",
        column("date", "", "03/04/2020", "05/04/2020"));
    assertHas(column("date", "", "3/4/2020", "13/4/2020", "4/13/2020"), "both orders");
    assertHas(column("date", "", "10-Aug-69"), "two_digit_years(");
    assertHas(column("date", ", two_digit_years(1950)", "31/12/20"), "date_order(ymd)");
    assertHas(column("date", ", date_order(mdy)", "13/04/2020"), "date_order gives");
    assertHas(column("date", "", "43831"), "spreadsheet");
  }

  @Test
  void periods() throws IOException {
    String table = "x,a,z\np,1,5\nq,5,5\nr,,inf\n";
    assertEquals(
        "p(p) 1..5\np(q) 5..5\np(r) 0..inf", load(1, "columns([x:atom]), period(a, z)", table));
    assertEquals(
        "p(p) 1..4\np(r) 0..inf",
        load(1, "columns([x:atom]), period(a, z), end(exclusive)", table));
    assertEquals(
        "p(1) 7..inf\np(2) 3..inf\np(3) 2..6\np(4) 2..6",
        load(
            1, "columns([x:integer]), period(a), key([k])", "k,x,a\nk,1,7\nj,2,3\nk,3,2\nk,4,2\n"));
    assertEquals(
        "p 2019-01-01..2020-12-31\np 2021-02-03..inf",
        load(0, "columns([]), period(a, z)", "a,z\n2019,2020\n2021-02-03,\n"));
    assertEquals(
        "p 2020-07-01T13:30:00Z..inf",
        load(0, "columns([]), period(a)", "a\n2020-07-01 1:30 PM\n"));
    assertHas(load(0, "columns([]), period(a)", "a\n43831\n"), "spreadsheet's numbers");
    assertEquals("p 20200701..inf", load(0, "columns([]), period(a:integer)", "a\n20200701\n"));
    assertHas(load(0, "columns([]), period(a)", "a\n20200701\n20201301\n"), "3:1", "calendar");
  }

  @Test
  void reportsEveryBadRowWithItsPlace() throws IOException {
    assertHas(
        load(
            2,
            FEES,
            """
            name,net_fee,start,end
            "two,
            lines",ten,2020-02-30,
            b,1,5,2020-01-01,2020-01-02
            "c"d,1,2020-01-01,
            e,1
            f,1,2020-02-01,2020-01-01
            g,1,soon,
            good,1,2020-01-01,
            """),
        "3:8 'ten' in column 'net_fee' is not a number",
        "3:12 '2020-02-30' in column 'start' is not in the calendar",
        "4:18 this row has 5 cells, and the header has 4",
        "5:1 a quoted cell",
        "6:1 this row has 2 cells",
        "7:16 the period ends at 2020-01-01, before it starts at 2020-02-01",
        "8:5 'soon' in column 'start' is not a time",
        "p(good,1) 2020-01-01..inf");
  }

  @Test
  void capsAFloodOfErrors() throws IOException {
    String report = load(1, "columns([x:integer])", "x\n" + "a\n".repeat(500));
    assertEquals(21, report.lines().count());
    assertHas(report, "22:1 480 more errors");
  }

  @Test
  void reportsBadDirectivesAndHeaders() throws IOException {
    assertEquals(
        "2:1 the table has no column 'net_fee' or 'end' (its columns are 'name', 'fee', 'start')",
        load(2, FEES, "Fees\nname;fee;start\n"));
    assertHas(load(1, "columns([x:atom])", "X,x \nx,x\n"), "p(x)");
    assertHas(load(1, "columns([x:atom])", "x,x\n"), "more than one column");
    assertHas(load(2, FEES, "\n"), "the table is empty");
    assertHas(load(2, FEES, "PK\3\4"), "save the sheet as CSV");
    assertHas(load(3, FEES, CLEAN), "p/3 needs one column for each argument, and has 2");
    assertHas(load(2, "period(start)", CLEAN), "needs the option columns/1");
    assertHas(
        load("facts(p, 'none.csv', [columns([a:text, b]), end(open), colour(red), key(k)])"),
        "text is not a column type",
        "b is not a column",
        "open is not an end",
        "unknown option colour(red)",
        "the key must be a list",
        "p does not name a predicate",
        "cannot find the table");
  }

  @Test
  void noTextCausesAJavaException() throws IOException {
    String[] pieces = {
      ",", ",", ",", "\n", "\"", ".", "-", "/", " ", "%", "(", ")", ":", "e", "0", "12", "2020",
      "999", "May", "$", "=", "T", "inf"
    };
    Random random = new Random(3);
    StringBuilder table = new StringBuilder("a,b,c,d\n");
    for (int i = 0; i < 60_000; i++) {
      table.append(pieces[random.nextInt(pieces.length)]);
    }
    assertHas(
        load(2, "columns([a:decimal, b:date]), period(c, d)", table.toString()), "more errors");
  }
}
