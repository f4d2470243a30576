import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jetbrains.org.objectweb.asm.Opcodes;
import org.jetbrains.org.objectweb.asm.signature.SignatureReader;
import org.jetbrains.org.objectweb.asm.signature.SignatureVisitor;

/** The types in the signature of a class or a method. A descriptor reads as a signature without generics. */
final class Signatures extends SignatureVisitor {
  final List<Object> typeParameters = new ArrayList<>();
  final List<Object> supertypes = new ArrayList<>();
  final List<Object> parameters = new ArrayList<>();
  Object result;
  private List<Object> bounds;

  Signatures(String signature) {
    super(Opcodes.ASM9);
    new SignatureReader(signature).accept(this);
  }

  static Object ofField(String signature) {
    return new Signatures("()" + signature).result;
  }

  @Override
  public void visitFormalTypeParameter(String name) {
    bounds = new ArrayList<>();
    typeParameters.add(Json.object("name", name, "bounds", bounds));
  }

  @Override
  public SignatureVisitor visitClassBound() {
    return new TypeReader(bounds::add);
  }

  @Override
  public SignatureVisitor visitInterfaceBound() {
    return new TypeReader(bounds::add);
  }

  @Override
  public SignatureVisitor visitSuperclass() {
    return new TypeReader(supertypes::add);
  }

  @Override
  public SignatureVisitor visitInterface() {
    return new TypeReader(supertypes::add);
  }

  @Override
  public SignatureVisitor visitParameterType() {
    return new TypeReader(parameters::add);
  }

  @Override
  public SignatureVisitor visitReturnType() {
    return new TypeReader(type -> result = type);
  }

  @Override
  public SignatureVisitor visitExceptionType() {
    return new TypeReader(type -> {});
  }

  private static final class TypeReader extends SignatureVisitor {
    private final Consumer<Map<String, Object>> done;
    private final List<Object> arguments = new ArrayList<>();
    private String name;
    private Map<String, Object> outer;

    TypeReader(Consumer<Map<String, Object>> done) {
      super(Opcodes.ASM9);
      this.done = done;
    }

    private static Map<String, Object> type(String kind, String name, List<?> arguments) {
      return Json.object("kind", kind, "name", name, "arguments", arguments);
    }

    private Map<String, Object> classType() {
      var type = type("class", name, List.copyOf(arguments));
      if (outer != null) type.put("outer", outer);
      return type;
    }

    @Override
    public void visitBaseType(char descriptor) {
      done.accept(type("primitive", String.valueOf(descriptor), List.of()));
    }

    @Override
    public void visitTypeVariable(String variable) {
      done.accept(type("variable", variable, List.of()));
    }

    @Override
    public SignatureVisitor visitArrayType() {
      return new TypeReader(element -> done.accept(type("array", "[", List.of(element))));
    }

    @Override
    public void visitClassType(String className) {
      name = className;
    }

    /** The outer class has arguments of its own: `Outer<A>.Inner<B>` */
    @Override
    public void visitInnerClassType(String inner) {
      outer = classType();
      name += "$" + inner;
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      arguments.add(type("star", "*", List.of()));
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return new TypeReader(argument -> {
        if (wildcard != INSTANCEOF) argument.put("variance", wildcard == EXTENDS ? "out" : "in");
        arguments.add(argument);
      });
    }

    @Override
    public void visitEnd() {
      done.accept(classType());
    }
  }
}
