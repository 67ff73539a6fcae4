package dev.inlay.gateway.cache;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Query;
import dev.inlay.kit.apps.AppTable;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is kept by. A dimension that the plan doesn't depend on is null.
 *
 * @param query in the order of its keys, without those that only track
 * @param audience whether the visitor is a member, and their groups
 * @param canaries the addons whose canary the visitor gets
 */
public record PageKey(
    String app,
    String path,
    String query,
    String language,
    @Nullable String device,
    @Nullable String audience,
    @Nullable String canaries) {

  /** A key with every dimension. */
  public static PageKey of(
      AppTable.Match match,
      @Nullable String rawQuery,
      String language,
      String device,
      @Nullable Member member,
      @Nullable String canaries) {
    String audience = member == null ? "" : ":" + Member.groupsHeader(member.groups());
    return new PageKey(
        match.place().app(),
        match.path(),
        Query.parse(rawQuery).forCache().suffix(),
        language,
        device,
        audience,
        canaries);
  }

  PageKey narrow(boolean byDevice, boolean byGroups) {
    return new PageKey(
        app, path, query, language, byDevice ? device : null, byGroups ? audience : null, canaries);
  }

  int weight() {
    return 256 + path.length() + query.length() + (audience == null ? 0 : audience.length());
  }
}
