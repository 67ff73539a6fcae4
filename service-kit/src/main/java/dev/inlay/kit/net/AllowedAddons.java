package dev.inlay.kit.net;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;

/** Where the operator lets addons be. The registry and the page service both hold to it. */
@ConfigMapping(prefix = "inlay.addons")
public interface AllowedAddons {
  /** Entries of a {@link HostList}. */
  @WithDefault("localhost,127.0.0.0/8,::1")
  List<String> allow();

  default HostList hosts() {
    return new HostList("inlay.addons.allow", allow());
  }
}
