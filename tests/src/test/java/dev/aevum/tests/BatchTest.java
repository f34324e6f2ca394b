package dev.aevum.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.Compiler;
import dev.aevum.runner.batch.Batch;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The batch command, on rules that are compiled once. */
class BatchTest {
  private static final String RULES =
      """
      :- set_prolog_flag(decimals, exact).
      :- entry(gross(+net:decimal, -gross:decimal)).
      :- entry(count(+n:integer, -i:integer)).
      :- entry(echo(+text:atom, -same:atom)).
      :- entry(day(+on:date, -same:date, -rate:decimal)).
      :- entry(wrap(+all:list(integer), +term:term, -both:term)).
      :- entry(even(+n:integer)).
      :- entry(odd(+kind:atom, -value:term)).
      :- entry(pay(+who:atom, -amount:integer)).
      :- input(income/2).
      rate(0.1) th ['2020-01-01', '2020-12-31'].
      rate(0.2) th ['2021-01-01', inf].
      gross(Net, Gross) :- rate(Rate), Gross is Net * (1 + Rate).
      count(N, I) :- between(1, N, I).
      echo(Text, Text).
      day(On, On, Rate) :- rate(Rate).
      wrap(All, Term, [All, Term]).
      even(N) :- member(_, [a, b]), N mod 2 =:= 0.
      odd(fine, -1).
      odd(late, X) :- member(X, [1, 2]), X / (2 - X) > 0.
      odd(spin, X) :- odd(spin, X).
      odd(halt, _) :- halt.
      odd(vast, X) :- twice(60, X).
      odd(open, X) :- dif(X, a).
      twice(0, a) :- !.
      twice(N, f(X, X)) :- M is N - 1, twice(M, X).
      pay(Who, Amount) :- income(Who, Amount).
      """;

  private static ClassLoader program;
  private static Path source;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path shared) throws IOException {
    source = Files.writeString(shared.resolve("rules.pl"), RULES);
    program = new MemoryLoader(Compiler.compile(List.of(source)).files());
  }

  /** A word that starts with a slash is a file of the test's folder. */
  private Outcome run(String input, InputStream in, String options) {
    Batch batch = new Batch();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    new CommandLine(batch)
        .parseArgs(("--entry " + options).replace(" /", " " + folder + "/").split(" ", -1));
    int status =
        new Terminal(in, out, err).execute(t -> batch.run(program, List.of(source), input, t));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8).replace(folder + "/", ""));
  }

  private Outcome piped(String text, String options) {
    return run("-", new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  private Outcome file(byte[] bytes, String options) throws IOException {
    return run(
        Files.write(folder.resolve("in"), bytes).toString(),
        InputStream.nullInputStream(),
        options);
  }

  private Outcome file(String text, String options) throws IOException {
    return file(text.getBytes(UTF_8), options);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<String> files() {
    return Folder.find(folder, "").stream().map(file -> file.getFileName().toString()).toList();
  }

  private static void assertLeavesOneOfTwo(String out, Outcome outcome) {
    String warning = "warning: 1 of 2 rows had no answer; --unanswered reject lists such rows\n";
    assertEquals(new Outcome(0, out, warning), outcome);
  }

  private static void assertGives(String out, Outcome outcome) {
    assertEquals(new Outcome(0, out, ""), outcome);
  }

  private static void assertSays(int status, Outcome outcome, String... parts) {
    for (String part : parts) {
      assertTrue(outcome.err().contains(part), outcome.err());
    }
    assertEquals(status, outcome.status(), outcome.err());
  }

  @Test
  void keepsTheOrderOnManyThreadsAndLosesNoRow() throws IOException {
    Random random = new Random(1);
    StringBuilder in = new StringBuilder("id,n\n");
    StringBuilder out = new StringBuilder("id,n,i\n");
    StringBuilder rejected = new StringBuilder("id,n\n");
    for (int id = 0; id < 10_000; id++) {
      int n = id % 2500 == 7 ? 15_000 : random.nextInt(3);
      String row = (id % 7 == 0 ? "\"a\n" + id + "\"" : id) + "," + n;
      if (random.nextInt(200) == 0) {
        row += random.nextBoolean() ? "x" : ",1";
        rejected.append(row).append('\n');
      } else {
        for (int i = Math.min(n, 1); i <= n; i++) {
          out.append(row).append(',').append(n == 0 ? "" : i).append('\n');
        }
      }
      in.append(row).append("\r\n");
    }
    assertSays(1, file(in.toString(), "count --threads 5 -o /out"), " of 10000 rows were rejected");
    assertEquals(out.toString(), read("out"));
    assertEquals(rejected.toString(), read("out.rejected"));
    assertEquals(List.of("in", "out", "out.rejected"), files());
  }

  @Test
  void rowsWithNoAnswerOrSeveral() {
    assertLeavesOneOfTwo("n,i\n0,\n2,1\n", piped("n\n0\n2\n", "count --limit 1"));
    assertLeavesOneOfTwo("n,i\n2,1\n2,2\n", piped("n\n0\n2\n", "count --unanswered drop"));
    assertSays(
        1,
        piped("n\n0\n", "count --unanswered reject"),
        ":2: error: this row has no answer",
        "row: 0");
    assertGives("n,answer\n1,false\n2,true\n", piped("n\n1\n2\n", "even"));
  }

  @Test
  void takesTheTimeFromAColumnAndNeverGuessesIt() {
    String table = "net,day\n10,2020-05-01\n10,\n";
    assertGives(
        "net,day,gross\n10,2020-05-01,11\n10,,12\n",
        piped(table, "gross --at-column day --at 2021"));
    assertSays(
        1, piped(table, "gross --at-column day"), ":3: error: this row has no time in 'day'");
    assertSays(1, piped("net,day\n1,44044\n", "gross --at-column day"), "is not a date");
    assertSays(2, piped(table, "gross --at 2020-02-30"), "--at");
    assertGives(
        "{\"on\":\"2020-05-01\",\"same\":\"2020-05-01\",\"rate\":0.1}\n",
        piped("{\"on\":\"2020-05-01\"}", "day --at-column on"));
  }

  @Test
  void readsTablesAsTheyWereSaved() throws IOException {
    String table = "Orders\r\n\r\nNet;Day\r\n1.000;01.02.2020\r\n-0,5;13.02.2021\r\nTotal;\r\n";
    assertGives(
        "Net,Day,gross\n1.000,01.02.2020,1100\n\"-0,5\",13.02.2021,-0.6\n",
        file(table.getBytes(UTF_16), "gross --at-column day --total-row skip"));
    assertSays(
        1, piped("on\n03/04/2020\n", "day"), "add the option --date-order dmy for the first");
    assertGives("text,n,same\nSum,\"a\nb\",Sum\n", piped("text,n\nSum,\"a\nb\"", "echo"));
    assertSays(2, piped("a,b\n", "day"), "the table has no column 'on'");
    assertSays(2, piped("PK\3\4\0", "day"), "binary");
  }

  @Test
  void aFileIsSurveyedWholeAndAStreamMayNotContradictItsStart() throws IOException {
    String padding = ("2020-01-01,1," + "x".repeat(1000) + "\n").repeat(1100);
    String late = "on,net,note\n03/04/2020,1,\n" + padding + "13/04/2020,1,\n";
    assertTrue(file(late, "day").out().contains("03/04/2020,1,,2020-04-03"));
    assertSays(1, piped(late, "day"), ":2: error: '03/04/2020' in column 'on' could be");
    String mixed = "on,net,note\n13/04/2020,1.234,\n" + padding + "04/13/2020,\"0,5\",\n";
    assertSays(1, piped(mixed, "day"), ":1103: error:", "another order", "1 of 1102");
    assertSays(1, piped(mixed, "gross"), ":1103: error:", "another decimal mark", "1 of 1102");
  }

  @Test
  void rejectedRowsKeepTheirBytes() throws IOException {
    byte[] table = "text\nÃ©Ã©\nb\u00FFd\n\"open\nlast\n".getBytes(ISO_8859_1);
    assertSays(
        1,
        file(table, "echo -o /out"),
        "in:3: error: this row holds a byte",
        "in:4: error: a quoted");
    assertEquals("text,same\néé,éé\nlast,last\n", read("out"));
    assertArrayEquals(
        "text\nb\u00FFd\n\"open\n".getBytes(ISO_8859_1),
        Files.readAllBytes(folder.resolve("out.rejected")));
    Outcome western =
        file(("text\n" + "a\n".repeat(200) + "café\n").getBytes(ISO_8859_1), "echo -o /out");
    assertSays(0, western, "is read as Windows-1252", "out.rejected is from an earlier run");
    assertTrue(read("out").endsWith("café,café\n"));
  }

  @Test
  void aRowThatIsTooLongIsPassedOver() throws IOException {
    String vast = "x".repeat(100_000) + "\n";
    String options = "echo --max-row-size 1k -o /out";
    assertSays(
        1,
        file("text\n" + vast + "\"a\n" + "b\n".repeat(600), options),
        "in:2: error: this line is longer",
        "in:3: error: a quoted cell in this row does not end",
        "2 of 602");
    assertEquals("text\n" + vast + "\"a\n", read("out.rejected"));
    assertSays(1, file("{" + vast + "{\"text\":\"a\"}", options), "1 of 2");
    assertEquals("{\"text\":\"a\",\"same\":\"a\"}\n", read("out"));
  }

  @Test
  void aFailingRowGivesNoneOfItsAnswers() {
    Outcome outcome =
        piped(
            "kind\nlate\nspin\nhalt\nvast\nopen\nfine\n",
            "odd --max-inferences 10000 --max-row-size 1k");
    assertEquals("kind,value\nfine,-1\n", outcome.out());
    assertSays(
        1, outcome, ":2: error:", "(--max-inferences)", "halt", "take more than", "dif(", "5 of 6");
    assertSays(1, piped("kind\nspin\nfine\n", "odd --timeout 50ms"), "(--timeout)", "1 of 2");
    assertSays(1, piped("n\n999999999999\n", "count --max-row-size 1k"), "--limit");
  }

  @Test
  void textNeverBecomesAFormula() {
    assertGives(
        "text,'=h,same\n'=1+1,-5,'=1+1\n'@a,'-1+1,'@a\n\"a;=b\",-1.5e3,\"a;=b\"\n",
        piped("text,=h\n=1+1,-5\n@a,-1+1\na;=b,-1.5e3\n", "echo"));
    assertGives(
        "text,n,same\n\"'\t=1\",-2,\"'\t=1\"\n",
        piped("{\"text\":\"\\t=1\",\"n\":-2}", "echo --format csv"));
  }

  @Test
  void listsAndTermsAreJsonInCells() {
    assertGives(
        "all,term,both\n\"[1, 2]\",f(x),\"[[1,2],\"\"f(x)\"\"]\"\n[],7,\"[[],7]\"\n",
        piped("all,term\n\"[1, 2]\",f(x)\n[],7\n", "wrap"));
    assertSays(1, piped("all,term\n[a],1\n", "wrap"), "in column 'all'", "as JSON");
  }

  @Test
  void convertsBetweenFormats() {
    assertGives(
        "{\"n\":1000,\"x\":\"007\",\"x_3\":null,\"column_4\":\"a\",\"answer\":true}\n",
        piped("n,x,x,\n1 000,007,,a\n", "even --format json"));
    assertGives(
        "n,x,y,answer\n1,\"{\"\"a\"\": [1.50]}\",,false\n2,,b,true\n",
        piped("{\"n\":1,\"x\":{\"a\": [1.50]} }\n\n{\"y\":\"b\",\"n\":2}\n", "even --format csv"));
    assertGives("{\"net\":\"1.5\",\"gross\":1.8}\n", piped("{\"net\":\"1.5\"}", "gross"));
  }

  @Test
  void refusesWhatIsNeitherFormat() {
    assertSays(2, piped("", "even"), "is empty");
    assertGives("", piped("", "even --input-format json"));
    assertSays(2, piped("[\n {\"n\":1}]", "even"), "one JSON array");
    assertGives("[n],answer\n1,false\n", piped("[n]\n1", "even"));
  }

  @Test
  void badJsonLinesAreRejected() {
    Outcome outcome =
        piped(
            "{\"n\":\"x\"}\n{}\n[1]\n{\"n\":1}{}\n{\"n\":1,\"n\":2}\n{\"n\":\n{\"n\":1,\"i\":1}\n{\"n\": 1, \"z\": 1.50}",
            "count");
    assertEquals("{\"n\": 1, \"z\": 1.50,\"i\":1}\n", outcome.out());
    assertSays(
        1,
        outcome,
        ":1: error: /n: expected an integer",
        ":2: error: this row has no key 'n'",
        "7 of 8");
  }

  @Test
  void factsBelongToTheirRow() {
    String first = "{\"who\":\"a\",\"facts\":[{\"functor\":\"income\",\"args\":[\"a\",5]}]";
    assertLeavesOneOfTwo(
        first + ",\"amount\":5}\n{\"who\":\"a\",\"amount\":null}\n",
        piped(first + "}\n{\"who\":\"a\"}\n", "pay --threads 1"));
    assertTrue(
        piped(
                "who,facts\na,\"[{\"\"functor\"\":\"\"income\"\",\"\"args\"\":[\"\"a\"\",5]}]\"",
                "pay")
            .out()
            .endsWith(",5\n"));
  }

  @Test
  void anOutputNeverTakesTheNameOfAnInput() {
    assertSays(2, piped("n,I\n1,2\n", "count"), "--column i=new_I");
    assertGives("m,i,j\n1,2,1\n", piped("m,i\n1,2\n", "count --column n=m --column i=j"));
    assertSays(2, piped("n\n", "count --column k=m"), "no argument named k");
  }

  @Test
  void replacesNeitherItsInputNorItsRules() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("in"));
    assertSays(2, file("n\n1\n", "count -o /link"), "it is the input");
    assertSays(2, file("n\n1\n", "count --rejects /in"), "it is the input");
    assertSays(2, file("n\n1\n", "count -o /out --rejects /./out"), "is also the output");
    assertSays(2, file("n\n1\n", "count -o=" + source), "it holds the rules");
    assertSays(2, file("n\n1\n", "count -o /no/out"), "its folder does not exist");
  }

  @Test
  void aFailureLeavesTheOldOutputAndNothingElse() throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rw-------"));
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the disk is gone");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream start = new ByteArrayInputStream("{\"n\":1}\n{}\n".getBytes(UTF_8));
    assertSays(
        3, run("-", new SequenceInputStream(start, failing), "count -o /out"), "the disk is gone");
    assertEquals("old", read("out"));
    assertEquals(List.of("out"), files());
    assertGives("", piped("n\n1\n", "count -o /out"));
    assertEquals("n,i\n1,1\n", read("out"));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(out)));
  }
}
