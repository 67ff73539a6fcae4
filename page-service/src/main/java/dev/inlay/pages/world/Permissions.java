package dev.inlay.pages.world;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.Privilege;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.StoredPage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who may have what in one app. Pages, blocks and the API all ask here, and whatever no rule grants
 * is denied: administrators have only what they are given.
 */
public final class Permissions {
  private static final List<Access> NOBODY = List.of(Access.only());

  private final AppView app;
  private final Grants grants;

  Permissions(AppView app, Grants grants) {
    this.app = app;
    this.grants = grants;
  }

  /** Every rule that a visitor must pass to see a target. */
  public List<Access> rulesFor(Target target) {
    if (!app.zones().contains(target.zone())) {
      return NOBODY;
    }
    Access zone = app.zone(target.zone()).access();
    StoredPage page = app.page(target.zone(), target.page());
    if (page != null) {
      return List.of(zone, page.access());
    }
    Screen screen = app.screen(target);
    if (screen == null) {
      return NOBODY;
    }
    Access ofModule = grants.screens().getOrDefault(target.pageLink(), screen.access());
    return List.of(
        zone, grants.screens().getOrDefault(target.pageLink() + ":" + target.screen(), ofModule));
  }

  public boolean permits(@Nullable Member member, Target target) {
    return rulesFor(target).stream().allMatch(rule -> rule.admits(member));
  }

  public Access ruleFor(Addons.BlockDef block) {
    return grants.blocks().getOrDefault(block.name(), block.block().access());
  }

  /** Those of an addon's privileges that a visitor has; null if it declares none. */
  public @Nullable List<String> privileges(@Nullable Member member, Addon addon) {
    Map<String, Privilege> declared = addon.manifest().privileges();
    if (declared.isEmpty()) {
      return null;
    }
    return declared.entrySet().stream()
        .filter(
            privilege ->
                grants
                    .privileges()
                    .getOrDefault(
                        addon.name() + ":" + privilege.getKey(), privilege.getValue().access())
                    .admits(member))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
