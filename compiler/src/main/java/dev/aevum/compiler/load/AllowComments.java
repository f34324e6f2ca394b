package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Silence;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the comments of one file that silence warnings, such as {@code % aevum: allow(gap, de)}.
 * One belongs to the term that it stands in, or whose last line it ends, or else to the next term.
 */
final class AllowComments {
  private static final Pattern COMMENT = Pattern.compile("%+\\s*" + Silence.MARK + "\\s*(?=allow)");
  private static final String EXAMPLE = "write it as % aevum: allow(singleton)";

  private final SourceFile file;
  private final String text;
  private final Diagnostics diagnostics;
  private final boolean any;

  /** How far the text has been searched. */
  private int offset;

  AllowComments(SourceFile file, Diagnostics diagnostics) {
    this.file = file;
    this.text = file.text();
    this.diagnostics = diagnostics;
    this.any = text.contains(Silence.MARK);
  }

  /** Takes the comments of the next term, which has just been read. */
  void termEndsAt(int end) {
    if (!any) {
      return;
    }
    int from = offset;
    List<Integer> comments = commentsBefore(Math.max(end, endOfLastComment(end)));
    comments.forEach(comment -> read(comment, from, offset));
  }

  /** Passes over what was not read as terms: a syntax error, or a block of tests. */
  void skipTo(int end) {
    offset = Math.max(offset, end);
  }

  /** The end of a comment that follows a full stop on its line, or else the offset given. */
  private int endOfLastComment(int end) {
    int next = end > 0 && text.charAt(end - 1) == '\n' ? end - 1 : end;
    while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
      next++;
    }
    return text.startsWith("%", next) ? after("\n", next) : end;
  }

  private List<Integer> commentsBefore(int end) {
    List<Integer> comments = new ArrayList<>();
    while (offset < end) {
      char next = text.charAt(offset);
      if (next == '%') {
        comments.add(offset);
        offset = after("\n", offset);
      } else if (text.startsWith("/*", offset)) {
        offset = after("*/", offset + 2);
      } else {
        offset = afterToken(offset);
      }
    }
    // No misreading of an odd token reaches beyond its own term.
    offset = end;
    return comments;
  }

  private int after(String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }

  /** Passes over a word, a character code or a quoted item, in which nothing starts a comment. */
  private int afterToken(int start) {
    char first = text.charAt(start);
    int next = start + 1;
    if (text.startsWith("0'", start)) {
      return start + (text.startsWith("\\", start + 2) || text.startsWith("''", start + 2) ? 4 : 3);
    }
    if (Character.isLetterOrDigit(first) || first == '_') {
      while (next < text.length() && Character.isLetterOrDigit(text.charAt(next))) {
        next++;
      }
      // The quote of 16'ff opens nothing.
      return Character.isDigit(first) && text.startsWith("'", next) ? next + 1 : next;
    }
    if (first == '\'' || first == '"' || first == '`') {
      while (next < text.length() && text.charAt(next) != first) {
        next += text.charAt(next) == '\\' ? 2 : 1;
      }
      return next + 1;
    }
    return next;
  }

  private void read(int comment, int from, int to) {
    int end = after("\n", comment);
    Matcher mark = COMMENT.matcher(text).region(comment, end);
    if (!mark.lookingAt()) {
      return;
    }
    Position position = new Position(file, mark.end());
    if (!(parse(mark.end(), end) instanceof Compound allow
        && allow.functor.name.name.equals("allow")
        && allow.arg(0) instanceof Atom name
        && Subterms.isGround(allow))) {
      diagnostics.warning(
          Warning.BAD_COMMENT,
          position,
          "this comment silences nothing",
          EXAMPLE + ", with any key or date quoted as in a clause");
      return;
    }
    List<String> labels = Stream.of(Warning.values()).map(Warning::label).toList();
    if (!labels.contains(name.name)) {
      diagnostics.warning(
          Warning.BAD_COMMENT,
          position,
          "there is no warning " + Wording.term(name),
          NearMisses.hint(name.name, labels));
      return;
    }
    List<String> subjects =
        Stream.of(Compound.argumentsOf(allow)).skip(1).map(Wording::value).toList();
    Warning kind = Warning.valueOf(name.name.toUpperCase(Locale.ROOT));
    diagnostics.silence(new Silence(kind, subjects, file, from, to));
  }

  /** The term up to the bracket that closes it. The rest of the line is the author's reason. */
  private @Nullable Term parse(int start, int end) {
    int depth = 0;
    for (int next = start; next < end; next = afterToken(next)) {
      if (text.charAt(next) == '(') {
        depth++;
      } else if (text.charAt(next) == ')' && --depth == 0) {
        try {
          String written = text.substring(start, next + 1);
          return TermReader.parse(written, Wording.exactSyntax(), new VarSource()).term();
        } catch (SyntaxError e) {
          return null;
        }
      }
    }
    return null;
  }
}
