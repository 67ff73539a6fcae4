package dev.inlay.pages.addon;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Vary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call is told about its request. Null means not told; for the user, it also means a guest.
 */
public record Facts(
    String app,
    @Nullable String language,
    @Nullable List<String> groups,
    @Nullable List<String> privileges,
    @Nullable String user,
    @Nullable String userName,
    @Nullable String device,
    @Nullable String page) {

  /** All that is known of a visitor; a guest's groups are none. */
  public static Facts of(
      String app,
      String language,
      @Nullable Member member,
      @Nullable String device,
      @Nullable String page) {
    return new Facts(
        app,
        language,
        member == null ? List.of() : member.groups(),
        null,
        member == null ? null : member.id(),
        member == null ? null : member.name(),
        device,
        page);
  }

  /**
   * Only the facts that an answer cached in this way may depend on; all of them for a live call.
   */
  public Facts narrowTo(@Nullable CachePolicy cache) {
    if (cache == null) {
      return this;
    }
    List<Vary> vary = cache.vary();
    return new Facts(
        app,
        vary.contains(Vary.LANGUAGE) ? language : null,
        vary.contains(Vary.GROUPS) ? groups : null,
        vary.contains(Vary.GROUPS) ? privileges : null,
        vary.contains(Vary.USER) ? user : null,
        vary.contains(Vary.USER) ? userName : null,
        vary.contains(Vary.DEVICE) ? device : null,
        vary.contains(Vary.PAGE) ? page : null);
  }

  /**
   * For a menu, which must tell a member in no group from a guest, but is the same for all such
   * members.
   */
  public Facts ofAnyMember() {
    return new Facts(app, language, groups, privileges, "member", null, device, page);
  }

  /** With the privileges that the visitor has of the addon that is called. */
  public Facts withPrivileges(@Nullable List<String> held) {
    return new Facts(app, language, groups, held, user, userName, device, page);
  }
}
