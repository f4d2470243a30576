import com.intellij.lang.ASTNode;
import com.intellij.openapi.util.Disposer;
import com.intellij.psi.PsiErrorElement;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.jetbrains.kotlin.cli.CompilerConfigurationCreationKt;
import org.jetbrains.kotlin.cli.jvm.compiler.*;
import org.jetbrains.kotlin.config.*;
import org.jetbrains.kotlin.lexer.*;
import org.jetbrains.kotlin.psi.*;

/**
 * Prints what the Kotlin compiler's parser makes of some texts. Each input line is a file name, a
 * space, and the text in Base64. Each output line is JSON, with offsets in UTF-16 units:
 *
 * errors: [offset]; nodes: [kind, from, to], without comments at either edge; tokens: [class, from, to].
 */
public class Psi {
  final List<String> errors = new ArrayList<>(), nodes = new ArrayList<>(), tokens = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    var config = CompilerConfigurationCreationKt.create(CompilerConfiguration.Companion);
    var environment = KotlinCoreEnvironment.createForProduction(
        Disposer.newDisposable(), config, EnvironmentConfigFiles.JVM_CONFIG_FILES);
    var factory = new KtPsiFactory(environment.getProject(), false);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      String[] fields = line.split(" ", 2);
      var text = new String(Base64.getDecoder().decode(fields[1]), StandardCharsets.UTF_8);
      var psi = new Psi();
      psi.walk(factory.createFile(fields[0], text).getNode(), 0);
      out.println("{\"errors\":" + psi.errors + ",\"nodes\":" + psi.nodes + ",\"tokens\":" + psi.tokens + "}");
    }
    out.flush();
    System.exit(0);
  }

  /** Returns the span of the code under the node, or null where it holds none. */
  int[] walk(ASTNode node, int from) {
    var type = node.getElementType();
    int to = from + node.getTextLength();
    if (type == KtTokens.WHITE_SPACE) return null;
    if (KtTokens.COMMENTS.contains(type)) {
      tokens.add(row("comment", from, to));
      return null;
    }
    if (node.getPsi() instanceof PsiErrorElement) errors.add(String.valueOf(from));
    if (node.getFirstChildNode() == null) {
      if (from == to) return null;
      tokens.add(row(classOf(node), from, to));
      return new int[] {from, to};
    }
    int[] span = null;
    for (var child = node.getFirstChildNode(); child != null; child = child.getTreeNext()) {
      int[] inner = walk(child, from);
      if (inner != null) span = new int[] {span == null ? inner[0] : span[0], inner[1]};
      from += child.getTextLength();
    }
    if (span != null) nodes.add(row(type.toString(), span[0], span[1]));
    return span;
  }

  static String classOf(ASTNode leaf) {
    var type = leaf.getElementType();
    if (type == KtTokens.INTEGER_LITERAL || type == KtTokens.FLOAT_LITERAL) return "number";
    if (type == KtTokens.REGULAR_STRING_PART || type == KtTokens.CHARACTER_LITERAL) return "string";
    if (type == KtTokens.ESCAPE_SEQUENCE) return "escape";
    if (type == KtTokens.IDENTIFIER) return "name";
    return type instanceof KtKeywordToken ? "keyword" : "other";
  }

  static String row(String kind, int from, int to) {
    return "[\"" + kind.replaceAll("\\W", "") + "\"," + from + "," + to + "]";
  }
}
