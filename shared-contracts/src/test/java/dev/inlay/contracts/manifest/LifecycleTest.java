package dev.inlay.contracts.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.json.Json;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  @Test
  void anUpgradeGoesToTheInstallPathUnlessItHasItsOwn() {
    assertThat(read("install: /i").pathOf(Callback.Event.UPGRADE)).isEqualTo("/i");
    assertThat(read("install: /i, upgrade: /u").pathOf(Callback.Event.UPGRADE)).isEqualTo("/u");
    assertThat(read("upgrade: /u").pathOf(Callback.Event.INSTALL)).isNull();
  }

  @Test
  void aManifestStoredWithoutTheLifecycleFieldsReadsAsOneThatDeclaresNone() {
    String stored =
        """
        {"protocol":1,"name":"a","version":"1.0.0","locked":false,"requires":{},
         "templates":"templates/","modules":{},"blocks":{},"privileges":{}}""";
    assertThat(Json.read(stored, Manifest.class)).isEqualTo(Samples.read(Samples.top("")));
  }

  private static Lifecycle read(String keys) {
    return Samples.read(Samples.top("lifecycle: {" + keys + "}")).lifecycle();
  }
}
