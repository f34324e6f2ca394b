package dev.aevum.tester;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results as the XML of Ant and Surefire, which CI servers read. A block is a suite. */
public final class JUnitReport {
  private final XMLStreamWriter xml;

  private interface Content {
    void write(JUnitReport report) throws XMLStreamException;
  }

  private JUnitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** One document with every block. */
  public static String of(Report report) {
    return document(
        out -> {
          out.xml.writeStartElement("testsuites");
          out.totals(report.results());
          for (Map.Entry<String, List<Result>> block : report.byBlock().entrySet()) {
            out.indent(1);
            out.suite(block.getKey(), block.getValue(), 1);
          }
          out.end(0);
        });
  }

  /** A document for one suite, as Surefire writes them. */
  public static String ofSuite(String name, List<Result> results) {
    return document(out -> out.suite(name, results, 0));
  }

  private static String document(Content content) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      content.write(new JUnitReport(xml));
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string cannot fail", e);
    }
    return text + "\n";
  }

  private void suite(String name, List<Result> results, int depth) throws XMLStreamException {
    xml.writeStartElement("testsuite");
    attribute("name", name);
    totals(results);
    attribute("skipped", Report.count(results, Verdict.Kind.SKIPPED));
    // Servers tell tests apart by name, and plunit lets several have the same.
    Map<String, Integer> seen = new HashMap<>();
    for (Result result : results) {
      int times = seen.merge(result.name(), 1, Integer::sum);
      indent(depth + 1);
      testCase(name, result.name() + (times == 1 ? "" : " #" + times), result, depth + 1);
    }
    end(depth);
  }

  private void totals(List<Result> results) throws XMLStreamException {
    attribute("tests", results.size());
    attribute("failures", Report.count(results, Verdict.Kind.FAILED));
    attribute("errors", Report.count(results, Verdict.Kind.ERROR));
    time(results.stream().map(Result::elapsed).reduce(Duration.ZERO, Duration::plus));
  }

  private void testCase(String suite, String name, Result result, int depth)
      throws XMLStreamException {
    Verdict verdict = result.verdict();
    xml.writeStartElement("testcase");
    attribute("name", name);
    attribute("classname", suite);
    time(result.elapsed());
    if (verdict.kind() == Verdict.Kind.PASSED) {
      xml.writeEndElement();
      return;
    }
    indent(depth + 1);
    String element =
        !verdict.isBad() ? "skipped" : verdict.kind() == Verdict.Kind.FAILED ? "failure" : "error";
    xml.writeStartElement(element);
    attribute("message", String.join("; ", verdict.lines()));
    if (verdict.isBad()) {
      attribute("type", element);
      xml.writeCharacters(String.join("\n", TextReport.account(result)));
    }
    xml.writeEndElement();
    if (!result.output().isEmpty()) {
      indent(depth + 1);
      xml.writeStartElement("system-out");
      xml.writeCharacters(
          result.output().lines().map(TextReport::printable).collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    end(depth);
  }

  private void time(Duration elapsed) throws XMLStreamException {
    attribute("time", BigDecimal.valueOf(elapsed.toMillis(), 3).toPlainString());
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, TextReport.printable(value.toString()));
  }

  private void indent(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private void end(int depth) throws XMLStreamException {
    indent(depth);
    xml.writeEndElement();
  }
}
