package dev.inlay.pages.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Finds the English in Java sources. A message can reach a person through any helper, so it takes
 * every string that reads as words, and leaves out only what is plainly for a log or a machine.
 */
final class Prose extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** Stands for whatever is computed. */
  private static final String GAP = "\uE000";

  private static final Pattern WORDS =
      Pattern.compile(
          "[A-Za-z][a-z]+[,.:;]? [A-Za-z0-9'(\\[{%1$s]|([%1$s'][,.:;)\\]]?|^a) \\(?[a-z]{2}"
              .formatted(GAP));
  private static final Pattern MARKUP_OR_HEADER =
      Pattern.compile(
          "\n|=\"|</|^<\\w+ \\w+=|^(Bearer|Basic|Inlay;|text/) ?|charset=|no-cache|max-age|Path=/|^, [A-Z]|^adm-");
  private static final Pattern SQL =
      Pattern.compile(
          "^[ (]*(select|insert|update|delete|alter|create|drop|lock|where|returning|order by)\\b"
              + "|^ ?from ([A-Z]|inlay_)|\\b(cast|coalesce|exists)\\(|::|\\?\\d|\\bkey update\\b"
              + "|\\b(SELECT|FROM|WHERE|AND|OR|ORDER|TABLE|INDEX|NULL|SET|DESC|COLUMN|AS)\\b");
  private static final Pattern UNSEEN_CALL =
      Pattern.compile(
          "(LOG|QUIET|OUTAGES|Log|Pattern|DateTimeFormatter)\\.\\w+|requireNonNull"
              + "|.*\\.(description|putHeader|startsWith|endsWith|contains|equals|matches|split)");
  private static final Pattern UNSEEN_FAILURE =
      Pattern.compile("(Illegal|Unsupported|UncheckedIO|Configuration)\\w*Exception|\\w+Error");

  private final Map<String, Path> found;
  private final Path file;

  private Prose(Map<String, Path> found, Path file) {
    this.found = found;
    this.file = file;
  }

  /** Each text, with {@code {1}} and so on for its computed parts, and a file that has it. */
  static Map<String, Path> in(List<Path> sources) throws IOException {
    Map<String, Path> found = new LinkedHashMap<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        new Prose(found, Path.of(unit.getSourceFile().toUri())).scan(unit, null);
      }
    }
    return found;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || isUnseen(tree)) {
      return null;
    }
    if (tree.getKind() != Tree.Kind.STRING_LITERAL
        && tree.getKind() != Tree.Kind.PLUS
        && formatOf(tree) == null) {
      return super.scan(tree, null);
    }
    for (String text : readings((ExpressionTree) tree)) {
      if (WORDS.matcher(text).find()
          && !MARKUP_OR_HEADER.matcher(text).find()
          && !SQL.matcher(text).find()) {
        found.putIfAbsent(numbered(text), file);
      }
    }
    return null;
  }

  private static boolean isUnseen(Tree tree) {
    return tree instanceof AnnotationTree
        || (tree instanceof NewClassTree made
            && UNSEEN_FAILURE.matcher(made.getIdentifier().toString()).matches())
        || (tree instanceof MethodInvocationTree call
            && UNSEEN_CALL.matcher(call.getMethodSelect().toString()).matches());
  }

  /** What an expression can come to: one text for each way through its conditions. */
  private List<String> readings(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return List.of(
          literal.getValue() instanceof Number ? GAP : String.valueOf(literal.getValue()));
    }
    if (tree instanceof ParenthesizedTree inner) {
      return readings(inner.getExpression());
    }
    if (tree instanceof ConditionalExpressionTree choice) {
      return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
          .flatMap(branch -> readings(branch).stream())
          .toList();
    }
    if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      List<String> all = new ArrayList<>();
      List<String> starts = readings(sum.getLeftOperand());
      List<String> ends = readings(sum.getRightOperand());
      starts.forEach(start -> ends.forEach(end -> all.add(start + end)));
      return all;
    }
    ExpressionTree format = formatOf(tree);
    if (format != null) {
      scan(((MethodInvocationTree) tree).getArguments(), null);
      return readings(format).stream()
          .map(text -> text.replaceAll("%[,.\\d$]*[sdf]", GAP).replace("%%", "%"))
          .toList();
    }
    scan(tree, null);
    return List.of(GAP);
  }

  private static @Nullable ExpressionTree formatOf(Tree tree) {
    return tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree method
            && method.getIdentifier().contentEquals("formatted")
        ? method.getExpression()
        : null;
  }

  private static String numbered(String text) {
    AtomicInteger count = new AtomicInteger();
    return Pattern.compile(GAP + "+")
        .matcher(text)
        .replaceAll(gap -> "{" + count.incrementAndGet() + "}");
  }
}
