package dev.aevum.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A whole response. Sending it takes no thread, however slowly the client reads. */
record Reply(int status, HttpField contentType, ByteBuffer body) {
  static final HttpField JSON = type("application/json");
  static final HttpField PROBLEM = type("application/problem+json");
  static final HttpField METRICS = type("text/plain; version=0.0.4; charset=utf-8");

  private static final HttpField NO_SNIFFING =
      new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

  /** Writes the keys and values of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  static Reply ok(HttpField contentType, byte[] body) {
    return new Reply(HttpStatus.OK_200, contentType, ByteBuffer.wrap(body));
  }

  /** A JSON object on a line of its own. */
  static byte[] object(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writeObject(bytes, fields);
    return bytes.toByteArray();
  }

  /** The same, into a stream in memory. */
  static void writeObject(OutputStream memory, Fields fields) {
    try (JsonGenerator json = Json.FACTORY.createGenerator(memory)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    response.getHeaders().put(contentType).put(NO_SNIFFING);
    response.write(true, body, callback);
  }

  private static HttpField type(String name) {
    return new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, name);
  }
}
