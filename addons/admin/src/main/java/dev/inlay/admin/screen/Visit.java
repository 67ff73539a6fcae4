package dev.inlay.admin.screen;

import static dev.inlay.admin.api.Address.at;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Api;
import dev.inlay.admin.api.Trees;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Query;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request for a screen.
 *
 * @param here the screen, with its query
 * @param form what was posted, with plain line breaks; null for a GET
 * @param upload the form's file; null if none was chosen
 */
public record Visit(
    String app,
    String language,
    Member member,
    Link here,
    @Nullable Query form,
    @Nullable Upload upload,
    Api api) {

  /** The name of the buttons that say what to do with a form. */
  public static final String DO = "_do";

  /** A file under the name that the browser gave. It is deleted when the request ends. */
  public record Upload(String name, java.nio.file.Path path) {}

  /** Empty if the address doesn't have it. */
  public String param(String key) {
    return param(key, "");
  }

  public String param(String key, String fallback) {
    String value = here.query().first(key);
    return value == null || value.isEmpty() ? fallback : value;
  }

  public boolean isPost() {
    return form != null;
  }

  public Query posted() {
    return requireNonNullElse(form, Query.EMPTY);
  }

  /** Empty if the form doesn't have it. */
  public String field(String name) {
    return requireNonNullElse(posted().first(name), "");
  }

  /** The chosen file as a request's body. Without one, it throws a fault of the field. */
  public java.net.http.HttpRequest.BodyPublisher file(String field) {
    try {
      if (upload == null) {
        throw new ProblemException(422, new Fault(field, null, "a file that is not empty"));
      }
      return java.net.http.HttpRequest.BodyPublishers.ofFile(upload.path());
    } catch (java.io.FileNotFoundException gone) {
      throw new UncheckedIOException(gone);
    }
  }

  /** The value of the button that sent the form. */
  public String pressed() {
    return field(DO);
  }

  /** As if something else had been typed in a field. */
  public Visit withField(String name, String value) {
    return new Visit(
        app, language, member, here, posted().without(name::equals).with(name, value), upload, api);
  }

  /** As if the address had another value for a parameter. */
  public Visit withParam(String key, String value) {
    return new Visit(app, language, member, here.with(key, value), form, upload, api);
  }

  /** As if it were a GET, for a form that should start afresh. */
  public Visit unposted() {
    return new Visit(app, language, member, here, null, null, api);
  }

  /** Whether the script sent it, and wants only the parts that change. */
  public boolean wantsParts() {
    return !field("_parts").isEmpty();
  }

  public boolean isAdministrator() {
    return member.isIn(Member.ADMINISTRATORS);
  }

  /** An address below the app that is being visited. */
  public Address inApp(String... segments) {
    return at("apps", app).slash(segments);
  }

  /** The app's languages, its default first. */
  public List<String> languages() {
    return Trees.texts(api.get(inApp()).path("languages"));
  }

  /** What addons answer to a hook point. It adorns a screen, so a failure is an empty answer. */
  public List<JsonNode> ask(String point) {
    try {
      Address hook = at("hooks", point).with("app", app).with("language", language);
      return Trees.list(api.within(Duration.ofSeconds(3)).post(hook, Trees.object()).path("items"));
    } catch (ProblemException unanswered) {
      return List.of();
    }
  }
}
