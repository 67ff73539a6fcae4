package dev.inlay.content.row;

import dev.inlay.content.outbox.Outbox;
import dev.inlay.content.sql.Connections;
import jakarta.inject.Singleton;

/** Where reads and batches begin. */
@Singleton
public final class Store {
  private final Connections connections;
  private final Outbox outbox;

  Store(Connections connections, Outbox outbox) {
    this.connections = connections;
    this.outbox = outbox;
  }

  /** For a type, and those that it is related to, which are all in one database. */
  public Reads reads(Model model) {
    return new Reads(connections.sql(model.type().connection()));
  }

  public Batch begin(Models models, Model model, Viewer viewer) {
    return new Batch(connections.begin(model.type().connection()), models, viewer, outbox);
  }
}
