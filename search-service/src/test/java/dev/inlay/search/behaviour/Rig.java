package dev.inlay.search.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.Document;
import dev.inlay.search.document.DocumentReader;
import dev.inlay.search.document.Owners;
import dev.inlay.search.find.Finder;
import dev.inlay.search.find.Hit;
import dev.inlay.search.find.Merge;
import dev.inlay.search.find.Question;
import dev.inlay.search.find.Results;
import dev.inlay.search.find.Scopes;
import dev.inlay.search.index.Engine;
import dev.inlay.search.log.Follower;
import dev.inlay.search.log.Refusal;
import dev.inlay.search.site.PageService;
import dev.inlay.search.site.Visitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Search from a document's JSON to a question's results, with no server but the engine's. */
final class Rig implements AutoCloseable {
  static final Member MEMBER = new Member("m", "Member", List.of());
  static final Member EDITOR = new Member("e", "Editor", List.of("editors"));

  /** Held here, since a logger that nothing refers to forgets its level. */
  private static final java.util.logging.Logger BUILDS =
      java.util.logging.Logger.getLogger(Follower.class.getName());

  static {
    BUILDS.setLevel(java.util.logging.Level.WARNING);
  }

  final MemoryLog log = new MemoryLog();
  final List<Refusal> setAside = new ArrayList<>();
  Follower follower;
  int refills;
  String language = "en";

  private final Engine engine;
  private final Scopes scopes = new Scopes();
  private final Map<String, Access> places =
      new HashMap<>(
          Map.of("site:notes:view", Access.PUBLIC, "cms:notes:view", Access.only("editors")));
  private List<String> on = List.of("notes");
  private List<String> languages = List.of("en");
  private final Map<String, List<String>> translated = new HashMap<>();
  private Owners owners;
  private long revision;
  private int ids;

  Rig(Engine engine) {
    this.engine = engine;
    install();
    this.follower = newFollower();
    settle();
  }

  Follower newFollower() {
    return new Follower(
        engine,
        log,
        document -> owners.hasOutlived(document),
        setAside::add,
        () -> {
          refills++;
          log.askForBuild();
        });
  }

  /** Installs the addon {@code notes} anew. */
  void install() {
    revision++;
    owners =
        new Owners(
            revision,
            Map.of(
                "notes",
                new Owners.Owner(revision, Map.of("note", "Notes", "memo", "Memos"), false, false),
                SearchRules.PLATFORM,
                new Owners.Owner(0, Map.of(SearchRules.PAGE, "Pages"), false, false)));
  }

  void grant(String place, Access access) {
    places.put(place, access);
    revision++;
  }

  void speak(String... all) {
    languages = List.of(all);
    revision++;
  }

  /** A stored page in one language, as the page service sends it. */
  void page(String name, String written, String title) {
    String link = "site:" + name + ":lang=" + written;
    grant(SearchRules.place(link), Access.PUBLIC);
    if (!written.equals(languages.get(0))) {
      translated.computeIfAbsent(written, none -> new ArrayList<>()).add(SearchRules.place(link));
    }
    ObjectNode json =
        Json.tree(Map.of("type", SearchRules.PAGE, "id", link, "version", 1))
            .put("title", title)
            .put("link", link)
            .put("language", written);
    log.append(List.of(new DocumentReader(owners, "en").read(SearchRules.PLATFORM, json)));
    settle();
  }

  void turnOff() {
    on = List.of();
    revision++;
  }

  /** A note, from the inside of a YAML flow mapping with whatever differs from the usual. */
  Document note(String yaml) {
    ObjectNode json =
        Json.tree(
            Map.of(
                "type",
                "note",
                "id",
                "n" + ++ids,
                "version",
                1,
                "title",
                "Untitled",
                "link",
                "site:notes:view:" + ids));
    json.setAll((ObjectNode) Documents.parse("---\n{ " + yaml + " }"));
    return new DocumentReader(owners, "en").read("notes", json);
  }

  void send(String... notes) {
    log.append(Stream.of(notes).map(this::note).toList());
    settle();
  }

  void settle() {
    settle(follower);
  }

  void settle(Follower replica) {
    // Two quiet steps in a row, since a step that finds work for the next looks quiet itself.
    for (int steps = 0, quiet = 0; quiet < 2; steps++) {
      assertThat(steps).as("steps to settle").isLessThan(100);
      long end = log.end();
      step(replica);
      Follower.Status status = replica.status();
      quiet =
          status.ready() && status.behind() == 0 && status.rebuilding() == null && end == log.end()
              ? quiet + 1
              : 0;
    }
  }

  static void step(Follower replica) {
    try {
      replica.step();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void restart() {
    follower.close();
    follower = newFollower();
  }

  Finder finder(Member member, String app) {
    List<SearchRules.Gate> gates =
        places.entrySet().stream()
            .map(place -> new SearchRules.Gate(List.of(place.getValue()), List.of(place.getKey())))
            .toList();
    SearchRules.App rules =
        new SearchRules.App(
            gates, on, List.of(), Map.of(), languages, Map.of(), Map.of(), translated);
    return new Finder(
        follower.published(),
        scopes.of(
            new SearchRules(revision, Map.of(app, rules)),
            owners,
            new Visitor(app, language, member, null)),
        language);
  }

  Results ask(Member member, String app, Query query, PageService.Live live) {
    Question question = Question.read(query);
    try {
      return Merge.of(
          question, finder(member, app).find(question, !live.items().isEmpty()), live, "en");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Results ask(Member member, String query) {
    return ask(member, "main", Query.parse(query), PageService.Live.NONE);
  }

  Results search(String text) {
    return ask(null, "q=" + Percent.encode(text));
  }

  List<String> titles(String text) {
    return titles(search(text));
  }

  static List<String> titles(Results results) {
    return results.hits().stream().map(Hit::title).toList();
  }

  @Override
  public void close() {
    follower.close();
  }
}
