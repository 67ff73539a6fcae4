package dev.inlay.pages.markup;

import dev.inlay.contracts.text.Html;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** CommonMark with tables, strikethrough, and an id on each heading. */
final class Markdown {
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();

  private Markdown() {}

  static String toHtml(String source) {
    try {
      Node document = PARSER.parse(source);
      document.accept(new UnwrapBlocks());
      return RENDERER.render(document);
    } catch (StackOverflowError tooDeep) {
      // The library recurses once for each level of nesting. The page keeps its text.
      return "<pre>" + Html.escape(source) + "</pre>";
    }
  }

  /** A block on a line of its own is not wrapped in a paragraph, which could not contain it. */
  private static final class UnwrapBlocks extends AbstractVisitor {
    @Override
    public void visit(Paragraph paragraph) {
      if (paragraph.getFirstChild() instanceof HtmlInline first
          && first.getLiteral().startsWith("<" + PlanCompiler.BLOCK)
          && paragraph.getLastChild() instanceof HtmlInline last
          && last.getLiteral().contains(PlanCompiler.BLOCK)) {
        StringBuilder html = new StringBuilder();
        for (Node child = first; child != null; child = child.getNext()) {
          html.append(RENDERER.render(child));
        }
        HtmlBlock block = new HtmlBlock();
        block.setLiteral(html.toString());
        paragraph.insertBefore(block);
        paragraph.unlink();
      }
    }
  }
}
