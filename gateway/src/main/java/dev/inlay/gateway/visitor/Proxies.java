package dev.inlay.gateway.visitor;

import dev.inlay.kit.net.HostList;
import io.vertx.core.MultiMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Believes {@code Forwarded} and {@code X-Forwarded-*} only from the proxies that are configured.
 */
public final class Proxies {
  private static final Pattern AUTHORITY = Pattern.compile("[A-Za-z0-9._:\\[\\]-]{1,260}");

  /**
   * Where a request came from.
   *
   * @param authority the host, and perhaps the port, that the visitor asked for
   * @param client the visitor's IP address
   */
  public record Source(boolean secure, String authority, String client) {}

  private final HostList trusted;

  public Proxies(HostList trusted) {
    this.trusted = trusted;
  }

  /** Corrects what the connection itself says. */
  public Source sourceOf(Source direct, MultiMap headers) {
    if (trusted.isEmpty() || !trusted.contains(direct.client())) {
      return direct;
    }
    // Most proxies write the X- headers and let a visitor's own Forwarded through, so those lead.
    boolean standard = !headers.contains("x-forwarded-for") && headers.contains("forwarded");
    List<Map<String, String>> hops = standard ? standardHops(headers) : customaryHops(headers);
    Source source = direct;
    // Each proxy appends, so everything left of the first stranger is the stranger's own claim.
    for (int i = hops.size() - 1; i >= 0 && trusted.contains(source.client()); i--) {
      source = before(source, hops.get(i));
    }
    return source;
  }

  private static Source before(Source proxy, Map<String, String> hop) {
    String host = hop.getOrDefault("host", "");
    String client =
        hop.getOrDefault("for", proxy.client())
            .replaceFirst("^\\[(.*)](:.*)?$|^([^:]*):[^:]*$", "$1$3");
    return new Source(
        hop.containsKey("proto") ? "https".equalsIgnoreCase(hop.get("proto")) : proxy.secure(),
        AUTHORITY.matcher(host).matches() ? host : proxy.authority(),
        client);
  }

  private static List<Map<String, String>> standardHops(MultiMap headers) {
    List<Map<String, String>> hops = new ArrayList<>();
    for (String element : values(headers, "forwarded")) {
      Map<String, String> hop = new HashMap<>();
      for (String pair : element.split(";", -1)) {
        String[] parts = pair.split("=", 2);
        hop.put(
            parts[0].strip().toLowerCase(Locale.ROOT),
            parts[parts.length - 1].strip().replace("\"", ""));
      }
      hops.add(hop);
    }
    return hops;
  }

  private static List<Map<String, String>> customaryHops(MultiMap headers) {
    List<Map<String, String>> hops = new ArrayList<>();
    values(headers, "x-forwarded-for")
        .forEach(client -> hops.add(new HashMap<>(Map.of("for", client))));
    if (hops.isEmpty()) {
      hops.add(new HashMap<>());
    }
    for (String part : List.of("host", "proto")) {
      values(headers, "x-forwarded-" + part)
          .forEach(value -> hops.get(hops.size() - 1).put(part, value));
    }
    return hops;
  }

  private static List<String> values(MultiMap headers, String name) {
    return headers.getAll(name).stream()
        .flatMap(value -> Arrays.stream(value.split(",", -1)))
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
