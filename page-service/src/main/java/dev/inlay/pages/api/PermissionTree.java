package dev.inlay.pages.api;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.site.Grants;
import dev.inlay.pages.site.PageKey;
import dev.inlay.pages.world.AppView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Everything in an app that has an access rule, with the rule in force.
 *
 * @param groups all that any of the rules name
 */
record PermissionTree(
    SortedSet<String> groups, List<ZoneRules> zones, List<Rule> blocks, List<Rule> privileges) {

  /** Where a rule in force comes from. */
  enum Origin {
    MANIFEST,
    /** The app's grant for all of a module's screens. */
    MODULE,
    APP;

    @JsonValue
    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The rule of a screen, a block or a privilege.
   *
   * @param key its key in the app's grants
   */
  record Rule(
      String name,
      String key,
      String addon,
      @Nullable String description,
      Access access,
      Access declared,
      Origin source) {}

  record PageRule(String name, String title, Access access) {}

  record ModuleRules(
      String name, String key, String addon, @Nullable Access granted, List<Rule> screens) {}

  record ZoneRules(
      String name, String title, Access access, List<PageRule> pages, List<ModuleRules> modules) {}

  static PermissionTree of(AppView app) {
    Reader reader =
        new Reader(
            app,
            app.content().grants(),
            new TreeSet<>(Set.of(Member.ADMINISTRATORS, Member.EDITORS)));
    return new PermissionTree(
        reader.groups(),
        app.zones().stream().map(reader::zone).toList(),
        reader.blocks(),
        reader.privileges());
  }

  /** Walks an app, and notes the groups that it meets. */
  private record Reader(AppView app, Grants grants, SortedSet<String> groups) {
    ZoneRules zone(String name) {
      return new ZoneRules(
          name,
          app.zone(name).title(),
          noted(app.zone(name).access()),
          inZone(
              app.content().pages(),
              name,
              (page, stored) -> new PageRule(page, stored.title(), noted(stored.access()))),
          inZone(app.addons().modules(), name, this::module));
    }

    private static <V, T> List<T> inZone(
        Map<PageKey, V> all, String zone, BiFunction<String, V, T> view) {
      return all.entrySet().stream()
          .filter(entry -> entry.getKey().zone().equals(zone))
          .sorted(Comparator.comparing(entry -> entry.getKey().page()))
          .map(entry -> view.apply(entry.getKey().page(), entry.getValue()))
          .toList();
    }

    private ModuleRules module(String name, Addons.ModuleDef def) {
      String key = def.module().zone() + ":" + name;
      Access granted = grants.screens().get(key);
      List<Rule> screens = new ArrayList<>();
      def.module()
          .screens()
          .forEach(
              (screen, declared) -> {
                Rule own =
                    rule(
                        screen,
                        key + ":" + screen,
                        def.addon(),
                        declared.entry(),
                        declared.access(),
                        grants.screens());
                screens.add(
                    granted == null || own.source() == Origin.APP
                        ? own
                        : new Rule(
                            screen,
                            own.key(),
                            own.addon(),
                            own.description(),
                            noted(granted),
                            own.declared(),
                            Origin.MODULE));
              });
      return new ModuleRules(name, key, def.addon().name(), granted, screens);
    }

    List<Rule> blocks() {
      return new TreeMap<>(app.addons().blocks())
          .values().stream()
              .map(
                  def ->
                      rule(
                          def.name(),
                          def.name(),
                          def.addon(),
                          def.block().description(),
                          def.block().access(),
                          grants.blocks()))
              .toList();
    }

    List<Rule> privileges() {
      List<Rule> rules = new ArrayList<>();
      for (Addon addon : app.addons().all().values()) {
        addon
            .manifest()
            .privileges()
            .forEach(
                (name, declared) ->
                    rules.add(
                        rule(
                            name,
                            addon.name() + ":" + name,
                            addon,
                            declared.description(),
                            declared.access(),
                            grants.privileges())));
      }
      return rules;
    }

    private Rule rule(
        String name,
        String key,
        Addon addon,
        @Nullable String description,
        Access declared,
        Map<String, Access> granted) {
      return new Rule(
          name,
          key,
          addon.name(),
          description,
          noted(granted.getOrDefault(key, declared)),
          noted(declared),
          granted.containsKey(key) ? Origin.APP : Origin.MANIFEST);
    }

    private Access noted(Access rule) {
      groups.addAll(rule.groups());
      return rule;
    }
  }
}
