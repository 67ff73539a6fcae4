package dev.inlay.contracts.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Manifests for tests, good and bad. */
final class Samples {
  private static final String HEAD = "protocol: 1\nname: a\nversion: 1.0.0\n";
  private static final String SCREEN = "modules.m.screens.s.";
  private static final String PARAM = "blocks.b.params.p.";

  private Samples() {}

  static String example() throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("example.yaml")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static Manifest read(String text) {
    return ManifestReader.read(text.getBytes(UTF_8), null);
  }

  static List<Fault> faults(String text) {
    ProblemException refusal = catchThrowableOfType(ProblemException.class, () -> read(text));
    assertThat(refusal).as("the refusal").isNotNull();
    assertThat(refusal.problem().status()).isEqualTo(422);
    return refusal.problem().errors();
  }

  static String top(String keys) {
    return HEAD + keys;
  }

  static String block(String keys) {
    return top("blocks: {b: {" + keys + "}}");
  }

  static String screen(String keys) {
    return top("modules: {m: {screens: {s: {" + keys + "}}}}");
  }

  static String openScreen(String keys) {
    return screen("path: /s, access: public, " + keys);
  }

  static String screenAt(String path) {
    return screen("access: public, path: '" + path + "'");
  }

  static String param(String keys) {
    return block("path: /b, params: {p: {" + keys + "}}");
  }

  static String option(String keys) {
    return top("options: {o: {" + keys + "}}");
  }

  static String listener(String keys) {
    return top("requestEvents: [{path: /heard, " + keys + "}]");
  }

  static Stream<String> good() throws IOException {
    return Stream.of(
        example(),
        HEAD,
        "{\"protocol\": 1, \"name\": \"a\", \"version\": \"2.1.0-beta.1+build.5\"}",
        top("x-team: {anything: [1]}"),
        top("modules:\nblocks:\nassets:\nschema:\nrequires:"),
        top("requires: {b: '>= 1.2 <3 || ~4.0.1', c: '*', d: 1.x, e: 1.0.0 - 2.0.0}"),
        top("assets: ../static\ntemplates: https://cdn.example.test/t/"),
        top("author: A team\norganisation: Example\nplatform: '>=0.1'"),
        top("optional: {b: ^1.0.0}\nconflicts: {b: 1.2.3, c: '*'}"),
        top("platform:\noptional:\nconflicts:\nlifecycle:"),
        top("lifecycle: {install: i, upgrade: , uninstall: '/u?a=1', timeoutMs: 40000}"),
        top("schema: {objects: {}}"),
        top("api: api\nlanguages: lang/\nschemaProvider: /provider"),
        top(
            "behaviors: {polite: {path: /polite, timeoutMs: 500}}\nsearchTypes: {poll: {title: Polls}, bare: }"),
        top(
            "hookPoints: {badges: {timeoutMs: 30000}}\nhooks: {feeds: {path: f}, 'forum:badges': {path: b, order: -1}}"),
        top("blocks: {b: {path: b}}\nsymbols: {NOW: b}\ntags: {poll: b}"),
        top(
            "subscriptions: {all: {types: ['*', polls.*, dev.inlay.page.saved], path: e, attempts: 1}}"),
        listener(
            "event: before, apps: [main], module: 'site:polls', screen: vote, timeoutMs: 10000"),
        option("type: float, min: 0.5, max: 2, default: 1, category: C, group: G, needs: search"),
        option("type: list, choices: [a, b], default: b"),
        option("type: transtext, default: {en: Hello, pt-BR: Olá}"),
        option("type: secret, required: true, pattern: '[a-f0-9]+'"),
        screen("path: s, access: [editors, Team A]"),
        screen("path: '/s/{id}/{q}/{args}?x={q}', access: member, params: {q: }"),
        screenAt("http://[::1]:9000/{id}"),
        screenAt("?page=list"),
        openScreen("methods: [GET, POST], cache: {ttl: 0, stale: 5, vary: [user, page]}"),
        block("path: /b, timeoutMs: 600000, essential: true, params: {type: {}}, x-note: 1"),
        param("type: choice, choices: [no, 2], default: no"),
        param("type: boolean, default: false"),
        param("default: ''"));
  }

  /** Each with the field of its only fault. */
  static Stream<Arguments> bad() {
    return Stream.of(
        fault("document", "[1]"),
        fault("protocol", "{name: a, version: 1.0.0}"),
        fault("protocol", "{protocol: 2, name: a, version: 1.0.0}"),
        fault("name", "{protocol: 1, name: Polls, version: 1.0.0}"),
        fault("name", "{protocol: 1, version: 1.0.0}"),
        fault("version", "{protocol: 1, name: a, version: 1.0}"),
        fault("version", "{protocol: 1, name: a, version: 01.0.0}"),
        fault("block", top("block: {}")),
        fault("locked", top("locked: yes")),
        fault("requires", top("requires: [b]")),
        fault("requires.b", top("requires: {b: latest}")),
        fault("requires.b", top("requires: {b: 1.0}")),
        fault("requires.B", top("requires: {B: '*'}")),
        fault("author", top("author: [a]")),
        fault("platform", top("platform: newest")),
        fault("optional.b", top("optional: {b: latest}")),
        fault("conflicts", top("conflicts: [b]")),
        fault("lifecycle.remove", top("lifecycle: {remove: /r}")),
        fault("lifecycle.install", top("lifecycle: {install: '/i/{id}'}")),
        fault("lifecycle.timeoutMs", top("lifecycle: {timeoutMs: 40001}")),
        fault("assets", top("assets: 'a?b'")),
        fault("assets", top("assets: ''")),
        fault("templates", top("templates: file:///templates")),
        fault("schema", top("schema: []")),
        fault("schema.objects", top("schema: {}")),
        fault("api", top("api: 'api?v=1'")),
        fault("schemaProvider", top("schemaProvider: '/p/{id}'")),
        fault("behaviors.b.path", top("behaviors: {b: {}}")),
        fault("searchTypes.t.name", top("searchTypes: {t: {name: T}}")),
        fault("hookPoints.p.timeoutMs", top("hookPoints: {p: {timeoutMs: 30001}}")),
        fault("hooks.feed", top("hooks: {feed: {path: f}}")),
        fault("hooks.feeds.path", top("hooks: {feeds: {order: 1}}")),
        fault("subscriptions.s.types", top("subscriptions: {s: {types: [], path: e}}")),
        fault("subscriptions.s.types[0]", top("subscriptions: {s: {types: ['a*b'], path: e}}")),
        fault(
            "subscriptions.s.attempts",
            top("subscriptions: {s: {types: [a], path: e, attempts: 0}}")),
        fault("requestEvents[0].event", listener("event: during")),
        fault("requestEvents[0].module", listener("event: before, module: polls")),
        fault("options.o.type", option("type: date")),
        fault("options.o.min", option("min: few")),
        fault("options.o.needs", option("needs: Search")),
        fault("options.o.dflt", option("dflt: 1")),
        fault("modules.m.screens", top("modules: {m: {zone: site}}")),
        fault(
            "modules.m.zone",
            top("modules: {m: {zone: api, screens: {s: {path: s, access: []}}}}")),
        fault("blocks.a b", top("blocks: {a b: {path: b}}")),
        fault(SCREEN + "access", screen("path: /s")),
        fault(SCREEN + "access", screen("path: /s, access: editors")),
        fault(SCREEN + "path", screenAt("http://{id}.example.test/")),
        fault(SCREEN + "path", screenAt("//example.test{args}")),
        fault(SCREEN + "path", screenAt("{id}://example.test/")),
        fault(SCREEN + "path", screenAt("http://user@example.test/")),
        fault(SCREEN + "path", screenAt("/s/{id")),
        fault(SCREEN + "path", screenAt("/s#top")),
        fault(SCREEN + "methods", openScreen("methods: []")),
        fault(SCREEN + "methods", openScreen("methods: POST")),
        fault(SCREEN + "methods[1]", openScreen("methods: [GET, TRACE]")),
        fault(SCREEN + "cache", openScreen("methods: [POST], cache: {ttl: 1}")),
        fault(SCREEN + "cache", openScreen("cache: 60")),
        fault(SCREEN + "cache.ttl", openScreen("cache: {stale: 1}")),
        fault(SCREEN + "cache.vary[0]", openScreen("cache: {ttl: 1, vary: [cookie]}")),
        fault(SCREEN + "params.action", openScreen("params: {action: {}}")),
        fault("blocks.b.path", block("")),
        fault("blocks.b.path", block("path: '/b/{id}'")),
        fault("blocks.b.timeoutMs", block("path: b, timeoutMs: 0")),
        fault("blocks.b.timeoutMs", block("path: b, timeoutMs: 600001")),
        fault("blocks.b.timeout", block("path: b, timeout: 5")),
        fault(PARAM + "type", param("type: float")),
        fault(PARAM + "default", param("type: integer, default: many")),
        fault(PARAM + "default", param("type: boolean, default: 1")),
        fault(PARAM + "default", param("default: 1.10")),
        fault(PARAM + "choices", param("type: choice")),
        fault(PARAM + "choices", param("choices: [a]")));
  }

  /** Faults that the JSON Schema leaves to the reader. */
  static Stream<Arguments> subtlyBad() {
    return Stream.of(
        fault(SCREEN + "path", screenAt("/s/{undeclared}")),
        fault(SCREEN + "path", screenAt("/{args}/example.test")),
        fault(SCREEN + "path", screenAt("/100%")),
        fault("optional.b", top("requires: {b: '*'}\noptional: {b: '*'}")),
        fault("conflicts.a", top("conflicts: {a: '*'}")),
        fault("tags.poll", top("tags: {poll: absent}")),
        fault("requestEvents[0].module", listener("event: before, screen: vote")),
        fault("requestEvents[0].module", listener("event: detect, module: 'site:polls'")),
        fault("options.o.choices", option("type: list")),
        fault("options.o.choices", option("choices: [a]")),
        fault("options.o.pattern", option("pattern: '('")),
        fault("options.o.max", option("min: 2, max: 1")),
        fault("options.o.default", option("type: integer, max: 5, default: 6")),
        fault("options.o.default", option("type: secret, default: s")),
        fault(SCREEN + "path", screenAt("http://example.test:99999/")),
        fault(PARAM + "default", param("type: choice, choices: [a], default: b")),
        fault("requires.b", top("requires: {b: '>=1.0.0 and <2'}")),
        fault("schema", top("schema: {objects: {a: " + "[".repeat(40) + "]".repeat(40) + "}}")));
  }

  private static Arguments fault(String field, String manifest) {
    return Arguments.of(field, manifest);
  }
}
