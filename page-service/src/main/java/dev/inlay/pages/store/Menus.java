package dev.inlay.pages.store;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.store.Store;
import dev.inlay.kit.store.Store.Written;
import dev.inlay.pages.site.Menu;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.SortedMap;

/** Writes an app's menus. They are on any of its pages, so each write outdates them all. */
@Singleton
public final class Menus {
  private static final int MAX_MENUS = 200;

  private final Store store;

  Menus(Store store) {
    this.store = store;
  }

  /** Saves a menu; the result says whether it is new. */
  public Uni<Written<Boolean>> put(String app, String name, Menu menu, Precondition assumed) {
    return store.write(
        write ->
            Apps.require(write.session(), app)
                .chain(
                    row -> {
                      SortedMap<String, Menu> menus = row.menus();
                      Menu before = menus.put(name, menu);
                      assumed.require("The menu " + name, before);
                      if (menus.size() > MAX_MENUS) {
                        throw new ProblemException(
                            409, "An app may have at most " + MAX_MENUS + " menus.");
                      }
                      if (menu.equals(before)) {
                        return Uni.createFrom().item(false);
                      }
                      row.setMenus(menus);
                      return Apps.touch(write, row, "menu.saved", app + "/" + name)
                          .replaceWith(before == null);
                    }));
  }

  public Uni<Written<Void>> delete(String app, String name, Precondition assumed) {
    return store.write(
        write ->
            Apps.require(write.session(), app)
                .chain(
                    row -> {
                      assumed.require("The menu " + name, menuOf(row, name));
                      SortedMap<String, Menu> menus = row.menus();
                      menus.remove(name);
                      row.setMenus(menus);
                      return Apps.touch(write, row, "menu.deleted", app + "/" + name);
                    }));
  }

  /** One of an app's menus, or a 404. */
  public static Menu menuOf(AppRow row, String name) {
    Menu menu = row.menus().get(name);
    if (menu == null) {
      throw new ProblemException(404, new Fault("menu", name, "a menu that exists"));
    }
    return menu;
  }
}
