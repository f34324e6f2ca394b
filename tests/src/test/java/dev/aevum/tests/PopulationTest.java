package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Tables of facts, histories and typed cells in {@code batch}, and {@code diff} over such rows. */
class PopulationTest {
  private static final String RULES =
      """
      :- set_prolog_flag(decimals, exact).
      :- time_domain(date).
      :- type(role, oneof([adult, child])).
      :- type(person, record([role:role, wage:decimal])).
      :- input(wage(+person:atom, -amount:decimal)).
      :- input(role(+person:atom, -role:role)).
      :- input(trip(+from:atom, +to:atom)).
      :- entry(income(-total:decimal)).
      :- entry(adults(-count:integer)).
      :- entry(travels).
      :- entry(echo(+who:person, +kind:role, +seen:datetime, -same:person, -as:role, -on:datetime)).
      income(T) :- aggregate_all(sum(W), wage(_, W), T).
      adults(N) :- aggregate_all(count, role(_, adult), N).
      travels :- trip(_, _).
      echo(P, K, S, P, K, S).
      """;
  private static final String OLD =
      """
      :- set_prolog_flag(decimals, exact).
      :- entry(pay(+x:decimal, -pay:decimal)).
      pay(X, X) :- X =\\= 7.
      """;
  private static final String NEW =
      """
      :- set_prolog_flag(decimals, exact).
      :- input(bonus(-amount:decimal), [default(0)]).
      :- entry(pay(+x:decimal, -pay:decimal)).
      pay(8, 1).
      pay(X, P) :- bonus(B), P is 2 * X + B.
      """;

  private final Folder folder = new Folder();

  @AfterEach
  void tidy() {
    folder.close();
  }

  /** Runs a command line, in which @ stands for the folder. */
  private Outcome run(String line) {
    String prefix = folder.path() + File.separator;
    Outcome outcome =
        Outcome.aevum(Stream.of(line.split(" ")).map(word -> word.replace("@", prefix)).toArray());
    return new Outcome(outcome.status(), outcome.out(), outcome.err().replace(prefix, ""));
  }

  private Outcome batch(String rows, String options) {
    folder.write("p.pl", RULES);
    folder.write("h.txt", rows);
    return run("batch @p.pl @h.txt " + options);
  }

  private Outcome income(String rows, String wages, String options) {
    folder.write("w.csv", wages);
    return batch(rows, "--entry income --key id --input wage=@w.csv " + options);
  }

  private Outcome income(String rows, String wages) {
    return income(rows, wages, "--at 2024-06-01");
  }

  private static void assertSays(int status, String text, Outcome outcome) {
    assertTrue(outcome.err().contains(text), outcome.err());
    assertEquals(status, outcome.status());
  }

  @Test
  void everyOrderOfTheFilesGivesEachRowItsFacts() {
    Random random = new Random(1);
    List<Consumer<List<Integer>>> orders =
        List.of(
            Collections::sort,
            keys -> keys.sort(Comparator.comparing(String::valueOf)),
            keys -> Collections.shuffle(keys, random));
    for (int i = 0; i < orders.size(); i++) {
      for (int j = 0; j < orders.size(); j++) {
        List<Integer> rows = new ArrayList<>(random.ints(200, 0, 150).boxed().toList());
        List<Integer> facts =
            new ArrayList<>(random.ints(300, 0, 200).mapToObj(rows::get).toList());
        orders.get(i).accept(rows);
        orders.get(j).accept(facts);
        StringBuilder wages = new StringBuilder("id,person,amount\n");
        int[] sums = new int[150];
        for (int n = 0; n < facts.size(); n++) {
          wages.append(facts.get(n) + ",p" + n + "," + n + "\n");
          sums[facts.get(n)] += n;
        }
        StringBuilder main = new StringBuilder("id\n");
        StringBuilder expected = new StringBuilder("id,total\n");
        for (int key : rows) {
          main.append(key + "\n");
          expected.append(key + "," + sums[key] + "\n");
        }
        Outcome outcome = income(main.toString(), wages.toString());
        assertEquals(expected.toString(), outcome.out());
        assertEquals(i != j || i == 2, outcome.err().contains("held in memory"), outcome.err());
      }
    }
  }

  @Test
  void aFactThatWouldReachNoRowStopsTheRun() {
    String header = "id,person,amount\n";
    for (String rows : List.of("id\n1\n7\n9\n", "id\n9\n7\n1\n")) {
      Outcome stray = income(rows, header + "1,a,1\n07,a,1\n9,a,1\n");
      assertSays(2, "w.csv:3: no row of h.txt has the key '07'", stray);
      assertEquals("", stray.out());
    }
    assertSays(0, "w.csv has no rows", income("id\n1\n", header));
    assertSays(2, "w.csv:3: no row", income("id\n1\n", header + "1,a,1\n2,a,1\n"));
    assertSays(2, "w.csv:2: this row has no key", income("id\n1\n", header + ",a,1\n"));
    assertSays(2, "w.csv:2: this row has 4 cells", income("id\n1\n", header + "1,a,1,5\n"));
    assertSays(2, "h.txt:3 cannot be read", income("id,x\n1,a\n2,b,c\n", header + "2,a,1\n"));
  }

  @Test
  void aBadFactRejectsItsRowAndNamesItsLine() {
    Outcome outcome =
        income(
            "id,x\n1,\n2,\n3,\n4,\n5,\n,a\n6,\n",
            """
            id,person,amount,from,to
            1,a,much,,
            2,a,1,2024-01-01,
            2,b,1,,
            2,a,2,2024-05-01,
            2,c,1,,
            3,a,1,2024-02-01,2024-01-01
            4,a,1,45000,
            5,,1,,
            6,a,5,2024-06,inf
            6,b,,,
            6,c,2,2023,2024
            """);
    assertEquals("id,x,total\n6,,7\n", outcome.out());
    assertSays(1, "h.txt:2: error: w.csv:2: 'much' in column 'amount'", outcome);
    assertSays(1, "h.txt:3: error: w.csv:5: ", outcome);
    assertSays(1, "h.txt:4: error: w.csv:7: ", outcome);
    assertSays(1, "h.txt:5: error: w.csv:8: '45000' in column 'from'", outcome);
    assertSays(1, "h.txt:6: error: w.csv:9: ", outcome);
    assertSays(1, "h.txt:7: error: this row has no key", outcome);
  }

  @Test
  void oneFileServesSeveralInputsUnderOtherNames() {
    folder.write("w.csv", "home;name;pay;role;from\n1;a;1,5;adult;2030-01-01\n");
    String options =
        " --at 2024 --key home --column home=id --input wage=@w.csv --input role=@w.csv"
            + " --column wage.person=name --column role.person=name --column wage.amount=pay"
            + " --column role.from=";
    assertEquals(
        new Outcome(0, "{\"id\":1,\"count\":1}\n", ""),
        batch("{\"id\":1}\n", "--entry adults" + options));
    assertEquals(
        new Outcome(0, "id,total\n1,0\n", ""), batch("id\n1\n", "--entry income" + options));
  }

  @Test
  void aPeriodUnderOtherNamesDrawsAWarningUntilItIsNamed() {
    String wages = "id,person,amount,from,Until\n1,a,5,2020,2021\n";
    assertSays(0, "--column wage.to=until", income("id\n1\n", wages));
    assertSays(0, "--column wage.to=to_date", income("id\n1\n", wages.replace("Until", "to_date")));
    assertEquals(
        new Outcome(0, "id,total\n1,0\n", ""),
        income("id\n1\n", wages, "--at 2024 --column wage.to=until"));
  }

  @Test
  void wrongOptionsAreRefusedBeforeAnyRow() {
    String rows = "id\n1\n";
    String wages = "id,person,amount\n";
    assertSays(2, "no column 'start'", income(rows, wages, "--column wage.from=start"));
    assertSays(2, "no --input has wage.pay", income(rows, wages, "--column wage.pay=x"));
    assertSays(2, "there are wage, role, trip", income(rows, wages, "--input wages=@w.csv"));
    assertSays(2, "given twice", income(rows, wages, "--input wage=@w.csv"));
    assertSays(2, "save it as a file", income(rows, wages, "--input role=-"));
    assertSays(2, "it is the input", income(rows, wages, "-o @w.csv"));
    assertSays(2, "ends before it starts", income(rows, wages, "--from 2025 --to 2024"));
    assertSays(2, "give one of them", income(rows, wages, "--from 2025 --at-column id"));
    assertSays(2, "--column from=new_from", income("id,from\n", wages, "--from 2025"));
    assertSays(2, "needs --key", batch(rows, "--entry income --input wage=@w.csv"));
  }

  @Test
  void aHistoryHasARowForEachAnswerAndPeriod() {
    assertEquals(
        "id,total,from,to\n1,0,2024-01-01,2024-02-29\n1,5,2024-03-01,\n",
        income("id\n1\n", "id,person,amount,from\n1,a,5,2024-03\n", "--from 2024").out());
    folder.write("t.csv", "id,from,to,valid_from,valid_to\n1,a,b,2020,2020\n1,b,a,2022,2022\n");
    assertEquals(
        "id,answer,from,to\n1,true,2020-01-01,2020-12-31\n1,true,2022-01-01,2022-12-31\n2,false,,\n",
        batch("id\n1\n2\n", "--entry travels --key id --input trip=@t.csv --to 2030").out());
  }

  @Test
  void sortedTablesNeedNoMemoryAndOthersSayHowMuch() throws Exception {
    StringBuilder rows = new StringBuilder("id\n");
    StringBuilder wages = new StringBuilder("id,person,amount\n");
    for (int id = 0; id < 300_000; id++) {
      rows.append(id % 20 == 0 ? id / 20 + "\n" : "");
      wages.append(id / 20 + ",p" + id % 20 + ",1\n");
    }
    Object[] line = {
      "-Xmx48m",
      "-cp",
      System.getProperty("java.class.path"),
      Main.class.getName(),
      "batch",
      folder.write("p.pl", RULES),
      folder.write("h.csv", rows.toString()),
      "--entry=income",
      "--key=id",
      "--threads=2",
      "--input=wage=" + folder.write("w.csv", wages.toString())
    };
    Outcome sorted = Outcome.java(line);
    assertEquals(15_000, sorted.out().lines().filter(row -> row.endsWith(",20")).count());
    folder.write("w.csv", wages + "0,late,1\n");
    assertSays(2, "w.csv:300002: '0' comes after '14999'", Outcome.java(line));
  }

  @Test
  void recordsChoicesAndInstantsAreTypedInBothFormats() {
    String json =
        "{\"who\":{\"wage\":1.5,\"role\":\"child\"},\"kind\":\"adult\",\"seen\":\"2024-01-01T01:00:00+02:00\"";
    assertEquals(
        json
            + ",\"same\":{\"role\":\"child\",\"wage\":1.5},\"as\":\"adult\",\"on\":\"2023-12-31T23:00:00Z\"}\n",
        batch(json + "}\n", "--entry echo").out());
    assertSays(1, "adult, child", batch(json.replace("adult", "Adult") + "}\n", "--entry echo"));
    assertSays(1, "date and time", batch(json.replace("+02:00", "") + "}\n", "--entry echo"));
    assertSays(1, "needs wage", batch(json.replace("\"wage\":1.5,", "") + "}\n", "--entry echo"));
    String who = "\"{\"\"role\"\":\"\"child\"\",\"\"wage\"\":1.5}\"";
    String row = who + ",adult,2024-01-01 01:00+02:00";
    String header = "who,kind,seen\n";
    assertEquals(
        "who,kind,seen,same,as,on\n" + row + "," + who + ",adult,2023-12-31T23:00:00Z\n",
        batch(header + row, "--entry echo").out());
    assertSays(1, "child", batch(header + row.replace("adult", "Adult"), "--entry echo"));
    assertSays(1, "with an offset", batch(header + row.replace("+02:00", ""), "--entry echo"));
  }

  @Test
  void aRowCarriesItsOwnTypedFacts() {
    String inputs =
        "{\"wage\":[{\"amount\":2,\"person\":\"a\"},"
            + "{\"person\":\"b\",\"amount\":3,\"during\":[\"2025-01-01\",null]}]}";
    String row = "{\"inputs\":" + inputs + "}\n";
    assertTrue(batch(row, "--entry income --at 2024").out().endsWith("\"total\":2}\n"));
    String cell = "\"" + inputs.replace("\"", "\"\"") + "\"";
    assertEquals(
        "id,inputs,total\n1," + cell + ",5\n2,,0\n",
        batch("id,inputs\n1," + cell + "\n2,\n", "--entry income --at 2025").out());
    assertSays(1, "unknown input", batch(row.replace("wage", "pay"), "--entry income"));
  }

  private Outcome diff(String options) {
    folder.write("old.pl", OLD);
    folder.write("new.pl", NEW);
    folder.write("h.csv", "id,x\na,0.1\nb,0.2\nc,-30\nd,0\ne,7\nf,8\ng,none\n");
    return run("diff @old.pl @new.pl --population @h.csv " + options);
  }

  @Test
  void aDiffSumsExactlyAndCountsWhatItLeavesOut() throws IOException {
    Outcome outcome = diff("--format csv -o @rows.csv --rejects @bad.csv");
    assertEquals(
        """
        group,rows,old,new,change
        gain,2,0.3,0.6,0.3
        lose,1,-30,-60,-30
        same,1,0,0,0
        total,4,-29.7,-59.4,-29.7
        unanswered,1,,,
        unanswered_old,1,,,
        unanswered_new,0,,,
        rejected,2,,,
        rejected_old,1,,,
        rejected_new,2,,,
        """,
        outcome.out());
    assertSays(1, "h.csv:7: error: new: this row has more than one answer", outcome);
    assertEquals(
        """
        id,x,old_pay,new_pay,change,outcome
        a,0.1,0.1,0.2,0.1,gain
        b,0.2,0.2,0.4,0.2,gain
        c,-30,-30,-60,-30,lose
        d,0,0,0,0,same
        e,7,,14,,unanswered
        """,
        Files.readString(folder.path().resolve("rows.csv")));
    assertEquals("id,x\nf,8\ng,none\n", Files.readString(folder.path().resolve("bad.csv")));
    assertTrue(diff("--format csv --unanswered zero").out().contains("gain,3,0.3,14.6,14.3\n"));
  }

  @Test
  void aDiffDrawsItsBandsAndTakesAnInputThatOnlyOneSideHas() throws Exception {
    folder.write("b.csv", "id,amount\nd,50\n");
    Outcome outcome = diff("--key id --input bonus=@b.csv --chart @c.svg");
    assertSays(1, "the old version has no input for --input bonus", outcome);
    assertTrue(outcome.out().contains("no answer: 1 row (old 1, new 0), left out"), outcome.out());
    assertTrue(outcome.out().matches("(?s).*largest gains[^\n]*\nd .*\nb .*\na .*losses.*\nc .*"));
    String words =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.path().resolve("c.svg").toFile())
            .getDocumentElement()
            .getTextContent()
            .replaceAll("\\s+", " ");
    assertTrue(
        words.contains(
            "lose 20 to under 50 1 row, -30 gain 0.1 to under 0.2 1 row, +0.1"
                + " gain 0.2 to under 0.5 1 row, +0.2 gain 50 to under 100 1 row, +50"),
        words);
    assertFalse(words.contains("same"));
  }

  @Test
  void aDiffOfEqualVersionsSucceedsAndWrongOptionsAreRefused() {
    assertSays(2, "choose with --amount", diff("--amount x"));
    assertSays(2, "it holds the rules", diff("-o @new.pl"));
    assertSays(2, "must end in .svg", diff("--chart @c.png"));
    assertSays(2, "is also the output", diff("-o @c.svg --chart @c.svg"));
    assertSays(2, "--new-entry", run("diff @old.pl --population @h.csv"));
    folder.write("h.csv", "x\n1\n7\n");
    assertEquals(0, run("build @old.pl -o @old.jar --library").status());
    assertEquals(0, run("diff @old.jar @old.pl --population @h.csv").status());
  }
}
