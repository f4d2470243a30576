import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the class files in jars, the archives of applications, folders and the JDK's modules. */
final class Inputs {
  /** `input` is what the user called the place that holds it. */
  record ClassFile(String input, Path path) {}

  /** By internal name. As on a class path, the first of a name counts. */
  final Map<String, ClassFile> classes = new TreeMap<>();

  /** The inputs without any class. A folder of dependencies often has some. */
  final List<String> empty = new ArrayList<>();

  private final FileSystem jdk = FileSystems.getFileSystem(URI.create("jrt:/"));

  void addModule(String name) throws IOException {
    var module = ModuleFinder.ofSystem().find(name).orElseThrow(() -> new Refusal(
        "This JDK has no module " + name + ". `java --list-modules` shows those that it has."));
    var exported = module.descriptor().exports().stream()
        .filter(export -> !export.isQualified())
        .map(export -> export.source())
        .toList();
    addClasses(name, jdk.getPath("/modules", name), className -> exported.contains(packageOf(className)));
  }

  void addPath(String input) {
    try {
      boolean hasClasses = false;
      for (var root : rootsOf(Path.of(input))) hasClasses |= addClasses(input, root, className -> true);
      if (!hasClasses) empty.add(input);
    } catch (IOException | ProviderNotFoundException error) {
      throw unreadable(input);
    }
  }

  /** The texts of the Kotlin files in a jar or a folder. */
  static List<String> sourcesIn(String input) {
    var texts = new ArrayList<String>();
    try {
      for (var file : filesUnder(rootOf(Path.of(input)), ".kt")) {
        texts.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
      }
    } catch (IOException | ProviderNotFoundException error) {
      throw unreadable(input);
    }
    return texts;
  }

  private static Refusal unreadable(String input) {
    return new Refusal(input + " is not a jar, or is damaged. Download or build it again.");
  }

  /** A class of the inputs, or else one of the JDK. */
  ClassFile find(String className) throws IOException {
    if (classes.containsKey(className)) return classes.get(className);
    var modules = jdk.getPath("/packages", packageOf(className));
    if (packageOf(className).isEmpty() || !Files.isDirectory(modules)) return null;
    try (var holders = Files.list(modules)) {
      return holders
          .map(module -> jdk.getPath("/modules", module.getFileName().toString(), className + ".class"))
          .filter(Files::exists)
          .map(path -> new ClassFile("the JDK", path))
          .findFirst()
          .orElse(null);
    }
  }

  static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('/'))).replace('/', '.');
  }

  private static Path rootOf(Path input) throws IOException {
    return Files.isDirectory(input) ? input : FileSystems.newFileSystem(input).getPath("/");
  }

  /** An Android archive has its classes in jars of its own. So have Spring Boot's jar and a war, beside a folder. */
  private static List<Path> rootsOf(Path archive) throws IOException {
    var root = rootOf(archive);
    if (archive.toString().endsWith(".aar")) return rootsIn(root.resolve("classes.jar"), root.resolve("libs"));
    for (var name : List.of("BOOT-INF", "WEB-INF")) {
      var roots = rootsIn(root.resolve(name + "/classes"), root.resolve(name + "/lib"));
      if (!roots.isEmpty()) return roots;
    }
    return List.of(root);
  }

  /** An application's own classes, and then the jars in its folder of libraries. Either may be missing. */
  private static List<Path> rootsIn(Path own, Path libraries) throws IOException {
    var roots = new ArrayList<Path>();
    if (Files.exists(own)) roots.add(rootOf(own));
    if (Files.isDirectory(libraries)) for (var jar : filesUnder(libraries, ".jar")) roots.add(rootOf(jar));
    return roots;
  }

  static List<Path> filesUnder(Path root, String extension) throws IOException {
    try (var files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.toString().endsWith(extension) && Files.isRegularFile(file)).sorted().toList();
    } catch (UncheckedIOException error) {
      if (!(error.getCause() instanceof FileSystemLoopException loop)) throw error.getCause();
      throw new Refusal("The link " + loop.getFile() + " leads to a folder around it. Remove it, or pass a jar.");
    }
  }

  /** Returns whether there are any. */
  private boolean addClasses(String input, Path root, Predicate<String> isWanted) throws IOException {
    var files = filesUnder(root, ".class");
    for (var file : files) {
      var name = root.relativize(file).toString().replace('\\', '/').replaceFirst("\\.class$", "");
      boolean isCode = !name.startsWith("META-INF/") && !name.equals("module-info");
      if (isCode && isWanted.test(name)) classes.putIfAbsent(name, new ClassFile(input, file));
    }
    return !files.isEmpty();
  }
}
