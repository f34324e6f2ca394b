package dev.aevum.tests.serve;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** HTTP/1.1 on a bare loopback socket, since the JDK's client sends only what is right. */
final class Client implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 30_000;

  private final Socket socket;
  private final InputStream in;

  Client(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
    in = new BufferedInputStream(socket.getInputStream());
  }

  /** A single quote in the body stands for a double one. */
  Client post(String entry, String body, String... headers) throws IOException {
    return request("POST", "/v1/entries/" + entry, body.replace('\'', '"'), List.of(headers));
  }

  /** Headers that are not given are those of {@code curl -d}. */
  Client request(String method, String path, String body, List<String> headers) throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("Host", "localhost:" + socket.getPort());
    fields.put("Content-Type", "application/x-www-form-urlencoded");
    fields.put("Content-Length", "" + body.getBytes(StandardCharsets.UTF_8).length);
    headers.forEach(header -> fields.put(header.split(": ", 2)[0], header.split(": ", 2)[1]));
    StringBuilder text = new StringBuilder(method + " " + path + " HTTP/1.1\r\n");
    fields.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
    return send(text + "\r\n" + body);
  }

  Client send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  Response receive() throws IOException {
    int status = Integer.parseInt(line().split(" ", 3)[1]);
    Map<String, String> headers = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      headers.put(line.split(": ", 2)[0], line.split(": ", 2)[1]);
    }
    byte[] body = in.readNBytes(Integer.parseInt(headers.get("Content-Length")));
    return new Response(status, headers, new String(body, StandardCharsets.UTF_8));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("the server closed the connection");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
