import static org.jetbrains.org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jetbrains.org.objectweb.asm.Type;
import org.jetbrains.org.objectweb.asm.TypeReference;
import org.jetbrains.org.objectweb.asm.tree.*;

/** What a class file says, as the JVM sees it. */
final class JavaFacts {
  // The targets of type annotations. The compiler's copy of ASM is trimmed, and lacks their names.
  private static final int ON_FIELD = 0x13;
  private static final int ON_RESULT = 0x14;
  private static final int ON_PARAMETER = 0x16;

  static Map<String, Object> ofClass(ClassNode node) {
    var nesting = node.innerClasses.stream().filter(inner -> inner.name.equals(node.name)).findFirst().orElse(null);
    var signature = node.signature == null ? null : new Signatures(node.signature);
    var supertypes = Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream());
    boolean isInner = nesting != null && (nesting.access & ACC_STATIC) == 0;
    return Json.object(
        "name", node.name,
        "access", nesting == null ? node.access : nesting.access | (node.access & (ACC_DEPRECATED | ACC_RECORD)),
        "outer", nesting == null ? null : nesting.outerName,
        "isLocal", nesting != null && nesting.outerName == null,
        "isSealed", node.permittedSubclasses != null,
        "typeParameters", signature == null ? List.of() : signature.typeParameters,
        "supertypes", signature == null
            ? supertypes.map(name -> Signatures.ofField("L" + name + ";")).toList()
            : signature.supertypes,
        "annotations", annotations(node.visibleAnnotations, node.invisibleAnnotations),
        "fields", Json.each(node.fields, JavaFacts::ofField),
        "methods", Json.each(node.methods, method -> ofMethod(method, isInner)));
  }

  private static Object ofField(FieldNode field) {
    return Json.object(
        "name", field.name,
        "access", field.access,
        "type", Signatures.ofField(Objects.requireNonNullElse(field.signature, field.desc)),
        "isConstant", field.value != null,
        "annotations", annotations(field.visibleAnnotations, field.invisibleAnnotations),
        "typeAnnotations", typeAnnotations(field.visibleTypeAnnotations, field.invisibleTypeAnnotations));
  }

  private static Object ofMethod(MethodNode method, boolean isInInner) {
    var signature = new Signatures(Objects.requireNonNullElse(method.signature, method.desc));
    var types = signature.parameters;
    // The constructor of an inner class takes the outer instance first, though only its descriptor says so.
    if (isInInner && method.name.equals("<init>") && method.signature == null && !types.isEmpty()) types.remove(0);
    int hidden = Type.getArgumentTypes(method.desc).length - types.size();
    var parameters = new ArrayList<Object>();
    for (int i = 0; i < types.size(); i++) {
      int fromEnd = types.size() - i;
      parameters.add(Json.object(
          "name", parameterName(method, hidden + i),
          "type", types.get(i),
          "annotations", annotations(
              parameterAnnotations(method.visibleParameterAnnotations, method.visibleAnnotableParameterCount, fromEnd),
              parameterAnnotations(
                  method.invisibleParameterAnnotations, method.invisibleAnnotableParameterCount, fromEnd))));
    }
    return Json.object(
        "name", method.name,
        "descriptor", method.desc,
        "access", method.access,
        "typeParameters", signature.typeParameters,
        "parameters", parameters,
        "type", signature.result,
        "hasDefault", method.annotationDefault != null,
        "annotations", annotations(method.visibleAnnotations, method.invisibleAnnotations),
        "typeAnnotations", typeAnnotations(method.visibleTypeAnnotations, method.invisibleTypeAnnotations));
  }

  /** Counted from the end, since compilers differ on whether hidden parameters count. */
  private static List<AnnotationNode> parameterAnnotations(List<AnnotationNode>[] lists, int count, int fromEnd) {
    return lists == null || count < fromEnd ? null : lists[count - fromEnd];
  }

  /** There are names if the class was compiled with `-parameters`, or with `-g` and the method has a body. */
  private static String parameterName(MethodNode method, int index) {
    var types = Type.getArgumentTypes(method.desc);
    if (method.parameters != null && method.parameters.size() == types.length) {
      if (method.parameters.get(index).name != null) return method.parameters.get(index).name;
    }
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (int i = 0; i < index; i++) slot += types[i].getSize();
    for (var variable : Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (variable.index == slot) return variable.name;
    }
    return null;
  }

  private static <T> Stream<T> both(List<T> visible, List<T> invisible) {
    return Stream.of(visible, invisible).filter(Objects::nonNull).flatMap(List::stream);
  }

  private static String nameOf(AnnotationNode annotation) {
    return Type.getType(annotation.desc).getInternalName();
  }

  private static List<?> annotations(List<AnnotationNode> visible, List<AnnotationNode> invisible) {
    return both(visible, invisible).map(each -> Json.object("name", nameOf(each), "values", valuesOf(each))).toList();
  }

  private static Map<String, Object> valuesOf(AnnotationNode annotation) {
    var values = Json.object();
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      values.put((String) annotation.values.get(i), textOf(annotation.values.get(i + 1)));
    }
    return values;
  }

  /** ASM gives an enum entry as its type and its name. The values of an inner annotation get a line each. */
  private static String textOf(Object value) {
    if (value instanceof AnnotationNode inner) {
      return String.join("\n", valuesOf(inner).values().stream().map(String::valueOf).toList());
    }
    if (value instanceof List<?> items) return String.join(",", Json.each(items, JavaFacts::textOf));
    return value instanceof String[] entry ? entry[1] : String.valueOf(value);
  }

  private static List<?> typeAnnotations(List<TypeAnnotationNode> visible, List<TypeAnnotationNode> invisible) {
    var found = new ArrayList<Object>();
    both(visible, invisible).forEach(annotation -> {
      var target = new TypeReference(annotation.typeRef);
      boolean isOnParameter = target.getSort() == ON_PARAMETER;
      boolean isOnResult = target.getSort() == ON_RESULT || target.getSort() == ON_FIELD;
      if (!isOnParameter && !isOnResult) return;
      found.add(Json.object(
          "name", nameOf(annotation),
          "parameter", isOnParameter ? target.getFormalParameterIndex() : null,
          "path", Objects.toString(annotation.typePath, "")));
    });
    return found;
  }
}
