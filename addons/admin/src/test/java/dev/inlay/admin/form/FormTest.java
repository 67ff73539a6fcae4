package dev.inlay.admin.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.Visits;
import dev.inlay.admin.html.Strings;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Reply;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.language.Phrasebook;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormTest {
  private static final JsonNode STORED =
      Documents.parse(
          "{title: Old, hostnames: [a, b], access: [x, y], session: {idle: 5, secure: true}, routes: [1]}");

  private static Form form(String posted) {
    return new Form(Visits.of(posted), STORED)
        .add(
            Input.line("title", Text.text("Title")),
            Input.of("hostnames", Text.text("Hosts"), Typed.LINES),
            Input.of("access", Text.text("Access"), new AccessRule(null)),
            Input.number("session.idle", Text.text("Idle")),
            Input.tick("session.secure", Text.text("Secure")));
  }

  private static Reply.Page refused(Form form, Problem problem) {
    return (Reply.Page)
        form.handle(
            document -> {
              throw new ProblemException(problem);
            },
            () -> Reply.page(Text.BLANK, form.draw()));
  }

  @Test
  void aGet_showsTheStoredValues() {
    assertThat(form(null).fields().toHtml(Visits.KEYS))
        .contains(
            "value=\"Old\"",
            "\na\nb</textarea>",
            "value=\"groups\" selected",
            "value=\"x, y\"",
            "checked");
  }

  @Test
  void aPost_typesItsValues_dropsBlanks_andKeepsWhatHasNoInput() {
    assertThat(form("title=+&hostnames=c%0A%0A+d&access=member&access=x&session.idle=007").read())
        .isEqualTo(
            Documents.parse(
                "{hostnames: [c, d], access: member, session: {idle: 7, secure: false}, routes: [1]}"));
  }

  @Test
  void aNumberThatIsNone_isLeftForTheApiToName() {
    assertThat(form("session.idle=1e999999999").read().at("/session/idle").textValue())
        .isEqualTo("1e999999999");
  }

  @Test
  void aRefusal_keepsWhatWasTyped_andPutsEachFaultAtItsField() {
    Reply.Page page =
        refused(
            form("title=%22%3E%3Cb%3E&hostnames=%3C/textarea%3E"),
            Problem.of(
                422,
                List.of(
                    new Fault("hostnames[0]", "<i>", "a host"), new Fault("other", "1", "two"))));

    assertThat(page.status()).isEqualTo(422);
    assertThat(page.body().toHtml(Visits.KEYS))
        .contains("value=\"&quot;&gt;&lt;b&gt;\"", "&lt;/textarea&gt;", "<code>other</code>")
        .contains("id=\"f-hostnames-error\"><span>Expected a host, not &lt;i&gt;.")
        .containsOnlyOnce("aria-invalid");
  }

  @Test
  void aFault_isInTheVisitorsLanguage_butForItsValue() {
    Phrasebook dutch =
        Phrasebook.of(Map.of("HOST", "a host")).in(Map.of("HOST", "een <host>")::get);
    Strings strings =
        new Strings(Locale.ROOT, Map.of("FAULT_WRONG", "Verwacht: {1}, niet {2}."), addon -> dutch);
    Problem problem = Problem.of(422, List.of(new Fault("hostnames[0]", "a host", "a host")));

    assertThat(refused(form("title=x"), problem).body().toHtml(strings))
        .contains("Verwacht: een &lt;host&gt;, niet a host.");
  }

  @Test
  void anApiThatIsAway_isNoServerError_sinceInlayWouldThrowTheFormAway() {
    Reply.Page page = refused(form("title=Precious"), Problem.of(503, "The database is away."));

    assertThat(page.status()).isLessThan(500);
    assertThat(page.body().toHtml(Visits.KEYS)).contains("Precious", "The database is away.");
  }

  @Test
  void brokenYaml_isAFaultOfItsField_withTheLine() {
    Form form =
        new Form(Visits.of("schema=a:+1%0Ab:+%5B")).add(Input.of("schema", Text.BLANK, Typed.YAML));

    assertThatThrownBy(form::read).hasMessageStartingWith("schema").hasMessageContaining("line 2");
  }
}
