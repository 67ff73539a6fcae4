package dev.inlay.registry.fetch;

import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.kit.net.HostList;
import dev.inlay.registry.bundle.Bundle;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a manifest's address, and every address in it, to the operator's list or to its bundle. */
final class AddressPolicy {
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_PORT = 65_535;
  private static final int MAX_FAULTS = 200;

  private final HostList allowed;

  AddressPolicy(HostList allowed) {
    this.allowed = allowed;
  }

  /** The address in a request, without its fragment. Throws the request's faults if it has any. */
  URI address(Field field, String whose) {
    String text = field.text().strip().replaceFirst("#.*", "");
    URI address = parse(text);
    if (text.length() > MAX_LENGTH || !isHttp(address)) {
      field.fault(whose + " http or https address, without credentials");
    }
    require(field, address);
    field.check();
    return Addresses.resolve(address, "");
  }

  /** Notes a fault if the address that a field stands for is off the list. */
  URI require(Field field, URI address) {
    if (!isHttp(address) || !allowed.allows(address)) {
      field.fault(expected());
    }
    return address;
  }

  /** Throws a 422 that names each path that leads off the list, or to nothing in the bundle. */
  void checkPaths(Fetched fetched) {
    List<Fault> faults = new ArrayList<>();
    for (ManifestPath path : ManifestPath.allIn(fetched.manifest())) {
      String expected = expectedOf(path, fetched);
      if (expected != null && faults.size() < MAX_FAULTS) {
        faults.add(new Fault(path.field(), path.path(), expected));
      }
    }
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(422, faults));
    }
  }

  private @Nullable String expectedOf(ManifestPath path, Fetched fetched) {
    URI address = path.against(fetched.url());
    Bundle bundle = fetched.bundle();
    if (bundle == null || !Addresses.sameOrigin(address, fetched.url())) {
      return allowed.allows(address) ? null : expected();
    }
    String folder = fetched.url().resolve(".").getPath();
    if (path.kind() == ManifestPath.Kind.SERVICE) {
      return "a service's http or https address, since a bundle holds only files";
    }
    if (!address.getPath().startsWith(folder)) {
      return "a path inside the bundle, with no slash or .. before it";
    }
    return !path.isOneFile()
            || bundle.files().containsKey(address.getPath().substring(folder.length()))
        ? null
        : "a file that the bundle holds";
  }

  private String expected() {
    return "an address on a host that inlay.addons.allow lists (" + allowed + ")";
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
