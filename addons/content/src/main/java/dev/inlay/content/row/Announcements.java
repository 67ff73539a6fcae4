package dev.inlay.content.row;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.content.outbox.Message;
import dev.inlay.content.outbox.Outbox;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.sql.Transaction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a batch tells the rest of the platform. */
public final class Announcements {
  /** As many as fit in a header. Past that, the whole of each type is purged. */
  private static final int MAX_TAGS = 64;

  private final Transaction sql;
  private final Outbox outbox;
  private final List<Message> waiting = new ArrayList<>();
  private final Set<String> tags = new LinkedHashSet<>();
  private final Set<String> types = new LinkedHashSet<>();

  Announcements(Transaction sql, Outbox outbox) {
    this.sql = sql;
    this.outbox = outbox;
  }

  public void send(Message message) {
    waiting.add(message);
  }

  /** The event holds no values, as its subscribers need not be allowed to read the row. */
  void add(Write write) {
    ContentType type = write.model().type();
    ObjectNode data = Nodes.object().put("addon", type.addon()).put("object", type.name());
    data.set("id", write.row().path(type.key()));
    write.changed().forEach(data.putArray("changed")::add);
    String action = write.action().name().toLowerCase(Locale.ROOT);
    send(
        Message.event(
            "content." + action, type.addon() + "/" + type.name() + "/" + write.key(), data));
    types.add(CacheTags.ofType(type.id()));
    if (tags.size() <= MAX_TAGS) {
      tags.addAll(CacheTags.purgedBy(write));
    }
  }

  void flush() {
    Outbox.add(sql, waiting);
    waiting.clear();
  }

  List<String> commit() {
    List<String> purged = List.copyOf(tags.size() > MAX_TAGS ? types : tags);
    if (!purged.isEmpty()) {
      send(Message.purge(purged));
    }
    flush();
    sql.commit();
    outbox.wake();
    return purged;
  }
}
