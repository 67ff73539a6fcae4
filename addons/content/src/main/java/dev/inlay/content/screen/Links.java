package dev.inlay.content.screen;

import dev.inlay.content.behavior.Sluggable;
import dev.inlay.content.row.Model;
import dev.inlay.content.row.Row;
import dev.inlay.content.row.Viewer;
import dev.inlay.content.schema.Column;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;

/** Page-links to a type's screens. */
public final class Links {
  private static final String SCHEME = "inlay:";

  private Links() {}

  /** A manifest's modules each have their own name, whatever their zones. */
  public static String cmsModule(Model model) {
    return "cms_" + model.type().presentation().module();
  }

  static String site(Model model, String screen) {
    return SCHEME + model.link(screen);
  }

  static String cms(Model model, String screen) {
    return SCHEME + "cms:" + cmsModule(model) + ":" + screen;
  }

  static String cms(Row row, String screen) {
    return cms(row.model(), screen) + ":" + Percent.encode(row.key());
  }

  static String view(Row row) {
    return SCHEME + Sluggable.linkTo(row);
  }

  static String file(Row row, Column column, Viewer viewer) {
    String screen =
        viewer.role() == Viewer.Role.READER
            ? site(row.model(), "file") + ":" + Percent.encode(row.key())
            : cms(row, "file");
    return screen + ":" + column.name();
  }

  static String with(String link, Query query) {
    return link + query.suffix().replace('?', ':').replace('&', ':');
  }
}
