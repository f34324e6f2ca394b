package dev.aevum.store.model;

import java.util.List;

/** A database that keeps rows, and gives them no meaning. It reads what has been committed. */
public interface Backend extends RowSource {
  /** How long a writer waits for its turn. */
  int PATIENCE_SECONDS = 30;

  /** Waits until no other writer is at work, in any process, and starts a transaction. */
  StoreWriter write();

  /** Whether a class reads a table that something else keeps. */
  boolean isMapped(StoredClass of);

  void close();

  /** Opens databases. The module {@code store} has the one for JDBC. */
  interface Connector {
    /**
     * Opens a database, and creates or migrates the tables of some classes.
     *
     * @param link the name of the link, or "store" for the default
     * @param timeline the name of the timeline that valid time is on
     */
    Backend open(String link, String url, List<StoredClass> classes, String timeline);
  }
}
