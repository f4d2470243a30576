import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jetbrains.kotlin.config.JvmTarget;
import org.jetbrains.org.objectweb.asm.ClassReader;
import org.jetbrains.org.objectweb.asm.tree.ClassNode;

/**
 * Prints the facts about classes, as one JSON object a line. Each argument is `path=`, `module=`, `package=` or
 * `sources=` with a value. It decides nothing about Kotlin: see facts.ts.
 */
public final class Reader {
  private static final int MAGIC = 0xCAFEBABE;

  /** A class file's version, less this, is that of Java. */
  private static final int VERSION_OFFSET = 44;

  private final Inputs inputs = new Inputs();
  private final List<String> packages = new ArrayList<>();
  private final PrintStream out = new PrintStream(new BufferedOutputStream(System.out));
  private final int newestVersion =
      Arrays.stream(JvmTarget.values()).mapToInt(JvmTarget::getMajorVersion).max().orElseThrow();

  public static void main(String[] arguments) throws IOException {
    var reader = new Reader();
    try {
      for (var argument : arguments) reader.take(argument.split("=", 2));
      reader.printAll();
    } catch (Refusal refusal) {
      reader.print(Json.object("problem", refusal.getMessage()));
    } catch (InvalidPathException error) {
      var advice = "Set LC_ALL to a locale with UTF-8, or move the file to a path in ASCII.";
      reader.print(Json.object("problem", "Java cannot read the path " + error.getInput() + ". " + advice));
    }
    reader.out.flush();
  }

  private void take(String[] argument) throws IOException {
    switch (argument[0]) {
      case "path" -> inputs.addPath(argument[1]);
      case "module" -> inputs.addModule(argument[1]);
      case "sources" -> Inputs.sourcesIn(argument[1]).forEach(text -> print(Json.object("source", text)));
      default -> packages.add(argument[1]);
    }
  }

  private void print(Object facts) {
    out.println(Json.write(facts));
  }

  private static boolean isIn(String className, String packageName) {
    return (Inputs.packageOf(className) + ".").startsWith(packageName + ".");
  }

  private List<String> wantedClasses() {
    var all = inputs.classes.keySet();
    for (var packageName : packages) {
      if (all.stream().anyMatch(name -> isIn(name, packageName))) continue;
      throw new Refusal("There is no package " + packageName + " in the input. Check its spelling after --package.");
    }
    return all.stream()
        .filter(name -> packages.isEmpty() || packages.stream().anyMatch(packageName -> isIn(name, packageName)))
        .toList();
  }

  /** The wanted classes, and then their supertypes from elsewhere. */
  private void printAll() throws IOException {
    for (var input : inputs.empty) {
      var message = input + " has no class files. Pass a compiled jar, or sources with --sources.";
      if (inputs.classes.isEmpty()) throw new Refusal(message);
      print(Json.object("warning", message));
    }
    var wanted = wantedClasses();
    print(Json.object("total", wanted.size()));
    var seen = new HashSet<>(wanted);
    var queue = new ArrayDeque<>(wanted);
    for (int count = 0; !queue.isEmpty(); count++) {
      var file = inputs.find(queue.remove());
      if (file == null) continue;
      var node = printClass(file, count < wanted.size());
      if (node.superName != null && seen.add(node.superName)) queue.add(node.superName);
      node.interfaces.stream().filter(seen::add).forEach(queue::add);
    }
  }

  private ClassNode printClass(Inputs.ClassFile file, boolean isWanted) {
    var place = file.path() + " in " + file.input();
    try {
      var bytes = Files.readAllBytes(file.path());
      if (isWanted) checkVersion(ByteBuffer.wrap(bytes));
      var node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
      var facts = JavaFacts.ofClass(node);
      facts.putAll(Json.object("isWanted", isWanted, "kotlin", KotlinFacts.ofClass(node)));
      print(facts);
      return node;
    } catch (Refusal refusal) {
      throw new Refusal(place + " " + refusal.getMessage());
    } catch (IOException | RuntimeException error) {
      throw new Refusal(place + " is damaged. Download or build it again. (" + error + ")");
    }
  }

  private void checkVersion(ByteBuffer header) throws IOException {
    if (header.getInt(0) != MAGIC) throw new IOException("not a class file");
    int version = header.getChar(6);
    if (version <= newestVersion) return;
    throw new Refusal("is too new: it is for Java " + (version - VERSION_OFFSET) + ", and this kotlin-compiler reads "
        + "up to Java " + (newestVersion - VERSION_OFFSET) + ". Update kotlin-compiler, or use an older jar.");
  }
}
