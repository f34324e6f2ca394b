package dev.aevum.store.model;

import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Locale;

/** Turns the places of stores into JDBC URLs. No error repeats a URL, which may hold a secret. */
public final class Locations {
  private Locations() {}

  /**
   * The URL for the second argument of {@code external/2}: {@code postgres(Db, Host)}, {@code
   * postgres(Db, Host, Port)} or a JDBC URL. Anything else raises a {@code PrologError}.
   */
  public static String ofSource(Term place) {
    if (place instanceof Atom url) {
      return checked(url.name);
    }
    boolean hasPort = place.has(Functor.of("postgres", 3));
    if ((hasPort || place.has(Functor.of("postgres", 2)))
        && place instanceof Compound parts
        && parts.arg(0).deref() instanceof Atom database
        && parts.arg(1).deref() instanceof Atom host
        && (!hasPort || parts.arg(2).deref() instanceof Int)) {
      return checked(
          "jdbc:postgresql://"
              + host.name
              + (hasPort ? ":" + parts.arg(2).deref() : "")
              + "/"
              + URLEncoder.encode(database.name, StandardCharsets.UTF_8));
    }
    throw StoreFault.LOCATION.error(
        "a link is postgres(Database, Host), postgres(Database, Host, Port) or a JDBC URL");
  }

  /** The URL for the value of {@code --store}: a JDBC URL, or a file for embedded H2. */
  public static String ofOption(String place) {
    if (place.startsWith("jdbc:") || place.contains("://")) {
      return checked(place);
    }
    if (place.isEmpty() || place.contains(";")) {
      throw StoreFault.LOCATION.error("the name of a store file cannot be empty or contain ';'");
    }
    String suffix = ".mv.db";
    String file =
        place.endsWith(suffix) ? place.substring(0, place.length() - suffix.length()) : place;
    try {
      return "jdbc:h2:file:" + FileNames.path(file).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw StoreFault.LOCATION.error("cannot use the name of the store file: " + e.getReason());
    }
  }

  private static String checked(String url) {
    boolean postgres = url.startsWith("jdbc:postgresql:");
    if (!postgres && !url.startsWith("jdbc:h2:")) {
      throw StoreFault.LOCATION.error("a JDBC URL starts with jdbc:postgresql: or jdbc:h2:");
    }
    String plain = url.toLowerCase(Locale.ROOT).replace(" ", "");
    if (plain.contains("password=") || plain.contains("user=") || (postgres && url.contains("@"))) {
      throw StoreFault.LOCATION.error(
          "a URL cannot hold credentials; set AEVUM_STORE_USER and AEVUM_STORE_PASSWORD in the"
              + " environment");
    }
    return url;
  }
}
