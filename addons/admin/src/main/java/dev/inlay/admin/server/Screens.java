package dev.inlay.admin.server;

import dev.inlay.admin.addons.AddonScreens;
import dev.inlay.admin.addons.DeadLetters;
import dev.inlay.admin.addons.Installer;
import dev.inlay.admin.addons.RolloutScreens;
import dev.inlay.admin.addons.SchemaOverride;
import dev.inlay.admin.apps.AppScreens;
import dev.inlay.admin.apps.RuleScreens;
import dev.inlay.admin.apps.SecurityScreen;
import dev.inlay.admin.apps.ZoneScreens;
import dev.inlay.admin.cache.CacheScreens;
import dev.inlay.admin.dashboard.Dashboard;
import dev.inlay.admin.editor.Editor;
import dev.inlay.admin.media.MediaScreens;
import dev.inlay.admin.menus.ItemScreens;
import dev.inlay.admin.menus.MenuEditor;
import dev.inlay.admin.menus.MenuScreens;
import dev.inlay.admin.options.OptionScreens;
import dev.inlay.admin.pages.History;
import dev.inlay.admin.pages.Overview;
import dev.inlay.admin.pages.PageScreens;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.admin.search.IndexScreen;
import dev.inlay.admin.security.LogScreens;
import dev.inlay.admin.security.PermissionTree;
import dev.inlay.admin.security.SessionScreens;
import dev.inlay.admin.themes.OverrideScreens;
import dev.inlay.admin.themes.StringScreens;
import dev.inlay.admin.themes.ThemeScreens;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Which screen answers at which place. The manifest declares the same places. */
final class Screens {
  static final Map<Link, Function<Visit, Reply>> ALL =
      new Screens().cms().sites().addons().operations().places();

  private final Map<Link, Function<Visit, Reply>> places = new LinkedHashMap<>();
  private Link module = Link.cms(Link.CMS);

  private Screens() {}

  private Screens cms() {
    module(Link.cms(Link.CMS), Overview::show);
    module(Link.cms("pages"), PageScreens::list)
        .editor()
        .screen("deleted", History::deleted)
        .screen("revision", History::revision)
        .screen("revert", History::revert);
    module(Link.cms("panels"), PageScreens::panels).editor();
    module(Link.cms("menus"), MenuScreens::list)
        .screen("edit", MenuEditor::serve)
        .screen("add", MenuScreens::add)
        .screen("delete", MenuScreens::delete)
        .screen("item", ItemScreens::edit)
        .screen("heading", ItemScreens::heading)
        .screen("remove", ItemScreens::remove);
    return module(Link.cms("media"), MediaScreens::list).screen("delete", MediaScreens::delete);
  }

  private Screens editor() {
    return screen("edit", Editor::serve)
        .screen("discard", Editor::discard)
        .screen("delete", PageScreens::delete)
        .screen("history", History::ofPage);
  }

  private Screens sites() {
    module(Link.admin("apps"), AppScreens::list)
        .screen("new", AppScreens::create)
        .screen("edit", AppScreens::edit)
        .screen("delete", AppScreens::delete)
        .screen("security", SecurityScreen::edit)
        .screen("routes", RuleScreens::routes)
        .screen("rules", RuleScreens::cacheRules)
        .screen("zones", ZoneScreens::list)
        .screen("zone", ZoneScreens::edit)
        .screen("delete-zone", ZoneScreens::delete);
    module(Link.admin("permissions"), PermissionTree::serve);
    module(Link.admin("themes"), ThemeScreens::list)
        .screen("view", ThemeScreens::view)
        .screen("delete", ThemeScreens::delete)
        .screen("override", OverrideScreens::edit)
        .screen("reset", OverrideScreens::reset);
    return module(Link.admin("strings"), StringScreens::list).screen("edit", StringScreens::edit);
  }

  private Screens addons() {
    module(Link.admin("addons"), AddonScreens::list)
        .screen("view", AddonScreens::view)
        .screen("history", AddonScreens::history)
        .screen("install", Installer::serve)
        .screen("remove", AddonScreens::remove)
        .screen("rollout", RolloutScreens::edit)
        .screen("promote", RolloutScreens::promote)
        .screen("rollback", RolloutScreens::rollBack)
        .screen("schema", SchemaOverride::serve);
    module(Link.admin("options"), OptionScreens::list).screen("edit", OptionScreens::edit);
    return module(Link.admin("letters"), DeadLetters::list)
        .screen("view", DeadLetters::view)
        .screen("delete", DeadLetters::delete);
  }

  private Screens operations() {
    module(Link.admin(Link.ADMIN), Dashboard::show);
    module(Link.admin("cache"), CacheScreens::purge)
        .screen("all", CacheScreens::purgeAll)
        .screen("explain", CacheScreens::explain);
    module(Link.admin("search-index"), IndexScreen::show);
    module(Link.admin("sessions"), SessionScreens::list).screen("end", SessionScreens::end);
    return module(Link.admin("logs"), LogScreens::audit).screen("security", LogScreens::security);
  }

  private Screens module(Link front, Function<Visit, Reply> browse) {
    module = front;
    return screen(front.screen(), browse);
  }

  private Screens screen(String name, Function<Visit, Reply> screen) {
    places.put(module.to(name), screen);
    return this;
  }

  private Map<Link, Function<Visit, Reply>> places() {
    return Collections.unmodifiableMap(places);
  }
}
