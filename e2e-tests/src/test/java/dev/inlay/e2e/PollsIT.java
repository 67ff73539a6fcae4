package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.e2e.harness.Inbox;
import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The SDK against the real platform, through the polls addon. It votes in poll 3, as admin. */
class PollsIT {
  private static final String OPTIONS = "/addons/polls/options/polling";

  private static Site site;
  private static String blankForm;

  @BeforeAll
  static void create() {
    site = Site.create("polling", Map.of("languages", List.of("en", "nl")));
    blankForm = site.page("form", "<form method=\"post\"></form>");
  }

  @AfterAll
  static void delete() {
    Stack.api().delete("/apps/polling");
  }

  @Test
  void theList_isCachedForEachLanguage_andAsLongAsItsOptionSays() {
    assertThat(site.body("/site/polls")).contains("Pick a question", "How many teams");
    assertThat(site.guest().get("/site/polls?lang=nl").asString())
        .contains("<title>Peilingen", "Kies een vraag");

    set("listed", 1);
    assertThat(site.body("/site/polls")).contains("What slows").doesNotContain("How many teams");
  }

  @Test
  void aVote_showsTheResults_publishesAnEvent_andCountsInHooks() {
    set("early_results", false);
    set("thanks", Map.of("en", "Noted, <thanks> & 100%!", "nl", "Genoteerd!"));
    Person admin = Person.signedIn(site, "admin");
    assertThat(admin.body("/site/polls/view/3")).contains("Vote to see").doesNotContain("<meter");
    long before = votesInStatistics();

    try (Inbox inbox = new Inbox("poll-watcher", "types: [polls.voted]")) {
      Map<String, String> form = admin.form("/site/polls/view/3");
      form.put("option", "99");
      assertThat(admin.post("/site/polls/vote/3", form).then().statusCode(422).extract().asString())
          .contains("Pick one of the options");
      vote(admin);

      assertThat(admin.body("/site/polls/view/3"))
          .contains("Noted, &lt;thanks&gt; &amp; 100%!", "<meter", "Your vote");
      JsonNode event = inbox.awaitAccepted("poll:3", 1).get(0).event();
      assertThat(event.path("source").asText()).isEqualTo("/addons/polls");
      assertThat(event.path("data"))
          .isEqualTo(Stack.json("{\"app\": \"polling\", \"poll\": 3, \"option\": 2}"));
    }
    vote(admin);
    assertThat(admin.body("/site/polls/view/3?lang=nl"))
        .contains("Jouw stem", "You have already voted");
    assertThat(votesInStatistics()).as("the cached totals are purged").isEqualTo(before + 1);
    assertThat(admin.body("/site/profile?lang=en")).contains("Polls voted in: 1<");
  }

  @Test
  void eachPoll_isInTheSitemap() {
    assertThat(site.body("/site/sitemap")).contains("/site/polls/view/2\">Which language");
  }

  private static void vote(Person voter) {
    Map<String, String> form = voter.form(blankForm);
    form.put("option", "2");
    voter.post("/site/polls/vote/3", form).then().statusCode(303);
  }

  private static void set(String option, Object value) {
    Stack.api().body(Map.of("values", Map.of(option, value))).patch(OPTIONS).then().statusCode(200);
  }

  private static long votesInStatistics() {
    return Stack.api()
        .post("/hooks/statistics?app=polling")
        .jsonPath()
        .getLong("items.find { it.title == 'Votes in polls' }.value");
  }
}
