package dev.inlay.admin.addons;

/** Events that an addon's webhook never accepted. */
public final class DeadLetters {
  static final Link LIST = Link.admin("letters");

  private DeadLetters() {}

  public static Reply list(Visit visit) {
    String addon = visit.param("addon");
    if (visit.pressed().equals("retry")) {
      return retried(visit.api().post(at("dead-letters", "retry").with("addon", addon), Trees.object()), visit.here());
    }
    Table letters =
        new Table(«NO_LETTERS=No event has been given up on.|Er is geen event opgegeven.»)
            .column(«When», letter -> link(LIST.to("view").with("letter", letter.path("id")), time(letter.path("time"))))
            .column(«Addon», letter -> link(LIST.with("addon", letter.path("addon")), text(letter.path("addon"))))
            .column(«Event|Event», letter -> code(letter.path("type")))
            .column(«Failure|Fout», "failure")
            .tools(letter -> post(LIST.to("view").with("letter", letter.path("id")), "retry", «Try again|Opnieuw proberen»));
    Table subscriptions =
        new Table(«NO_SUBSCRIPTIONS=No addon subscribes to events.|Geen enkele addon is op events geabonneerd.»)
            .column(«Addon», each -> link(LIST.with("addon", each.path("addon")), text(each.path("addon"))))
            .column(«Name», "subscription")
            .column(«Events|Events», each -> code(each.path("types")))
            .column(«Waiting|Wachtend», "waiting")
            .column(«Dead letters», "dead")
            .column(«Dropped|Vervallen», "dropped");
    Reply.Page page =
        Reply.page(
            addon.isEmpty() ? «Dead letters» : «LETTERS_OF=Dead letters of {1}|Onbestelbare events van {1}¦addon»,
            letters.paged(visit, at("dead-letters").with("addon", addon)),
            tag("h2", «Subscriptions|Abonnementen»),
            subscriptions.of(Trees.list(visit.api().get(at("events", "subscriptions").with("addon", addon)).path("items"))));
    return addon.isEmpty()
        ? page
        : page.under(link(LIST, «Dead letters»))
            .withTools(post(LIST.with("addon", addon), "retry", «Try all again|Alle opnieuw proberen»), quiet(visit.here().to("delete"), «Delete all|Alle verwijderen»));
  }

  public static Reply view(Visit visit) {
    Address address = at("dead-letters", visit.param("letter"));
    if (visit.pressed().equals("retry")) {
      return retried(visit.api().post(address.slash("retry"), Trees.object()), LIST);
    }
    JsonNode letter = visit.api().get(address);
    return Reply.page(
            text(letter.path("type")),
            facts(
                «Addon», text(letter.path("addon")),
                «When», time(letter.path("time")),
                «Attempts|Pogingen», text(letter.path("attempts")),
                «Failure», text(letter.path("failure"))),
            tag("pre", text(letter.path("event").toPrettyString())))
        .under(link(LIST, «Dead letters»))
        .withTools(post(visit.here(), "retry", «Try again»), quiet(visit.here().to("delete"), «Delete»));
  }

  public static Reply delete(Visit visit) {
    boolean one = !visit.param("letter").isEmpty();
    return new Confirmation(
            one ? «DELETE_LETTER=Delete this dead letter?|Dit onbestelbare event verwijderen?» : «DELETE_LETTERS=Delete all dead letters of {1}?|Alle onbestelbare events van {1} verwijderen?¦visit.param("addon")»,
            «DELETE_LETTERS_EFFECT=The addon will never hear of what is deleted.|De addon zal nooit horen van wat verwijderd is.»,
            «Delete»,
            LIST)
        .ask(
            visit,
            () -> {
              JsonNode gone = visit.api().delete(one ? at("dead-letters", visit.param("letter")) : at("dead-letters").with("addon", visit.param("addon")));
              return Reply.done(LIST, «LETTERS_DELETED=Deleted {1} dead {1|letter|letters}.|{1} {1|event|events} verwijderd.¦gone.path("count").asInt(1)»);
            });
  }

  private static Reply retried(JsonNode answer, Link next) {
    return Reply.done(next, «RETRIED={1} {1|event is|events are} on the way again.|{1} {1|event is|events zijn} weer onderweg.¦answer.path("count")»);
  }
}
