package dev.aevum.server;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.formats.json.Json;
import dev.aevum.formats.json.ValueWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;

/** A file of JSON Lines, one for each call that the rules have decided. It never sees a header. */
final class DecisionLog implements Closeable {
  private final OutputStream out;

  /** A crash or a full disk has left part of a line, which must not spoil the next. */
  private boolean isTorn;

  private DecisionLog(OutputStream out, boolean isTorn) {
    this.out = out;
    this.isTorn = isTorn;
  }

  /** Appends to a file. A new one is for its owner alone, as calls may hold personal data. */
  static DecisionLog open(Path file) throws IOException {
    try {
      boolean isNew = Files.notExists(file);
      boolean isTorn = endsWithinLine(file);
      OutputStream out = new FileOutputStream(file.toFile(), true);
      if (isNew && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      }
      return new DecisionLog(out, isTorn);
    } catch (IOException e) {
      throw new IOException("cannot write the decision log: " + e.getMessage(), e);
    }
  }

  private static boolean endsWithinLine(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return false;
    }
    try (RandomAccessFile text = new RandomAccessFile(file.toFile(), "r")) {
      text.seek(text.length() - 1);
      return text.read() != '\n';
    }
  }

  /** Hands a line to the operating system. The response is a JSON object and a line break. */
  void add(String entry, ByteBuffer request, EntryCall call, ByteBuffer response)
      throws IOException {
    append(
        Reply.object(
            json -> {
              json.writeStringField("time", Instant.now().toString());
              json.writeStringField("entry", entry);
              json.writeFieldName("request");
              copy(request, json);
              if (call.now != null) {
                json.writeFieldName("at");
                new ValueWriter(json).value(call.now);
              }
              json.writeFieldName("response");
              json.writeRawValue(
                  new String(
                      response.array(),
                      response.arrayOffset(),
                      response.limit() - 1,
                      StandardCharsets.UTF_8));
            }));
  }

  /** Copies a body onto one line, with its numbers as they were written. */
  private static void copy(ByteBuffer body, JsonGenerator json) throws IOException {
    try (JsonParser parser =
        Json.FACTORY.createParser(body.array(), body.arrayOffset(), body.limit())) {
      if (parser.nextToken() == null) {
        json.writeRawValue("{}");
      }
      for (JsonToken token = parser.currentToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric()) {
          json.writeNumber(parser.getText());
        } else {
          json.copyCurrentEvent(parser);
        }
      }
    }
  }

  private synchronized void append(byte[] line) throws IOException {
    if (isTorn) {
      out.write('\n');
    }
    isTorn = true;
    out.write(line);
    isTorn = false;
  }

  @Override
  public synchronized void close() throws IOException {
    out.close();
  }
}
