package dev.inlay.launcher.server;

import dev.inlay.launcher.data.Run;
import dev.inlay.launcher.support.LaunchException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One of Inlay's own services, or a bundled addon.
 *
 * @param folder its Maven module, whose last segment is the process's name
 * @param wiring the variables that only this service gets
 */
public record Service(
    String folder, Jvm jvm, Set<Trait> traits, Function<Run, Map<String, String>> wiring) {
  public static final String GATEWAY = "gateway";
  private static final String PAGES = "page-service";
  private static final String CACHE = "cache-service";
  private static final String SEARCH = "search-service";
  private static final String SESSIONS = "session-service";
  private static final String REGISTRY = "addon-registry-service";

  public static final List<Service> ALL =
      List.of(
          new Service(
              GATEWAY,
              Jvm.fast(512),
              Set.of(Trait.INTERNAL, Trait.PUBLIC),
              run ->
                  Map.of(
                      "INLAY_PAGE_SERVICE_URL",
                      run.url(PAGES),
                      "INLAY_CACHE_SERVICE_URL",
                      run.url(CACHE),
                      "INLAY_REGISTRY_URL",
                      run.url(REGISTRY),
                      "INLAY_SESSION_SERVICE_URL",
                      run.url(SESSIONS),
                      "INLAY_SEARCH_SERVICE_URL",
                      run.url(SEARCH),
                      "QUARKUS_OIDC_AUTH_SERVER_URL",
                      Keycloak.realmUrl(run))),
          new Service(
              PAGES,
              Jvm.fast(512),
              Set.of(Trait.INTERNAL, Trait.DATABASE),
              run ->
                  Map.of(
                      "INLAY_REGISTRY_URL",
                      run.url(REGISTRY),
                      "INLAY_CACHE_SERVICE_URL",
                      run.url(CACHE),
                      "INLAY_SITE_FOLDER",
                      run.siteFolder())),
          new Service(
              REGISTRY,
              Jvm.light(192),
              Set.of(Trait.INTERNAL, Trait.DATABASE),
              run ->
                  Map.of(
                      "INLAY_PAGE_SERVICE_URL",
                      run.url(PAGES),
                      "INLAY_CACHE_SERVICE_URL",
                      run.url(CACHE))),
          new Service(
              SEARCH,
              Jvm.fast(256),
              Set.of(Trait.INTERNAL, Trait.ADDON, Trait.FOLDER),
              run ->
                  Map.of(
                      "INLAY_PAGE_SERVICE_URL",
                      run.url(PAGES),
                      "INLAY_REGISTRY_URL",
                      run.url(REGISTRY))),
          new Service(CACHE, Jvm.light(128), Set.of(Trait.INTERNAL, Trait.REDIS), run -> Map.of()),
          new Service(
              SESSIONS, Jvm.light(128), Set.of(Trait.INTERNAL, Trait.REDIS), run -> Map.of()),
          new Service("addons/admin", Jvm.light(128), Set.of(Trait.ADDON), run -> Map.of()),
          new Service(
              "addons/polls", Jvm.light(128), Set.of(Trait.ADDON, Trait.DATABASE), run -> Map.of()),
          new Service(
              "addons/content",
              Jvm.light(256),
              Set.of(Trait.ADDON, Trait.DATABASE, Trait.KAFKA, Trait.FOLDER),
              run -> Map.of()));

  /** What the launcher does for a service. */
  public enum Trait {
    /** Gives it the services' shared secret, and Kafka. */
    INTERNAL,
    /** Gives it a database of its own. */
    DATABASE,
    /** Gives it Redis. */
    REDIS,
    /** Gives it the sign-in client's secret, and exempts local visitors from its rate limits. */
    PUBLIC,
    /** Gives it Kafka. */
    KAFKA,
    /**
     * Gives it a folder for files. An addon's replicas share it; a service's each have their own.
     */
    FOLDER,
    /** Gives it the gateway's address and keys, and installs it from its {@code /inlay.yaml}. */
    ADDON
  }

  public static List<Service> with(Trait trait) {
    return ALL.stream().filter(service -> service.has(trait)).toList();
  }

  public String name() {
    return folder.substring(folder.lastIndexOf('/') + 1);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public static Service named(String name) {
    List<String> names = ALL.stream().map(Service::name).toList();
    if (!names.contains(name)) {
      throw new LaunchException(
          "No service is called '%s'. The names are %s.".formatted(name, String.join(", ", names)));
    }
    return ALL.get(names.indexOf(name));
  }

  /** The name of one replica's process. They count from 1, and the first has the service's name. */
  String process(int number) {
    return number == 1 ? name() : name() + "-" + number;
  }

  String managementPort(int number) {
    return process(number) + ".management";
  }

  /** Where a replica listens when the balancer has the service's address. */
  String ownPort(int number) {
    return process(number) + ".own";
  }
}
