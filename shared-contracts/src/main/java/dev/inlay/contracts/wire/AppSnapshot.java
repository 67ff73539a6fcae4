package dev.inlay.contracts.wire;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.session.Defences;
import dev.inlay.contracts.session.SessionPolicy;
import java.util.List;
import java.util.Map;

/** Where every app is, and when it changed: all that the gateway needs to know of the site. */
public record AppSnapshot(long revision, List<Place> apps) implements Snapshot {

  /**
   * One app.
   *
   * @param basePath "/" for the root
   * @param languages the default first
   * @param epoch the revision of the last change that could touch any of its pages
   * @param firmEpoch the same, leaving out changes that only added a page
   * @param edited the revision of each page that was added or edited since that, by page-link
   * @param addonOrder the addons that win a name that two of them claim, the first before all
   * @param wording by language; English needs none
   */
  public record Place(
      String app,
      List<String> hostnames,
      String basePath,
      List<String> languages,
      long epoch,
      long firmEpoch,
      Map<String, Long> edited,
      SessionPolicy session,
      Defences security,
      List<String> disabledAddons,
      List<String> addonOrder,
      Map<String, Wording> wording) {
    public Place {
      disabledAddons = requireNonNullElse(disabledAddons, List.of());
      addonOrder = requireNonNullElse(addonOrder, List.of());
      wording = requireNonNullElse(wording, Map.of());
    }

    /** The base path, to put before a path. */
    public String prefix() {
      return basePath.equals("/") ? "" : basePath;
    }

    /** The site's revision that a page must have been composed at to be current. */
    public long changedAt(String page) {
      return Math.max(epoch, revokedAt(page));
    }

    /** The same, for a page to lack nothing but links to pages that were added since. */
    public long revokedAt(String page) {
      return edited.getOrDefault(page, firmEpoch);
    }
  }
}
