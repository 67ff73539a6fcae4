package dev.inlay.admin.addons;

/** Turns an addon on and off in each app. */
final class Presence {
  private static final String OFF = "disabledAddons";

  private Presence() {}

  static Node table(Visit visit, String addon) {
    Predicate<JsonNode> isOff = app -> Trees.texts(app.path(OFF)).contains(addon);
    return new Table(say("NO_APPS"))
        .column(say("APP"), "name")
        .column(say("STATUS"), app -> isOff.test(app) ? badge(Widgets.Tone.PLAIN, say("OFF")) : badge(Widgets.Tone.GOOD, say("ON")))
        .tools(app -> {
          Link own = visit.here().with("app", app.path("name"));
          // Off in this app, the admin addon could not be turned on again from here.
          boolean needed = addon.equals("admin") && Trees.text(app, "name").equals(visit.app());
          return isOff.test(app) ? post(own, "on", say("TURN_ON")) : post(own, "off", say("TURN_OFF")).onlyIf(!needed);
        })
        .paged(visit, at("apps"));
  }

  static Reply change(Visit visit, String addon) {
    Address address = at("apps", visit.param("app"));
    ObjectNode app = Trees.copy(visit.api().get(address));
    ArrayNode off = app.withArrayProperty(OFF).removeIf(name -> name.asText().equals(addon));
    if (visit.pressed().equals("off")) {
      off.add(addon);
    }
    visit.api().put(address, app);
    return Reply.done(AddonPages.of(addon), say("SAVED"));
  }
}
