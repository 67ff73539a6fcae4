package dev.inlay.registry.fetch;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Lifecycle;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.kit.net.HostList;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a manifest's address, and every address in it, to the operator's list. */
final class AddressPolicy {
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_PORT = 65_535;
  private static final int MAX_FAULTS = 200;

  private final HostList allowed;

  AddressPolicy(HostList allowed) {
    this.allowed = allowed;
  }

  /** The address in a request, without its fragment. Throws the request's faults if it has any. */
  URI manifestAddress(Field field) {
    String text = field.text().strip().replaceFirst("#.*", "");
    URI address = parse(text);
    if (text.length() > MAX_LENGTH || !isHttp(address)) {
      field.fault("a manifest's http or https address, without credentials");
    } else if (!allowed.allows(address)) {
      field.fault(expected());
    }
    field.check();
    return Addresses.resolve(address, "");
  }

  /** Throws a 422 that names each path that leads off the list. */
  void checkPaths(URI address, Manifest manifest) {
    List<Fault> faults =
        paths(manifest).entrySet().stream()
            .filter(path -> !allows(address, path.getValue()))
            .limit(MAX_FAULTS)
            .map(path -> new Fault(path.getKey(), path.getValue(), expected()))
            .toList();
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults));
    }
  }

  private boolean allows(URI base, String path) {
    String filled = Addresses.PLACEHOLDER.matcher(path).replaceAll("x");
    return allowed.allows(Addresses.resolve(base, filled));
  }

  private String expected() {
    return "an address on a host that inlay.addons.allow lists (" + allowed + ")";
  }

  private static Map<String, String> paths(Manifest manifest) {
    Map<String, String> paths = new LinkedHashMap<>();
    putIfDeclared(paths, "assets", manifest.assets());
    paths.put("templates", manifest.templates());
    for (var module : manifest.modules().entrySet()) {
      String prefix = "modules." + module.getKey() + ".screens.";
      module
          .getValue()
          .screens()
          .forEach((name, screen) -> paths.put(prefix + name + ".path", screen.path()));
    }
    manifest.blocks().forEach((name, block) -> paths.put("blocks." + name + ".path", block.path()));
    Lifecycle lifecycle = manifest.lifecycle();
    if (lifecycle != null) {
      putIfDeclared(paths, "lifecycle.install", lifecycle.install());
      putIfDeclared(paths, "lifecycle.upgrade", lifecycle.upgrade());
      putIfDeclared(paths, "lifecycle.uninstall", lifecycle.uninstall());
    }
    return paths;
  }

  private static void putIfDeclared(
      Map<String, String> paths, String field, @Nullable String path) {
    if (path != null) {
      paths.put(field, path);
    }
  }

  private static URI parse(String text) {
    try {
      return URI.create(Percent.encodeIllegal(text));
    } catch (IllegalArgumentException garbled) {
      return URI.create("");
    }
  }

  private static boolean isHttp(URI address) {
    return address.getScheme() != null
        && address.getScheme().matches("(?i)https?")
        && address.getHost() != null
        && address.getRawUserInfo() == null
        && address.getPort() <= MAX_PORT;
  }
}
