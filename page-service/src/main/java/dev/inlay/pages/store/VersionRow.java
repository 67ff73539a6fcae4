package dev.inlay.pages.store;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Json;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.site.Revision;
import dev.inlay.pages.site.Zone;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One save or deletion of a page. Its source may be large, and is read apart. */
@Entity
@Table(name = "page_version")
public class VersionRow {
  @Id long number;
  String path;
  String action;
  String title;
  String access;

  @Column(name = "author_id")
  @Nullable String authorId;

  @Column(name = "author_name")
  @Nullable String authorName;

  long saved;

  Revision revision() {
    PageKey key = PageRow.keyOf(path);
    return new Revision(
        number,
        key.zone(),
        key.page(),
        title,
        Revision.Action.valueOf(action),
        authorId == null || authorName == null ? null : new Revision.Author(authorId, authorName),
        Instant.ofEpochMilli(saved).toString());
  }

  boolean isShownTo(Member author, SortedMap<String, Zone> zones) {
    Zone zone = zones.get(PageRow.keyOf(path).zone());
    return zone != null
        && Pages.mayEdit(author, zone.access())
        && Pages.mayEdit(author, Json.read(access, Access.class));
  }
}
