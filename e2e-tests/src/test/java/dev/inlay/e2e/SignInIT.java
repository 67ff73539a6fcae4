package dev.inlay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.SecondPair;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import dev.inlay.e2e.harness.Twin;
import io.restassured.response.Response;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signing in and out at the real Keycloak, and ending sessions. */
class SignInIT {
  private static final String CLUB = "/site/club";
  private static SecondPair second;
  private static Site site;

  @BeforeAll
  static void create() {
    second = SecondPair.get();
    site = Site.create("signin");
    site.page("site", "club", Map.of("body", "the club", "access", "member"));
    site.page("cms", "home", Map.of("body", "the desk"));
    second.awaitPage(site, "");
  }

  private static boolean isSignedIn(Person person) {
    return person.get(CLUB).statusCode() == 200;
  }

  @Test
  void aGuest_isSentToSignIn_andComesBackToThePageAsAMemberWithGroups() {
    Person person = new Person(site);
    String start = person.get("/cms?a=1&b=%2F").then().statusCode(302).extract().header("Location");
    assertThat(person.get(start).header("Location"))
        .contains("code_challenge_method=S256", "response_type=code", "nonce=");

    Response back = person.signIn(start, "editor");

    assertThat(back.header("Location")).isEqualTo("/cms?a=1&b=%2F");
    assertThat(person.body("/cms"))
        .contains("the desk", "Demo Editor", "Sign out")
        .doesNotContain("Sign in");
    assertThat(person.cookies().values())
        .as("no token reaches the browser")
        .allMatch(value -> value.length() < 50);
    Person.signedIn(site, "member").get("/cms").then().statusCode(403);
    site.guest().accept("application/json").get("/cms").then().statusCode(401);
    person.request().get("/api/v1/sessions").then().statusCode(401);
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://elsewhere.test/", "//elsewhere.test", "/%5Celsewhere.test"})
  void signingIn_neverLeadsToAnotherSite(String address) {
    assertThat(
            new Person(site)
                .signIn("/_inlay/sign-in?return=" + address, "member")
                .header("Location"))
        .isEqualTo("/");
  }

  @Test
  void aHostThatNoAppClaims_cannotSignIn() {
    assertThat(
            Stack.guest()
                .header("Host", "unclaimed.test")
                .get("/_inlay/sign-in")
                .then()
                .statusCode(400)
                .extract()
                .asString())
        .contains("inlay.sign-in.hosts");
  }

  @Test
  void aCallback_worksOnAnyGateway_butOnlyInTheBrowserThatBeganIt() {
    Person person = new Person(site);
    String callback = person.authorize("/_inlay/sign-in", "member");
    Person victim = new Person(site);
    victim.get("/_inlay/sign-in");

    victim.get(callback).then().statusCode(400);
    second.via(person.request()).get(callback).then().statusCode(302);

    assertThat(List.of(isSignedIn(victim), isSignedIn(person))).containsExactly(false, true);
  }

  @Test
  void signingInAgain_givesANewId_andKillsTheOldAtOnce() {
    Person person = Person.signedIn(site, "member");
    Person before = person.copy();
    assertThat(isSignedIn(before)).isTrue();
    person.signIn("/_inlay/sign-in", "member");
    assertThat(List.of(isSignedIn(before), isSignedIn(person))).containsExactly(false, true);
  }

  @Test
  void signingOut_needsAToken_andEndsKeycloaksSessionToo() {
    Person person = Person.signedIn(site, "member");
    Person thief = person.copy();
    person.request().post("/_inlay/sign-out").then().statusCode(403);
    assertThat(isSignedIn(thief)).isTrue();

    person
        .post("/_inlay/sign-out", person.form(CLUB))
        .then()
        .statusCode(303)
        .header("Location", "/");

    assertThat(person.sessionId()).isNull();
    assertThat(isSignedIn(thief)).isFalse();
    assertThat(person.atProvider().get(person.get("/_inlay/sign-in").header("Location")).asString())
        .contains("name=\"password\"");
  }

  @Test
  void signingOutAtKeycloak_endsTheSessionThroughTheBackChannel() {
    Person person = Person.signedIn(site, "member");
    Person otherDevice = Person.signedIn(site, "member");
    String keycloak = "http://127.0.0.1:" + Stack.process("keycloak").path("port").asInt();
    String question =
        person
            .atProvider()
            .get(keycloak + "/realms/inlay/protocol/openid-connect/logout")
            .asString();
    Function<String, String> find =
        pattern ->
            Pattern.compile(pattern)
                .matcher(question)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .replace("&amp;", "&");

    person
        .atProvider()
        .formParam("session_code", find.apply("name=\"session_code\" value=\"([^\"]+)\""))
        .post(URI.create(keycloak).resolve(find.apply("action=\"([^\"]+)\"")).toString());

    await().until(() -> !isSignedIn(person));
    assertThat(isSignedIn(otherDevice)).isTrue();
    Stack.guest()
        .formParam("logout_token", Stack.token("member"))
        .post("/_inlay/back-channel-logout")
        .then()
        .statusCode(400);
  }

  @Test
  void aSessionThatKeycloakNoLongerHonours_endsAtItsNextRenewal() {
    try (Twin sessions = new Twin("session-service", Map.of("INLAY_SESSIONS_RENEW_EVERY", "0s"));
        Twin gateway =
            new Twin("gateway", Map.of("INLAY_SESSION_SERVICE_URL", sessions.url())).ready()) {
      sessions.ready();
      Person person = new Person(site);
      String callback = person.authorize("/_inlay/sign-in", "member");
      person.request().baseUri(gateway.url()).get(callback).then().statusCode(302);
      String record = newestSession("member");
      Set<String> tokens = new HashSet<>();
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () -> {
                person.request().baseUri(gateway.url()).get(CLUB).then().statusCode(200);
                tokens.add(Stack.redis("HGET", "{inlay:sessions}:record:" + record, "token"));
                return tokens.size() > 1;
              });

      await()
          .until(
              () -> {
                Stack.redis(
                    "EVAL",
                    "if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('HSET', KEYS[1], 'token', 'revoked') end",
                    "1",
                    "{inlay:sessions}:record:" + record);
                return person.request().baseUri(gateway.url()).get(CLUB).statusCode() == 302;
              });
    }
  }

  @Test
  void aZone_canDemandARecentSignIn() {
    assertThat(Stack.api().get("/apps/signin/zones/adminzone").jsonPath().getInt("signInWithin"))
        .isEqualTo(900);
    Stack.api().body(Map.of("signInWithin", 4)).put("/apps/signin/zones/vault");
    site.page("vault", "home", Map.of("body", "the vault"));
    Person person = Person.signedIn(site, "admin");
    assertThat(person.body("/vault")).contains("the vault");

    await().until(() -> person.get("/vault").statusCode() == 302);
    person.signIn("/_inlay/sign-in", "admin");
    String again = person.get("/vault").then().statusCode(302).extract().header("Location");
    assertThat(isSignedIn(person)).isTrue();

    assertThat(person.body(person.signIn(again, "admin").header("Location"))).contains("the vault");
  }

  private static String newestSession(String user) {
    return Stack.api(user)
        .get("/sessions")
        .jsonPath()
        .getString("items.findAll { it.app == 'signin' }.max { it.began }.id");
  }

  @Test
  void aMember_listsAndEndsTheirOwnSessions_andAnAdministratorAnyones() {
    Person editor = Person.signedIn(site, "editor");
    String id = newestSession("editor");
    String user = Stack.api("editor").get("/sessions").jsonPath().getString("items[0].user");
    second.via(editor.request()).get(CLUB).then().statusCode(200);
    assertThat(Stack.api().get("/sessions?all=true&limit=1000").asString())
        .contains(id)
        .doesNotContain(editor.sessionId());

    Stack.api("member").delete("/sessions/" + id).then().statusCode(404);
    Stack.api("member").get("/sessions?user=" + user).then().statusCode(403);
    Stack.api("member").get("/sessions?all=true").then().statusCode(403);
    assertThat(isSignedIn(editor)).isTrue();

    Stack.api("editor").delete("/sessions/" + id).then().statusCode(204);
    long ended = System.nanoTime();
    assertThat(isSignedIn(editor)).isFalse();
    await().until(() -> System.nanoTime() - ended > TimeUnit.SECONDS.toNanos(1));
    second.via(editor.request()).get(CLUB).then().statusCode(302);

    Person again = Person.signedIn(site, "editor");
    Stack.api().delete("/sessions?user=" + user).then().statusCode(204);
    assertThat(isSignedIn(again)).isFalse();
  }
}
