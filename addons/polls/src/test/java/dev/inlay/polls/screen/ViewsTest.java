package dev.inlay.polls.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inlay.polls.poll.Tally;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.call.LanguagePacks;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ValueResolvers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Renders each view as Inlay does: from its JSON, with a Qute that has no reflection. */
class ViewsTest {
  private static final LanguagePacks PACKS = new LanguagePacks("languages/");
  private static final Engine QUTE =
      Engine.builder()
          .addSectionHelpers(new IfSectionHelper.Factory(), new LoopSectionHelper.Factory())
          .addValueResolver(ValueResolvers.mapperResolver())
          .addValueResolver(ValueResolvers.mapResolver())
          .addNamespaceResolver(
              NamespaceResolver.builder("lang").resolve(ViewsTest::english).build())
          .build();
  private static final Tally POLL =
      new Tally(
          3,
          "Tabs?",
          1,
          List.of(new Tally.Share(1, "Yes", 1, 100), new Tally.Share(2, "No", 0, 0)));

  @Test
  void aPollHasItsFormAndItsBars() throws IOException {
    assertThat(render(Views.poll(POLL, Standing.undecided(true), "")))
        .startsWith("<h1>Tabs?</h1>")
        .contains("action=\"inlay:site:polls:vote:3\"", "name=\"option\" value=\"2\"")
        .contains("value=\"100\" aria-label=\"Yes\"", ">1 vote<")
        .doesNotContain("role=\"alert\"");
  }

  @Test
  void anErrorIsAnnounced() throws IOException {
    assertThat(render(Views.poll(POLL, Standing.undecided(true), "Pick one.")))
        .contains("role=\"alert\">Pick one.<");
  }

  @Test
  void theBlockHasItsClassAndNoTopHeadingInEveryState() throws IOException {
    for (Standing visitor :
        List.of(Standing.guest(true), Standing.undecided(true), Standing.votedFor(1))) {
      assertThat(render(Views.block(POLL, visitor)))
          .contains("polls-block", "<h2>Tabs?</h2>", "100%", ">1 vote<")
          .doesNotContain("<h1");
    }
  }

  @Test
  void aGuestSeesTheOptionsAndIsAskedToSignIn() throws IOException {
    for (View view : blockAndScreen(Standing.guest(true))) {
      assertThat(render(view))
          .contains(">Yes<", ">No<")
          .containsOnlyOnce("<a class=\"button\" href=\"inlay:_inlay:sign-in\">Sign in to vote</a>")
          .doesNotContain("<form", "<button", "Your vote");
    }
  }

  @Test
  void aMemberWhoHasNotVotedGetsTheForm() throws IOException {
    for (View view : blockAndScreen(Standing.undecided(true))) {
      assertThat(render(view))
          .contains("name=\"option\" value=\"1\"", "name=\"option\" value=\"2\"")
          .containsOnlyOnce("<button")
          .doesNotContain("Sign in", "Your vote");
    }
  }

  @Test
  void aMemberWhoHasVotedSeesTheirChoiceAndNoForm() throws IOException {
    for (View view : blockAndScreen(Standing.votedFor(2))) {
      assertThat(render(view))
          .contains("<meter", ">No <strong class=\"polls-mine\">")
          .containsOnlyOnce("Your vote")
          .doesNotContain("<form", "Sign in");
    }
  }

  @Test
  void theListLinksToEachPollOrSaysThatThereIsNone() throws IOException {
    assertThat(render(Views.list(List.of(POLL)))).contains("href=\"inlay:site:polls:view:3\"");
    assertThat(render(Views.list(List.of()))).contains("no polls yet");
  }

  @Test
  void aMissingPollLeadsBackToTheList() throws IOException {
    assertThat(render(Views.missing())).contains("href=\"inlay:site:polls:browse\"");
  }

  @Test
  void withoutEarlyResults_onlyAVoterSeesTheShares() throws IOException {
    for (Standing visitor : List.of(Standing.guest(false), Standing.undecided(false))) {
      for (View view : blockAndScreen(visitor)) {
        assertThat(render(view)).contains(">Yes<", ">1 vote<").doesNotContain("%", "<meter");
      }
    }
  }

  @Test
  void dutchHasEveryString() {
    assertThat(PACKS.keys("nl")).isNotEmpty().isEqualTo(PACKS.keys("en"));
  }

  private static String english(EvalContext call) {
    assertThat(PACKS.keys("en")).contains(call.getName());
    return PACKS.get(
        "en",
        call.getName(),
        call.getParams().stream()
            .map(param -> call.evaluate(param).toCompletableFuture().join())
            .toArray());
  }

  private static List<View> blockAndScreen(Standing visitor) {
    return List.of(Views.block(POLL, visitor), Views.poll(POLL, visitor, ""));
  }

  private static String render(View view) throws IOException {
    String file = "/META-INF/resources/templates/" + view.template() + ".html";
    ObjectMapper json = new ObjectMapper();
    try (InputStream in = ViewsTest.class.getResourceAsStream(file)) {
      return QUTE.parse(new String(in.readAllBytes(), UTF_8))
          .render(json.readValue(json.writeValueAsString(view.data()), Object.class));
    }
  }
}
