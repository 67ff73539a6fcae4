package dev.inlay.pages.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.Requests;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.compose.Composer;
import dev.inlay.pages.compose.Flattened;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.markup.Format;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.store.Pages;
import dev.inlay.pages.symbol.Warning;
import dev.inlay.pages.theme.Themes;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders a page's source, one block, or an addon's item, as its caller would see it. */
@Path("/api/v1/apps/{app}/preview")
public class PreviewResource {
  /** The whole document, the page's part of it, and what its author should know. */
  public record Preview(String html, String content, List<Warning> warnings) {}

  private final World world;
  private final Themes themes;
  private final Composer composer;
  private final PageWarnings warnings;
  private final PreviewHook hook;
  private final Workers workers;
  private final long limit;

  PreviewResource(
      World world,
      Themes themes,
      Composer composer,
      PageWarnings warnings,
      PreviewHook hook,
      Workers workers,
      Limits limits) {
    this.world = world;
    this.themes = themes;
    this.composer = composer;
    this.warnings = warnings;
    this.hook = hook;
    this.workers = workers;
    this.limit = limits.pageSource().asLongValue();
  }

  @POST
  @OpenTo(Member.EDITORS)
  public Uni<Preview> preview(
      @PathParam("app") String name, HttpServerRequest request, byte[] body) {
    Field document = Requests.body(body);
    Cancellation cancellation = new Cancellation();
    return Uni.createFrom()
        .completionStage(
            world
                .catchUp(request.headers())
                .compose(
                    current ->
                        render(new Visit(request, "/", world.named(name), cancellation), document))
                .onComplete(either -> cancellation.cancel())
                .toCompletionStage());
  }

  private Future<Preview> render(Visit visit, Field document) {
    AppView app = visit.app();
    Member author = requireNonNull(visit.member());
    PreviewRequest asked =
        PreviewRequest.read(document, app, themes.layouts(app.settings().theme()));
    if (!Pages.mayEdit(author, app.zone(asked.target().zone()).access())) {
      throw new ProblemException(
          403, "The pages of " + asked.target().zone() + " are for those who may enter that zone.");
    }
    if (asked.subject() instanceof PreviewRequest.Page page) {
      return ofPage(
          visit, asked, page, !page.sanitize() && app.content().grants().mayWriteScript(author));
    }
    if (asked.subject() instanceof PreviewRequest.Block block) {
      return show(visit, asked, asked.title(), () -> PlanCompiler.fragment(block.tag()))
          .map(shown -> with(shown, failuresOf(shown), List.of()));
    }
    return hook.ask(visit, asked).compose(said -> ofItem(visit, asked, said));
  }

  private Future<Preview> ofPage(
      Visit visit, PreviewRequest asked, PreviewRequest.Page page, boolean trusted) {
    int size = page.body().getBytes(UTF_8).length;
    if (size > limit) {
      throw new ProblemException(
          413,
          new Fault(
              "body", size + " bytes", "at most " + limit + " bytes (inlay.limits.page-source)"));
    }
    Future<Flattened> shown =
        show(visit, asked, asked.title(), () -> page.format().compile(page.body(), trusted));
    Future<List<Warning>> found =
        warnings.of(visit.app(), asked.target(), page.format(), page.body(), trusted);
    Future<PreviewHook.Said> said = hook.ask(visit, asked);
    return Future.all(shown, found, said)
        .map(all -> with(shown.result(), found.result(), said.result().remarks()));
  }

  /** An addon is trusted with the HTML that it gives, here as on a page. */
  private Future<Preview> ofItem(Visit visit, PreviewRequest asked, PreviewHook.Said said) {
    String html = said.html();
    if (html == null) {
      throw new ProblemException(
          422,
          new Fault(
              "type",
              ((PreviewRequest.Item) asked.subject()).type(),
              "one that an addon's preview hook renders"));
    }
    return show(
            visit,
            asked,
            said.title().isEmpty() ? asked.title() : said.title(),
            () -> Format.HTML.compile(html, true))
        .map(shown -> with(shown, failuresOf(shown), said.remarks()));
  }

  private Future<Flattened> show(
      Visit visit, PreviewRequest asked, String title, Supplier<Plan> compile) {
    return workers
        .run(compile)
        .compose(
            plan ->
                composer
                    .begin(visit, asked.target(), asked.layout())
                    .flatten(Section.of(plan, title)));
  }

  private static List<Warning> failuresOf(Flattened shown) {
    return shown.failures().stream().map(why -> new Warning(1, "A block failed: " + why)).toList();
  }

  private static Preview with(Flattened shown, List<Warning> own, List<Warning> ofAddons) {
    return new Preview(
        shown.html(),
        shown.content(),
        Stream.concat(own.stream(), ofAddons.stream())
            .sorted(Comparator.comparingInt(Warning::line))
            .toList());
  }
}
