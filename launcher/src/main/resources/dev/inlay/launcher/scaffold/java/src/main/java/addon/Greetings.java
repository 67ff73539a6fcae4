package addon;

import dev.inlay.contracts.access.Member;
import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Option;
import dev.inlay.sdk.Param;
import dev.inlay.sdk.Screen;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.call.Options;
import dev.inlay.sdk.call.Page;
import dev.inlay.sdk.call.Visitor;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;

/** The manifest is made from these annotations, and only calls that Inlay has signed get in. */
@Addon(
    name = "__NAME__",
    assets = "assets",
    stylesheets = "/assets/style.css",
    options = @Option(name = "greeting", title = "Greeting", defaultValue = "Hello"))
@Path("/")
public class Greetings {
  private final Visitor visitor;
  private final Options options;
  private final Page page;

  Greetings(Visitor visitor, Options options, Page page) {
    this.visitor = visitor;
    this.options = options;
    this.page = page;
  }

  @GET
  @Path("blocks/greeting")
  @Block(name = "__NAME__", fallback = "<p>Back soon.</p>")
  public View greeting(
      @RestQuery @DefaultValue("world") @Param(description = "Whom to greet.") String to) {
    return new View("greeting", Map.of("greeting", options.text("greeting"), "to", to));
  }

  @GET
  @Path("screens/browse")
  @Screen(access = "public")
  public View browse() {
    page.title("__NAME__");
    return new View("browse", Map.of("name", visitor.member().map(Member::name).orElse("a guest")));
  }
}
