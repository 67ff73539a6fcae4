package addon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.sdk.testing.Answer;
import dev.inlay.sdk.testing.FakeInlay;
import dev.inlay.sdk.testing.InlayResource;
import dev.inlay.sdk.testing.Visit;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@WithTestResource(InlayResource.class)
class GreetingsTest {
  FakeInlay inlay;

  @Test
  void theBlockGreetsAsTheOptionSays() {
    inlay.option("greeting", "Welcome");

    Answer answer = inlay.guest().block("__NAME__", Map.of("to", "Ada"));

    assertEquals("Welcome", answer.data().path("greeting").asText());
    assertEquals("Ada", answer.data().path("to").asText());
  }

  @Test
  void theScreenKnowsWhoIsThere() {
    assertEquals("a guest", nameShownTo(inlay.guest()));
    assertEquals("Ada", nameShownTo(inlay.member("Ada")));
  }

  private static String nameShownTo(Visit visit) {
    return visit.screen("__NAME__", "browse", Map.of()).data().path("name").asText();
  }
}
