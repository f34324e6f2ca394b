package dev.aevum.formats.csv;

import dev.aevum.engine.syntax.Encodings;
import dev.aevum.formats.text.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a table that is too large to hold, found by the rules of {@link TableText}.
 *
 * @param doubt why it may be the wrong one
 */
public record Encoding(Charset charset, @Nullable CsvError doubt) {
  private static final int ENOUGH = 1 << 20;

  /**
   * Judges by the sample of a source. Single damaged characters are left to the rows that hold
   * them.
   *
   * @throws CsvError if the text is in a code page that has to be named
   */
  public static Encoding of(Source source, @Nullable Charset given) throws IOException, CsvError {
    byte[] start = source.head(Encodings.SAMPLE);
    byte[] excerpt = excerpt(source);
    TableText text = TableText.decode(Encodings.isWide(start) ? start : excerpt, given);
    CsvError fault = text.fault();
    if (fault != null && given == null && !text.charset().equals(StandardCharsets.UTF_8)) {
      throw fault;
    }
    return new Encoding(text.charset(), text.doubt());
  }

  /** The start, and then each run of bytes beyond ASCII with the byte that ends it. */
  private static byte[] excerpt(Source source) throws IOException {
    ByteArrayOutputStream excerpt = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    try (InputStream in = source.sample()) {
      byte[] start = in.readNBytes(Encodings.SAMPLE);
      excerpt.writeBytes(start);
      boolean inRun = start.length > 0 && start[start.length - 1] < 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          if (inRun || block[i] < 0) {
            excerpt.write(block[i]);
            inRun = block[i] < 0;
            if (excerpt.size() > (inRun ? 2 * ENOUGH : ENOUGH)) {
              return excerpt.toByteArray();
            }
          }
        }
      }
    }
    return excerpt.toByteArray();
  }
}
