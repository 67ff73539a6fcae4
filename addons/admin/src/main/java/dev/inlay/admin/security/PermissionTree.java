package dev.inlay.admin.security;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.declared;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.html.Text.text;
import static dev.inlay.admin.layout.Widgets.badge;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.apps.AppPages;
import dev.inlay.admin.editor.PageRef;
import dev.inlay.admin.form.AccessRule;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.layout.Table;
import dev.inlay.admin.layout.Widgets;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every rule of an app in one tree. Grants to screens, blocks and privileges are one document, and
 * are set here. Zones and pages carry their own rules, so those link to their own forms.
 */
public final class PermissionTree {
  private final Visit visit;
  private final Form form;

  private PermissionTree(Visit visit, Api.Tagged grants) {
    this.visit = visit;
    this.form = Form.of(visit, grants);
  }

  public static Reply serve(Visit visit) {
    return new PermissionTree(visit, visit.api().tagged(visit.inApp("permissions"))).answer();
  }

  private Reply answer() {
    JsonNode tree = visit.api().get(visit.inApp("permissions", "tree"));
    form.insert(muted(say("PERMISSIONS_INTRO", tree.path("groups"))));
    tree.path("zones").forEach(this::zone);
    rules(say("BLOCKS"), "blocks", tree.path("blocks"));
    rules(say("PRIVILEGES"), "privileges", tree.path("privileges"));
    return form.handle(
        grants -> {
          form.asOpened().put(visit.inApp("permissions"), grants);
          return Reply.done(visit.here(), say("SAVED"));
        },
        () ->
            Reply.page(
                say("PERMISSIONS"),
                form.draw(Form.submit(say("SAVE"))).with("class", "adm-form adm-long")));
  }

  private void zone(JsonNode zone) {
    String name = Trees.text(zone, "name");
    Link settings = AppPages.LIST.to("zone").with("app", visit.app()).with("zone", name);
    form.insert(
            tag(
                "h2",
                say("ZONE_TITLE", name),
                text(" "),
                badge(Widgets.Tone.PLAIN, Widgets.access(zone.path("access")))))
        .insert(tag("p", link(settings, say("ZONE_RULE"))));
    Table pages =
        new Table(Text.BLANK)
            .column(
                say("PAGE"),
                page ->
                    link(
                        new PageRef(name, Trees.text(page, "name"), "").screen("edit"),
                        text(page.path("name"))))
            .column(say("OPEN_TO"), page -> Widgets.access(page.path("access")));
    form.insert(
        branch(say("PAGES"), false, pages.of(Trees.list(zone.path("pages"))))
            .onlyIf(!zone.path("pages").isEmpty()));
    zone.path("modules").forEach(this::module);
  }

  private void module(JsonNode module) {
    Input whole =
        Input.of(
            "screens." + Trees.text(module, "key"),
            say("ALL_ITS_SCREENS"),
            new AccessRule(say("AS_DECLARED")));
    List<Input> inputs =
        Stream.concat(
                Stream.of(whole),
                module.path("screens").valueStream().map(rule -> input("screens", rule)))
            .toList();
    boolean changed = module.hasNonNull("granted") || isChanged(module.path("screens"));
    form.add(
        inputs,
        fields ->
            branch(say("MODULE_OF", module.path("name"), module.path("addon")), changed, fields));
  }

  private void rules(Text heading, String kind, JsonNode rules) {
    form.insert(tag("h2", heading));
    Map<String, List<JsonNode>> byAddon =
        rules
            .valueStream()
            .collect(
                Collectors.groupingBy(
                    rule -> Trees.text(rule, "addon"), TreeMap::new, Collectors.toList()));
    byAddon.forEach(
        (addon, own) ->
            form.add(
                own.stream().map(rule -> input(kind, rule)).toList(),
                fields -> branch(text(addon), isChanged(own), fields)));
    form.insert(tag("p"));
  }

  private static Input input(String kind, JsonNode rule) {
    JsonNode inherited =
        Trees.text(rule, "source").equals("module") ? rule.path("access") : rule.path("declared");
    return Input.of(
            kind + "." + Trees.text(rule, "key"),
            text(rule.path("name")),
            new AccessRule(say("DEFAULT_IS", Widgets.access(inherited))))
        .hint(
            rule.hasNonNull("description")
                ? declared(Trees.text(rule, "addon"), rule.path("description"))
                : null);
  }

  private static boolean isChanged(Iterable<JsonNode> rules) {
    return java.util.stream.StreamSupport.stream(rules.spliterator(), false)
        .anyMatch(rule -> Trees.text(rule, "source").equals("app"));
  }

  private static Node branch(Text name, boolean open, Node content) {
    return tag("details.adm-branch", tag("summary", name), tag("div", content)).flag("open", open);
  }
}
