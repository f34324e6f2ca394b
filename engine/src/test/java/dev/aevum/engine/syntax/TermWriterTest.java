package dev.aevum.engine.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TermWriterTest {
  private static final String[] NAMES = {
    "a", "-", "-", "+", "\\", "\\+", "=", ",", "|", ";", ":-", "^", "**", "*", "at", "..", ".",
    ":<", "#\\", "mod", "dynamic", "[]", "{}", "!", "", "A b", "it's", "/*", "./*", "\n", "é", "É",
    "≤", "\0", "e", "r", "post", "left", "pre", "Quoted", "%", "++"
  };

  private final Syntax syntax = Syntax.standard();

  private Term read(String text) {
    return TermReader.parse(text, syntax, new VarSource()).term();
  }

  @Test
  void writesOnlyTheBracketsAndSpacesThatAreNeeded() {
    String texts =
        """
        1-(2-3)-4
        (a:-b):-c,d;e->f
        f((a,b),(a:-b),-,;,',','|')
        [-(1),-1,-a,- -1,- -a,1- -1,- 1^2,-1^2]
        - (a,b)
        \\+ (a;b)
        (at)/2
        a=(\\+b)
        a at b mod (c+d)
        {a,b}
        ['A','hello world',[],'\\n','','.',a|b]
        """;
    for (String text : texts.lines().toList()) {
      assertEquals(text, TermWriter.writeq(read(text), syntax));
    }
  }

  @Test
  void followsOptions() {
    Term term = read("f('A', '$VAR'(27), [1,2,3,4,5], g(h(i(j))))");
    assertEquals(
        "f(A,B1,[1,2,3,4,5],g(h(i(j))))", TermWriter.write(term, syntax, WriteOptions.WRITE));
    assertEquals(
        "f(A, $VAR(27), [1, 2|...], g(h(i(...))))",
        TermWriter.write(term, syntax, WriteOptions.NONE.withSpacing(true).withMaxDepth(4)));
    assertEquals(
        "(a=b)", TermWriter.write(read("a=b"), syntax, WriteOptions.WRITEQ.withPriority(699)));
  }

  @Test
  void endsOnCyclicTerms() {
    Compound list = (Compound) read("[a, b]");
    ((Compound) list.arg(1)).store(1, list);
    assertEquals("[a,b|...]", TermWriter.writeq(list, syntax));
    Compound tree = (Compound) read("f(g(x), x, x)");
    ((Compound) tree.arg(0)).store(0, tree);
    tree.store(1, tree.arg(0));
    tree.store(2, tree);
    assertEquals("f(g(...),g(...),...)", TermWriter.writeq(tree, syntax));
  }

  @Test
  void writesExactDecimalsAsDecimals() {
    Term numbers = read("[19r100, -1r8, 1r3]");
    assertEquals("[19r100,-1r8,1r3]", TermWriter.writeq(numbers, syntax));
    syntax.setFlag(Atom.of("decimals"), Atom.of("exact"));
    assertEquals("[0.19,-0.125,1r3]", TermWriter.writeq(numbers, syntax));
  }

  @Test
  void writesTheShortestFloatThatReadsBack() {
    for (String text :
        List.of(
            "2.0e23",
            "1.0e23",
            "5.0e-324",
            "0.1",
            "100.0",
            "0.0001",
            "1.0e-5",
            "1.0e15",
            "0.30000000000000004")) {
      assertEquals(text, NumberText.of(Double.parseDouble(text)));
    }
    Random random = new Random(3);
    for (int i = 0; i < 1000; i++) {
      double value =
          Math.scalb(i % 2 == 0 ? 1 : random.nextDouble() + 1, random.nextInt(2090) - 1070);
      assertEquals(new Real(value), read(NumberText.of(value)));
      int fewer = Exact.shortest(value).precision() - 1;
      for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
        assertTrue(
            fewer == 0
                || Double.parseDouble(
                        new BigDecimal(value).round(new MathContext(fewer, mode)).toString())
                    != value);
      }
    }
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (String operator :
        List.of(
            "200 yf post",
            "200 yfx left",
            "500 fy pre",
            "700 xfx Quoted",
            "100 xf ++",
            "400 xfx e")) {
      String[] fields = operator.split(" ", -1);
      syntax.operators().define(read(fields[0]), Atom.of(fields[1]), Atom.of(fields[2]));
    }
    Random random = new Random(11);
    Var[] variables = {new Var(1), new Var(2)};
    for (int round = 0; round < 20_000; round++) {
      Term term = randomTerm(random, variables, 4);
      WriteOptions options =
          round % 4 == 0 ? WriteOptions.CANONICAL : WriteOptions.WRITEQ.withSpacing(round % 4 == 1);
      String text = TermWriter.withFullStop(TermWriter.write(term, syntax, options));
      assertEquals(
          new Variant(term), new Variant(assertDoesNotThrow(() -> read(text), text)), text);
    }
  }

  private static Term randomTerm(Random random, Var[] variables, int depth) {
    Atom name = Atom.of(NAMES[random.nextInt(NAMES.length)]);
    if (depth == 0 || random.nextInt(4) == 0) {
      return switch (random.nextInt(7)) {
        case 0, 1 -> Int.of(random.nextInt(7) - 3);
        case 2 -> new Real(random.nextInt(9) / 2.0 - 2);
        case 3 -> Numeric.of(BigInteger.valueOf(random.nextInt(9) - 4), BigInteger.valueOf(3));
        case 4 -> variables[random.nextInt(variables.length)];
        default -> name;
      };
    }
    Term[] arguments = new Term[1 + random.nextInt(9) / 4];
    Arrays.setAll(arguments, i -> randomTerm(random, variables, depth - 1));
    return name.functor(arguments.length).apply(arguments);
  }
}
