package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Someone with a cookie jar, who signs in at the real Keycloak and sends forms as a browser would.
 */
public final class Person {
  private final Site site;
  private final Map<String, String> cookies = new ConcurrentHashMap<>();
  private final Map<String, String> providerCookies = new HashMap<>();

  public Person(Site site) {
    this.site = site;
  }

  public static Person signedIn(Site site, String user) {
    return signedIn(site, user, "");
  }

  /** The same, in an app that has a base path. */
  public static Person signedIn(Site site, String user, String basePath) {
    Person person = new Person(site);
    person.signIn(basePath + "/_inlay/sign-in", user).then().statusCode(302);
    return person;
  }

  public String cookieHeader() {
    return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
  }

  /** Someone else who holds just the cookies that this person holds now. */
  public Person copy() {
    Person copy = new Person(site);
    copy.cookies.putAll(cookies);
    return copy;
  }

  public Map<String, String> cookies() {
    return cookies;
  }

  public String sessionId() {
    return cookies.get("inlay_session_" + site.name());
  }

  /** A request with its cookies, whose response's cookies it keeps. */
  public RequestSpecification request() {
    return site.guest()
        .cookies(Map.copyOf(cookies))
        .filter((request, expected, chain) -> keep(chain.next(request, expected), cookies));
  }

  private static Response keep(Response response, Map<String, String> jar) {
    jar.putAll(response.cookies());
    jar.values().removeIf(String::isEmpty);
    return response;
  }

  public Response get(String path) {
    return request().get(path);
  }

  public String body(String path) {
    return Site.bodyOf(get(path));
  }

  /** The hidden fields of the last form on a page. */
  public Map<String, String> form(String path) {
    Map<String, String> fields = new HashMap<>();
    Pattern.compile("name=\"(_csrf|_replay)\" value=\"([^\"]+)\"")
        .matcher(body(path))
        .results()
        .forEach(field -> fields.put(field.group(1), field.group(2)));
    assertThat(fields).containsOnlyKeys("_csrf", "_replay");
    return fields;
  }

  public Response post(String path, Map<String, String> fields) {
    return request().formParams(fields).post(path);
  }

  /** Follows a sign-in from its first address, and gives the answer to the callback. */
  public Response signIn(String start, String user) {
    return get(authorize(start, user));
  }

  /** Does Keycloak's part of a sign-in, and gives the path that it sends the browser back to. */
  public String authorize(String start, String user) {
    Response step =
        atProvider().get(get(start).then().statusCode(302).extract().header("Location"));
    if (step.statusCode() == 200) {
      String action =
          Pattern.compile("action=\"([^\"]+)\"")
              .matcher(step.asString())
              .results()
              .findFirst()
              .orElseThrow()
              .group(1)
              .replace("&amp;", "&");
      step =
          atProvider()
              .formParams(Map.of("username", user, "password", Stack.password(user)))
              .post(action);
    }
    URI back = URI.create(step.then().statusCode(302).extract().header("Location"));
    return back.getRawPath() + "?" + back.getRawQuery();
  }

  /** A request to Keycloak, with the cookies that it gave. */
  public RequestSpecification atProvider() {
    return Stack.guest()
        .cookies(Map.copyOf(providerCookies))
        .filter((request, expected, chain) -> keep(chain.next(request, expected), providerCookies));
  }
}
