package dev.inlay.contracts.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.ApiOwner;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a manifest and fills in its defaults. */
public final class ManifestReader {
  private static final int MAX_SCHEMA_DEPTH = 32;
  private static final Set<String> RESERVED_ZONES = Set.of("api", "media");

  private ManifestReader() {}

  /**
   * Reads JSON or YAML.
   *
   * @param declared the charset that came with the bytes, if one did
   * @throws ProblemException with status 422 and every fault
   */
  public static Manifest read(byte[] bytes, @Nullable Charset declared) {
    return read(parse(bytes, declared));
  }

  /** The document in a manifest's bytes, not yet checked. */
  public static JsonNode parse(byte[] bytes, @Nullable Charset declared) {
    return Documents.parse(decode(bytes, declared));
  }

  /** Reads a site's override of a schema, which has the same outline. Throws a 422. */
  public static ObjectNode override(Field document) {
    ObjectNode override = schema(document);
    document.check();
    return requireNonNull(override);
  }

  /** Reads a parsed document, and refuses it in the same way. */
  public static Manifest read(JsonNode document) {
    Field root = root(document);
    Manifest manifest =
        new Manifest(
            protocol(root.get("protocol")),
            root.get("name").matching(Names.SLUG, Names.SLUG_EXPECTED),
            Versions.version(root.get("version")),
            root.get("description").optionalText(),
            root.get("author").optionalText(),
            root.get("organisation").optionalText(),
            root.get("locked").flag(false),
            root.get("platform").isPresent() ? Versions.range(root.get("platform")) : null,
            NamedEntries.bySlug(root.get("requires"), Versions::range),
            NamedEntries.bySlug(root.get("optional"), Versions::range),
            NamedEntries.bySlug(root.get("conflicts"), Versions::range),
            root.get("lifecycle").isPresent() ? Lifecycle.read(root.get("lifecycle")) : null,
            root.get("assets").isPresent() ? PathReader.folder(root.get("assets")) : null,
            root.get("templates").isPresent()
                ? PathReader.folder(root.get("templates"))
                : Manifest.DEFAULT_TEMPLATES,
            NamedEntries.byIdentifier(root.get("modules"), ManifestReader::module),
            NamedEntries.byIdentifier(root.get("blocks"), EndpointReader::block),
            NamedEntries.byIdentifier(root.get("privileges"), Privilege::read),
            schema(root.get("schema")),
            root.get("api").isPresent() ? PathReader.folder(root.get("api")) : null,
            root.get("languages").isPresent() ? PathReader.folder(root.get("languages")) : null,
            NamedEntries.byIdentifier(root.get("options"), OptionReader::read),
            NamedEntries.byIdentifier(root.get("hookPoints"), HookPoint::read),
            Hook.readAll(root.get("hooks")),
            Extensions.blocksByName(root.get("symbols"), root.get("blocks")),
            Extensions.blocksByName(root.get("tags"), root.get("blocks")),
            root.get("requestEvents").items().stream().map(Listener::read).toList(),
            NamedEntries.byIdentifier(root.get("subscriptions"), Subscription::read),
            NamedEntries.byIdentifier(root.get("searchTypes"), SearchType::read),
            behaviors(root.get("behaviors")),
            root.get("schemaProvider").isPresent()
                ? PathReader.callback(root.get("schemaProvider"))
                : null,
            null);
    checkRelations(root, manifest);
    root.check();
    return manifest;
  }

  private static void checkRelations(Field root, Manifest manifest) {
    if (manifest.api() != null && ApiOwner.of(manifest.name()) != null) {
      root.get("name")
          .fault("for an addon with an api, none of " + String.join(", ", ApiOwner.resources()));
    }
    for (String name : manifest.optional().keySet()) {
      if (manifest.requires().containsKey(name)) {
        root.get("optional").get(name).fault("an addon that is not also under requires");
      }
    }
    for (String key : List.of("optional", "conflicts")) {
      Field itself = root.get(key).get(manifest.name());
      if (itself.isPresent()) {
        itself.fault("an addon other than this one");
      }
    }
  }

  /** Refuses to guess a code page: a wrong guess would put garbled text on every page. */
  private static String decode(byte[] bytes, @Nullable Charset declared) {
    String text = TextDecoder.decode(bytes, declared);
    boolean byteForCharacter = declared == null && text.length() == bytes.length;
    String checked = byteForCharacter ? new String(bytes, UTF_8) : text;
    int broken = checked.indexOf('\uFFFD');
    if (broken >= 0) {
      long line = checked.substring(0, broken + 1).lines().count();
      String expected = "UTF-8, or a Content-Type that names the manifest's charset";
      throw new ProblemException(422, new Fault("line " + line, "in another encoding", expected));
    }
    return text;
  }

  // A wrong address can lead to any document. Faults quote values, so they must not list the
  // content of one that doesn't claim to be a manifest.
  private static Field root(JsonNode document) {
    if (!document.isObject()) {
      String found = document.isArray() ? "a list" : document.isNull() ? "empty" : "plain text";
      throw new ProblemException(
          422,
          new Fault("document", found, "a JSON or YAML object with protocol, name and version"));
    }
    Field root = Field.root(document);
    if (root.get("protocol").isPresent()) {
      root.allowing(
          "protocol",
          "name",
          "version",
          "description",
          "author",
          "organisation",
          "locked",
          "platform",
          "requires",
          "optional",
          "conflicts",
          "lifecycle",
          "assets",
          "templates",
          "modules",
          "blocks",
          "privileges",
          "schema",
          "api",
          "languages",
          "options",
          "hookPoints",
          "hooks",
          "symbols",
          "tags",
          "requestEvents",
          "subscriptions",
          "searchTypes",
          "behaviors",
          "schemaProvider");
    }
    return root;
  }

  private static int protocol(Field field) {
    if (!field.node().isInt() || field.node().asInt() != Manifest.PROTOCOL) {
      field.fault(
          "the number " + Manifest.PROTOCOL + (field.node().isTextual() ? ", without quotes" : ""));
    }
    return Manifest.PROTOCOL;
  }

  private static AddonModule module(Field module) {
    module.allowing("zone", "screens");
    Field screens = module.get("screens");
    if (screens.node().isEmpty()) {
      screens.fault("an object with at least one screen");
    }
    return new AddonModule(
        zone(module.get("zone")), NamedEntries.byIdentifier(screens, EndpointReader::screen));
  }

  private static String zone(Field field) {
    if (!field.isPresent()) {
      return AddonModule.DEFAULT_ZONE;
    }
    String zone = field.matching(Names.SLUG, Names.SLUG_EXPECTED);
    if (RESERVED_ZONES.contains(zone)) {
      field.fault("a zone other than api and media, whose addresses the gateway keeps");
    }
    return zone;
  }

  private static @Nullable ObjectNode schema(Field schema) {
    if (!schema.isPresent()) {
      return null;
    }
    if (!schema.node().isObject()) {
      schema.fault("an object with the key objects");
    } else if (!schema.get("objects").node().isObject()) {
      schema.get("objects").fault("an object that holds the content types by name");
    } else {
      return asDeclared(schema);
    }
    return null;
  }

  /** Only each behaviour's path is the registry's concern. The rest is for the schema provider. */
  private static @Nullable ObjectNode behaviors(Field behaviors) {
    NamedEntries.byIdentifier(behaviors, behavior -> PathReader.callback(behavior.get("path")));
    return behaviors.node().isObject() ? asDeclared(behaviors) : null;
  }

  private static @Nullable ObjectNode asDeclared(Field object) {
    if (depth(object.node()) > MAX_SCHEMA_DEPTH) {
      object.fault("at most " + MAX_SCHEMA_DEPTH + " levels of nesting");
      return null;
    }
    try {
      // Every replica reads this back as JSON, so what JSON's reader refuses must stop here.
      return Json.read(Json.write(object.node()), ObjectNode.class);
    } catch (UncheckedIOException tooLong) {
      object.fault("keys and numbers of an ordinary length");
      return null;
    }
  }

  private static int depth(JsonNode node) {
    int deepest = 0;
    for (JsonNode child : node) {
      deepest = Math.max(deepest, depth(child));
    }
    return deepest + 1;
  }
}
