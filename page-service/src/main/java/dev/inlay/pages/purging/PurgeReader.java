package dev.inlay.pages.purging;

import dev.inlay.contracts.cache.Purge;
import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.text.WebAddress;
import dev.inlay.kit.apps.AppTable;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.world.World;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a request to purge, from the API or from an event. */
@Singleton
public final class PurgeReader {
  private final World world;

  PurgeReader(World world) {
    this.world = world;
  }

  /** Reads a whole document, or throws a 422 with all its faults. */
  public Purge read(Field request) {
    request.allowing("tags", "urls", "addons", "apps", "all", "soft");
    List<String> tags =
        new ArrayList<>(
            Tags.parse(
                request.get("tags").items().stream()
                    .map(tag -> Percent.encodeIllegal(tag.text()).replace("%20", " "))
                    .toList()));
    request.get("urls").items().forEach(url -> tags.add(addressTag(url)));
    request
        .get("addons")
        .items()
        .forEach(name -> tags.add(Tags.addon(name.matching(Names.SLUG, Names.SLUG_EXPECTED))));
    request
        .get("apps")
        .items()
        .forEach(name -> tags.add(Tags.app(name.matching(Names.SLUG, Names.SLUG_EXPECTED))));
    if (request.get("all").flag(false)) {
      tags.add(Tags.EVERYTHING);
    }
    if (tags.isEmpty() || tags.size() > Tags.MAX_COUNT) {
      request
          .get("tags")
          .fault(
              "from 1 to "
                  + Tags.MAX_COUNT
                  + " tags, urls, addons and apps together, or all: true");
    }
    Purge purge = new Purge(tags, request.get("soft").flag(false));
    request.check();
    return purge;
  }

  private String addressTag(Field field) {
    Optional<WebAddress> url = WebAddress.parse(field.text());
    AppTable.Match match =
        url.map(
                address ->
                    AppTable.of(world.site().places()).match(address.authority(), address.path()))
            .orElse(null);
    Target target =
        match == null
            ? null
            : world
                .view(match.place().app())
                .routes()
                .match(match.path(), Query.parse(url.orElseThrow().query()));
    if (match == null || target == null) {
      field.fault("the address of a page, such as https://example.org/site/about");
      return "";
    }
    return Tags.address(match.place().app(), target.place());
  }
}
