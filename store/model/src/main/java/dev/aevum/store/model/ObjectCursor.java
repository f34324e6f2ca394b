package dev.aevum.store.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The rows of a selection as they were when it was opened, in the order of {@link ObjectRow}.
 *
 * <p>It reads a page at a time, each as of the same moment. Between pages it holds no connection
 * and no lock, so it needs no closing, and any number can be open.
 */
public final class ObjectCursor {
  private static final int FIRST_PAGE = 64;
  private static final int FULL_PAGE = 4096;

  private final StoreSession session;
  private final Backend backend;
  private final ObjectSelection selection;
  private long known;
  private List<ObjectRow> page;
  private int position;
  private int limit = FIRST_PAGE;
  private long after = ObjectSelection.ANY;
  private boolean more;

  ObjectCursor(StoreSession session, Backend backend, ObjectSelection selection, long moment) {
    this.session = session;
    this.backend = backend;
    this.selection = selection;
    RowSource source = session.source(backend);
    known = moment == RowSource.LATEST ? moment : source.lastCommit(moment);
    page = source.select(selection, known, after, limit);
    if (page.size() < limit) {
      Collections.sort(page);
    } else {
      // Only an answer of several pages pays for fixing the moment.
      known = known == RowSource.LATEST ? session.latest(backend) : known;
      turnPage();
    }
  }

  /** Exact, so that the last answer need leave no choice. */
  public boolean hasNext() {
    if (position == page.size() && more) {
      turnPage();
    }
    return position < page.size();
  }

  public ObjectRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return page.get(position++);
  }

  /** Reads whole objects only: the last one of a full page may be cut short, and waits. */
  private void turnPage() {
    List<ObjectRow> rows;
    int whole;
    int size = Math.min(limit * 4, FULL_PAGE);
    do {
      limit = size;
      size *= 2;
      rows = session.source(backend).select(selection, known, after, limit);
      more = rows.size() == limit;
      whole = rows.size();
      while (more && whole > 0 && rows.get(whole - 1).oid == rows.get(limit - 1).oid) {
        whole--;
      }
    } while (more && whole == 0);
    page = new ArrayList<>(rows.subList(0, whole));
    Collections.sort(page);
    position = 0;
    after = more ? page.get(whole - 1).oid : after;
  }
}
