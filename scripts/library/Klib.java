import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kotlin.metadata.internal.ReadersKt;
import kotlin.metadata.internal.metadata.ProtoBuf;
import kotlin.metadata.internal.metadata.deserialization.NameResolverImpl;
import kotlin.metadata.internal.protobuf.ExtensionRegistryLite;

/**
 * Prints the declarations of a klib as the facts about class files, which src/cli/facts.ts describes. The reader of
 * the JVM's metadata does not see a klib's annotations.
 */
public final class Klib {
  public static void main(String[] arguments) throws IOException {
    var root = FileSystems.newFileSystem(Path.of(arguments[0])).getPath("/");
    for (var file : Inputs.filesUnder(root, ".knm")) printFragment(file);
  }

  /** A fragment has the declarations of one source file, and lies in a folder such as `package_kotlin.js`. */
  private static void printFragment(Path file) throws IOException {
    var registry = ExtensionRegistryLite.getEmptyRegistry();
    var fragment = ProtoBuf.PackageFragment.parseFrom(Files.newInputStream(file), registry);
    var names = new NameResolverImpl(fragment.getStrings(), fragment.getQualifiedNames());
    var folder = file.getParent().getFileName().toString().replace("package_", "").replace('.', '/');
    var topLevel = ReadersKt.toKmPackage(fragment.getPackage(), names, false, List.of());
    print(folder + "/" + file.getFileName(), null, KotlinFacts.withMembers(topLevel, Json.object("kind", "FILE")));
    for (var each : fragment.getClass_List()) {
      var type = ReadersKt.toKmClass(each, names, false, List.of());
      var name = type.getName().replace('.', '$');
      print(name, name.contains("$") ? name.substring(0, name.lastIndexOf('$')) : null, KotlinFacts.ofClass(type));
    }
  }

  private static void print(String name, String outer, Object kotlin) {
    Map<String, Object> facts = Json.object("name", name, "outer", outer, "access", 0, "isWanted", true, "kotlin", kotlin);
    for (var key : List.of("typeParameters", "supertypes", "annotations", "fields", "methods")) facts.put(key, List.of());
    System.out.println(Json.write(facts));
  }
}
