package dev.aevum.runner;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recovers UTF-8 arguments that the JVM has decoded as ASCII, as it does in most containers. */
public final class ProcessArguments {
  private static final char REPLACEMENT = 0xFFFD;

  private ProcessArguments() {}

  /** The arguments of {@code main}, read again from the kernel if characters were lost. */
  public static String[] recover(String[] decoded) {
    for (String argument : decoded) {
      if (argument.indexOf(REPLACEMENT) >= 0) {
        return reread(decoded);
      }
    }
    return decoded;
  }

  private static String[] reread(String[] decoded) {
    byte[] line;
    try {
      line = Files.readAllBytes(Path.of("/proc/self/cmdline"));
    } catch (IOException notLinux) {
      return decoded;
    }
    String[] recovered = new String[decoded.length];
    int end = line.length - 1;
    for (int i = decoded.length - 1; i >= 0; i--) {
      int start = end;
      while (start > 0 && line[start - 1] != 0) {
        start--;
      }
      // They differ if the arguments came from a file, or another program called main.
      if (start <= 0
          || !decoded[i].equals(new String(line, start, end - start, StandardCharsets.US_ASCII))) {
        return decoded;
      }
      recovered[i] = new String(line, start, end - start, StandardCharsets.UTF_8);
      end = start - 1;
    }
    return recovered;
  }
}
