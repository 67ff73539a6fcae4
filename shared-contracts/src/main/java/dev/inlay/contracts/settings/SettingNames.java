package dev.inlay.contracts.settings;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every name that some part of Inlay reads. A {@code *} is a name of the operator's choosing. */
final class SettingNames {
  static final List<String> ALL =
      Stream.of(
              under("", "data-folder jwks-url max-requests url"),
              under(
                  "", "cache-service.url page-service.url search-service.url session-service.url"),
              under("addons.", "allow"),
              under("audit.", "max-age max-lines"),
              under("bundles.", "max-files max-size"),
              under("cache.", "item-size items-size purge-history shared-size"),
              under("caching.", "enabled page-stale page-ttl plan-size sections-size"),
              under("content.", "max-file max-import"),
              under("content.connections.*.", "max-size password url username"),
              under("content.s3.", "access-key bucket endpoint region secret-key"),
              under("events.", "backlog concurrency dead-letters outbox"),
              under("gateway.", "content-security-policy delegates plans-size replay-window"),
              under("gateway.", "rate-exempt requests-per-minute writes-per-minute"),
              under("gateway.", "service-timeout trusted-proxies"),
              under("limits.", "addon-connections addon-headers addon-queue blocks form-body"),
              under("limits.", "fragment manifest nesting page-source template-steps upload"),
              under("registry.", "fetch-timeout url"),
              under("revisions.", "keep"),
              under("search.", "default-language engine live-timeout max-body"),
              under("search.opensearch.", "index password url username"),
              under("service.", "guarded reconcile-every secret unguarded-paths"),
              under("sessions.", "addon-size grace guests log-length per-member renew-every size"),
              under("sign-in.", "client-id client-secret hosts"),
              under("site.", "asset-folders folder origins.* stored-files-size"),
              under("tracing.", "endpoint ratio"),
              // The SDK's, the command line's and the tests', which share a shell with the rest.
              under("", "addon-url client-id client-secret token token-url"),
              under("", "chromium no-build screenshots"))
          .flatMap(names -> names)
          .toList();

  /** A list's items can be given one by one, each with its number after the name. */
  private static final Pattern ANY =
      Pattern.compile(
          ALL.stream()
                  .map(name -> variable(name).replace("*", ".+"))
                  .collect(Collectors.joining("|", "(?:", ")"))
              + "(?:_[0-9]+_?)?");

  private SettingNames() {}

  private static Stream<String> under(String group, String names) {
    return Stream.of(names.split(" ")).map(name -> "inlay." + group + name);
  }

  /** Takes a setting or its variable. */
  static boolean has(String name) {
    return ANY.matcher(variable(name)).matches();
  }

  /** A name as the environment spells it. */
  static String variable(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9*]", "_");
  }
}
