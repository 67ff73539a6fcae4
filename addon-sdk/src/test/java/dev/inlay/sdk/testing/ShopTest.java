package dev.inlay.sdk.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.manifest.Listener;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.sdk.call.RequestEvent;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the SDK in Quarkus, and calls it with the test kit. */
@QuarkusTest
@WithTestResource(InlayResource.class)
class ShopTest {
  private static final Map<String, String> ITEM = Map.of("id", "3");

  FakeInlay inlay;

  @Test
  void theManifest_comesFromTheAnnotations_theBaseAndTheProject() {
    Manifest manifest = inlay.manifest();

    assertThat(manifest.version()).isEqualTo("1.2.0");
    assertThat(manifest.author()).isEqualTo("The base manifest");
    assertThat(manifest.modules().get("shop").screens()).containsOnlyKeys("view", "order");
    assertThat(manifest.blocks().get("who").params().get("count").defaultValue()).isEqualTo("1");
  }

  @Test
  void aCachedBlock_isToldItsLanguageAndOptions_butNotWhoAsks() {
    assertThat(inlay.member("Ann").block("who", Map.of()).body()).isEqualTo("false 1 item 10");
    inlay.option("size", 25);

    Answer answer = inlay.guest().inLanguage("nl-BE").block("who", Map.of("count", 2));
    assertThat(answer.body()).isEqualTo("false 2 artikelen 25");
    assertThat(answer.header("Link")).isEqualTo("</assets/shop.css>; rel=stylesheet");
    assertThat(inlay.guest().block("who", Map.of("count", "many")).status()).isEqualTo(400);
    assertThatThrownBy(() -> inlay.option("size", 0)).hasMessageContaining("size");
  }

  @Test
  void aForm_changesTheSession_flashes_purgesAndPublishes() {
    Visit ann = inlay.member("Zoë", "staff");
    Answer before = ann.screen("shop", "view", ITEM);
    assertThat(before.title()).isEqualTo("Café 3");
    assertThat(before.tags()).containsExactly("item:3");
    assertThat(before.data().path("refund").asBoolean()).isTrue();
    assertThat(ann.screen("shop", "view", ITEM).data())
        .as("from the item cache")
        .isEqualTo(before.data());

    Answer ordered = ann.post("shop", "order", ITEM, Map.of("note", "50% + é\r\n"));

    assertThat(ordered.location()).isEqualTo("inlay:site:shop:view:3");
    assertThat(ordered.flashes()).containsExactly("Ordered; 50% + é\r\n");
    assertThat(inlay.events())
        .singleElement()
        .satisfies(event -> assertThat(event.data().path("by").asText()).isEqualTo("Zoë"));
    JsonNode after = ann.screen("shop", "view", ITEM).data();
    assertThat(after.path("note").asText()).isEqualTo("50% + é\r\n");
    assertThat(after.path("serial")).isNotEqualTo(before.data().path("serial"));
    assertThat(inlay.guest().post("shop", "order", ITEM, Map.of()).status()).isEqualTo(401);
  }

  @Test
  void aScreenThatFails_purges_butThanksNobody() {
    Answer failed = inlay.member("Ann").post("shop", "order", ITEM, Map.of("note", "fail"));

    assertThat(failed.purges()).containsExactly("item:3");
    assertThat(failed.flashes()).isEmpty();
  }

  @Test
  void hooks_webhooks_callbacksAndRequestEvents_reachTheirMethods() {
    inlay.answerHook("offers", List.of(Map.of(), Map.of()));
    assertThat(inlay.guest().hook("statistics", Map.of()).items().get(0).path("value").asInt())
        .isEqualTo(2);

    assertThat(inlay.deliver("stock.added", "7", "Théière").get(0).status()).isEqualTo(204);
    assertThat(inlay.searchDocuments().get(0).path("title").asText()).isEqualTo("Théière");

    assertThat(inlay.upgrade("1.0.0").body()).isEqualTo("upgrade from 1.0.0");
    assertThat(inlay.uninstall(true).status()).isEqualTo(204);

    RequestEvent secret =
        new RequestEvent(
            Listener.Event.BEFORE,
            "GET",
            "a.test",
            "/secret",
            null,
            "site:shop",
            null,
            null,
            null,
            null);
    assertThat(inlay.guest().requestEvent(secret).get(0).status()).isEqualTo(403);
  }

  @Test
  void theGuard_refusesATokenThatWasMadeForSomethingElse() {
    Wire wire = inlay.wire();
    Map<String, Object> page = Map.of("app", "main");
    Map<String, Object> otherEvent = Map.of("event", Map.of("sha256", "00"));
    Map<String, Object> install = Map.of("lifecycle", Map.of("event", "install"));
    HttpRequest.Builder otherAddon =
        wire.request("blocks/who").header("Authorization", "Bearer " + wire.sign("news", page));

    assertThat(
            List.of(
                wire.send(wire.request("blocks/who")),
                wire.send(otherAddon),
                wire.send(wire.request("blocks/who"), install),
                wire.send(
                    wire.request("blocks/who").header("Inlay-Options", "%7B%7D"),
                    Map.of("app", "main", "options", "00")),
                wire.send(wire.post("events/stock", "application/json", "{}"), page),
                wire.send(wire.post("events/stock", "application/json", "{}"), otherEvent),
                wire.send(wire.post("events/stock", "application/json", ""), page),
                wire.send(wire.post("lifecycle/uninstall", "application/json", "{}"), install)))
        .extracting(Answer::status)
        .containsOnly(401);
    assertThat(wire.file("ping")).isEqualTo("pong");
  }

  @Test
  void aCallsLogLines_carryItsRequestId_andTheNextCallsDoNot() {
    Wire wire = inlay.wire();
    String id = "ab".repeat(16);
    String trace = "00-" + id + "-" + "cd".repeat(8) + "-00";

    assertThat(wire.send(wire.request("logged").header("traceparent", trace)).body()).isEqualTo(id);
    assertThat(wire.file("logged")).isEqualTo("null");
  }

  @Test
  void optionsThatDoNotFitInAHeader_areFetched() {
    Wire wire = inlay.option("size", 7).wire();

    assertThat(
            wire.send(wire.request("blocks/who"), Map.of("app", "main", "options", "big")).body())
        .endsWith(" 7");
  }
}
