package dev.inlay.registry.events;

import io.vertx.mutiny.sqlclient.Row;

/**
 * One subscription's queue at one moment.
 *
 * @param dropped dead letters that made way for newer ones
 * @param due whether an event could be claimed
 */
record Backlog(
    long id, String addon, String subscription, int waiting, int dead, long dropped, boolean due) {
  static Backlog of(Row row) {
    return new Backlog(
        row.getLong("id"),
        row.getString("addon"),
        row.getString("subscription"),
        row.getInteger("waiting"),
        row.getInteger("dead"),
        row.getLong("dropped"),
        row.getBoolean("due"));
  }
}
