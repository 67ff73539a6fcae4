package dev.inlay.admin.editor;

import dev.inlay.admin.api.Trees;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.access.Access;
import java.util.List;

/** The zones in which the member may edit. */
public final class Zones {
  private Zones() {}

  public static List<String> open(Visit visit) {
    return visit.api().all(visit.inApp("zones")).stream()
        .filter(
            zone ->
                visit.isAdministrator()
                    || Access.read(dev.inlay.contracts.json.Field.root(zone).get("access"))
                        .admits(visit.member()))
        .map(zone -> Trees.text(zone, "name"))
        .toList();
  }
}
