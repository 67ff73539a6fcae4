package dev.inlay.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An app that a test has made for itself, at the host {@code NAME.localhost}. */
public record Site(String name) {
  public static Site create(String name) {
    return create(name, Map.of());
  }

  /** Starts afresh, also on a stack that an earlier run has used. */
  public static Site create(String name, Map<String, Object> settings) {
    Stack.api().delete("/apps/" + name);
    Site site = new Site(name);
    site.configure(settings).then().statusCode(201);
    return site;
  }

  public Response configure(Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("hostnames", List.of(host())));
    all.putAll(settings);
    return Stack.api().body(all).put("/apps/" + name);
  }

  public String host() {
    return name + ".localhost";
  }

  /** Where a browser finds it. */
  public String url() {
    return "http://" + host() + ":" + Stack.url().getPort();
  }

  /** Saves an HTML page in the bare layout, and returns its path. */
  public String page(String page, String html) {
    return page("site", page, Map.of("body", html, "layout", "bare"));
  }

  public String page(String zone, String page, Map<String, Object> fields) {
    Map<String, Object> all = new HashMap<>(Map.of("title", page, "format", "html"));
    all.putAll(fields);
    Response saved =
        Stack.api().body(all).put("/apps/" + name + "/zones/" + zone + "/pages/" + page);
    assertThat(saved.statusCode()).as(saved.asString()).isIn(200, 201);
    return "/" + zone + "/" + page;
  }

  public RequestSpecification guest() {
    return Stack.guest().header("Host", host());
  }

  public RequestSpecification as(String user) {
    return Stack.as(user).header("Host", host());
  }

  /** What stands between a page's body tags. The page must be a 200. */
  public String body(String path) {
    return bodyOf(guest().get(path));
  }

  public static String bodyOf(Response response) {
    String html = response.then().statusCode(200).extract().asString();
    return html.substring(
        html.indexOf('>', html.indexOf("<body")) + 1, html.lastIndexOf("</body>"));
  }

  /** A tag whose fallback is the word {@code fallback}. */
  public static String block(String name, String attributes) {
    return "<inlay-block name=\"" + name + "\" " + attributes + ">fallback</inlay-block>";
  }
}
