package dev.inlay.pages.markup;

import dev.inlay.pages.language.Languages;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Viewer;
import java.util.List;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** The text that a guest reads in a page, without what blocks, strings and other pages add. */
public final class PlainText {
  private static final long ALLOWANCE = 1 << 20;

  private PlainText() {}

  /** This can take a while, so keep it off event loops. */
  public static String of(Plan plan) {
    Part.Late late = plan.late();
    Plan rendered =
        late == null
            ? plan
            : new Scope(new TextOnly(), Viewer.guest(Languages.LAST), ALLOWANCE, false)
                .run(late.script())
                .plan();
    StringBuilder html = new StringBuilder();
    for (Part part : rendered.parts()) {
      html.append(part instanceof Part.Bytes run ? run.bytes().toString() : "");
    }
    return Jsoup.parseBodyFragment(html.toString()).text();
  }

  /** Has every block, string and page, and each is empty. */
  private static final class TextOnly implements Environment {
    @Override
    public boolean hasBlock(String name) {
      return true;
    }

    @Override
    public String address(String link, Viewer viewer) {
      return "/";
    }

    @Override
    public String string(@Nullable String owner, String key, String language) {
      return "";
    }

    @Override
    public Included page(String zone, String page, Viewer viewer) {
      return new Included(Plan.EMPTY, List.of());
    }
  }
}
