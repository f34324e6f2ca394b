package dev.aevum.formats.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;

/** Text that is read once, and of which a sample from the start can be read at any time. */
public interface Text {
  Lines open();

  Lines sample();

  /** Whether the sample is all of the text. */
  boolean isSampleWhole();

  /** A text in memory, whose lines may have any length. */
  static Text of(String text) {
    return new Text() {
      @Override
      public Lines open() {
        return new Lines(new StringReader(text), Integer.MAX_VALUE);
      }

      @Override
      public Lines sample() {
        return open();
      }

      @Override
      public boolean isSampleWhole() {
        return true;
      }
    };
  }

  /** The text of a source, in which a line of more than {@code limit} characters is too long. */
  static Text of(Source source, Charset charset, int limit) {
    return new Text() {
      @Override
      public Lines open() {
        return new Lines(new LosslessDecoder(source.open(), charset), limit);
      }

      @Override
      public Lines sample() {
        try {
          return new Lines(new LosslessDecoder(source.sample(), charset), limit);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public boolean isSampleWhole() {
        return source.isSampleWhole();
      }
    };
  }
}
