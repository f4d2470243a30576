import static kotlin.metadata.Attributes.*;
import static kotlin.metadata.jvm.JvmExtensionsKt.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kotlin.Metadata;
import kotlin.metadata.*;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.JvmMetadataVersion;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jetbrains.org.objectweb.asm.tree.AnnotationNode;
import org.jetbrains.org.objectweb.asm.tree.ClassNode;

/** What the `@Metadata` of a class file says. */
final class KotlinFacts {
  /** Null for a class that Kotlin did not compile. */
  static Object ofClass(ClassNode node) {
    var annotation = Objects.requireNonNullElse(node.visibleAnnotations, List.<AnnotationNode>of()).stream()
        .filter(each -> each.desc.equals("Lkotlin/Metadata;"))
        .findFirst();
    if (annotation.isEmpty()) return null;
    var header = metadataOf(annotation.get());
    checkVersion(header.mv());
    var metadata = KotlinClassMetadata.readLenient(header);
    if (metadata instanceof KotlinClassMetadata.Class each) return ofClass(each.getKmClass());
    if (metadata instanceof KotlinClassMetadata.FileFacade each) return ofFile(each.getKmPackage(), header);
    if (metadata instanceof KotlinClassMetadata.MultiFileClassPart each) return ofFile(each.getKmPackage(), header);
    return Json.object("kind", "SYNTHETIC");
  }

  /** Like the compiler, this reads one version ahead. */
  private static void checkVersion(int[] version) {
    var own = JvmMetadataVersion.LATEST_STABLE_SUPPORTED;
    if (version.length < 2 || version[0] < own.getMajor()) return;
    if (version[0] == own.getMajor() && version[1] <= own.getMinor() + 1) return;
    throw new Refusal("is too new: it was compiled by Kotlin " + version[0] + "." + version[1] + ", and this "
        + "kotlin-compiler is of Kotlin " + own.getMajor() + "." + own.getMinor()
        + ". Update kotlin-compiler, or use an older jar.");
  }

  private static Metadata metadataOf(AnnotationNode annotation) {
    var values = new HashMap<Object, Object>();
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      values.put(annotation.values.get(i), annotation.values.get(i + 1));
    }
    return JvmMetadataUtil.Metadata(
        (Integer) values.get("k"),
        listIn(values, "mv").stream().mapToInt(part -> (Integer) part).toArray(),
        listIn(values, "d1").toArray(new String[0]),
        listIn(values, "d2").toArray(new String[0]),
        (String) values.get("xs"),
        (String) values.get("pn"),
        (Integer) values.get("xi"));
  }

  private static List<?> listIn(Map<Object, Object> values, String key) {
    return (List<?>) values.getOrDefault(key, List.of());
  }

  /** The words that are followed by `true`. */
  private static List<String> modifiers(Object... pairs) {
    return List.copyOf(Json.object(pairs).keySet());
  }

  private static String text(Object value) {
    return Objects.toString(value, null);
  }

  static Object withMembers(KmDeclarationContainer container, Map<String, Object> facts) {
    facts.put("functions", Json.each(container.getFunctions(), KotlinFacts::ofFunction));
    facts.put("properties", Json.each(container.getProperties(), KotlinFacts::ofProperty));
    facts.put("aliases", Json.each(container.getTypeAliases(), KotlinFacts::ofAlias));
    return facts;
  }

  private static Object ofFile(KmPackage file, Metadata header) {
    return withMembers(file, Json.object("kind", "FILE", "packageName", header.pn().isEmpty() ? null : header.pn()));
  }

  static Object ofClass(KmClass type) {
    return withMembers(type, Json.object(
        "kind", text(getKind(type)),
        "visibility", text(getVisibility(type)),
        "modality", text(getModality(type)),
        "modifiers", modifiers(
            "inner", isInner(type), "data", isData(type), "value", isValue(type), "fun", isFunInterface(type)),
        "typeParameters", Json.each(type.getTypeParameters(), KotlinFacts::ofTypeParameter),
        "supertypes", Json.each(type.getSupertypes(), KotlinFacts::ofType),
        "constructors", Json.each(type.getConstructors(), KotlinFacts::ofConstructor),
        "entries", Json.each(type.getKmEnumEntries(), KmEnumEntry::getName)));
  }

  private static Object ofConstructor(KmConstructor constructor) {
    return Json.object(
        "visibility", text(getVisibility(constructor)),
        "isSecondary", isSecondary(constructor),
        "parameters", Json.each(constructor.getValueParameters(), KotlinFacts::ofParameter),
        "annotated", text(getSignature(constructor)));
  }

  private static Object ofFunction(KmFunction function) {
    var contract = function.getContract();
    return Json.object(
        "name", function.getName(),
        "visibility", text(getVisibility(function)),
        "modality", text(getModality(function)),
        "isSynthesized", getKind(function) == MemberKind.SYNTHESIZED,
        "modifiers", modifiers(
            "suspend", isSuspend(function), "inline", isInline(function),
            "infix", isInfix(function), "operator", isOperator(function)),
        "typeParameters", Json.each(function.getTypeParameters(), KotlinFacts::ofTypeParameter),
        "context", Json.each(function.getContextParameters(), KotlinFacts::ofParameter),
        "receiver", ofType(function.getReceiverParameterType()),
        "parameters", Json.each(function.getValueParameters(), KotlinFacts::ofParameter),
        "type", ofType(function.getReturnType()),
        "effects", Json.each(contract == null ? null : contract.getEffects(), KotlinFacts::ofEffect),
        "annotated", text(getSignature(function)));
  }

  private static Object ofProperty(KmProperty property) {
    return Json.object(
        "name", property.getName(),
        "visibility", text(getVisibility(property)),
        "modality", text(getModality(property)),
        "setter", property.getSetter() == null ? null : text(getVisibility(property.getSetter())),
        "modifiers", modifiers("const", isConst(property), "lateinit", isLateinit(property)),
        "typeParameters", Json.each(property.getTypeParameters(), KotlinFacts::ofTypeParameter),
        "context", Json.each(property.getContextParameters(), KotlinFacts::ofParameter),
        "receiver", ofType(property.getReceiverParameterType()),
        "type", ofType(property.getReturnType()),
        "annotated", text(getSyntheticMethodForAnnotations(property)));
  }

  private static Object ofAlias(KmTypeAlias alias) {
    return Json.object(
        "name", alias.getName(),
        "visibility", text(getVisibility(alias)),
        "typeParameters", Json.each(alias.getTypeParameters(), KotlinFacts::ofTypeParameter),
        "type", ofType(alias.getExpandedType()),
        "annotations", Json.each(alias.getAnnotations(), KotlinFacts::ofAnnotation));
  }

  private static Object ofParameter(KmValueParameter parameter) {
    var element = parameter.getVarargElementType();
    return Json.object(
        "name", parameter.getName(),
        "modifiers", modifiers(
            "vararg", element != null, "crossinline", isCrossinline(parameter), "noinline", isNoinline(parameter)),
        "type", ofType(element == null ? parameter.getType() : element),
        "hasDefault", getDeclaresDefaultValue(parameter));
  }

  private static Object ofTypeParameter(KmTypeParameter parameter) {
    return Json.object(
        "name", parameter.getName(),
        "id", parameter.getId(),
        "modifiers", modifiers(
            "reified", isReified(parameter),
            "in", parameter.getVariance() == KmVariance.IN,
            "out", parameter.getVariance() == KmVariance.OUT),
        "bounds", Json.each(parameter.getUpperBounds(), KotlinFacts::ofType),
        "annotations", Json.each(getAnnotations(parameter), KotlinFacts::ofAnnotation));
  }

  private static Object ofType(KmType type) {
    if (type == null) return null;
    var classifier = type.getClassifier();
    return Json.object(
        "name", classifier instanceof KmClassifier.Class named ? named.getName() : null,
        "parameter", classifier instanceof KmClassifier.TypeParameter parameter ? parameter.getId() : null,
        "arguments", Json.each(type.getArguments(), argument ->
            Json.object("variance", text(argument.getVariance()), "type", ofType(argument.getType()))),
        "outer", ofType(type.getOuterType()),
        "isNullable", isNullable(type),
        "isSuspend", isSuspend(type),
        "isDefinite", isDefinitelyNonNull(type),
        "isFlexible", type.getFlexibleTypeUpperBound() != null,
        "annotations", Json.each(getAnnotations(type), KotlinFacts::ofAnnotation));
  }

  private static Object ofAnnotation(KmAnnotation annotation) {
    var values = Json.object();
    annotation.getArguments().forEach((name, value) -> values.put(name,
        value instanceof KmAnnotationArgument.EnumValue entry ? entry.getEnumEntryName()
            : value instanceof KmAnnotationArgument.LiteralValue<?> literal ? text(literal.getValue())
            : ""));
    return Json.object("name", annotation.getClassName(), "values", values);
  }

  private static Object ofEffect(KmEffect effect) {
    return Json.object(
        "kind", text(effect.getType()),
        "invocation", text(effect.getInvocationKind()),
        "arguments", Json.each(effect.getConstructorArguments(), KotlinFacts::ofCondition),
        "conclusion", ofCondition(effect.getConclusion()));
  }

  private static Object ofCondition(KmEffectExpression condition) {
    if (condition == null) return null;
    var constant = condition.getConstantValue();
    return Json.object(
        "parameter", condition.getParameterIndex(),
        "constant", constant == null ? null : String.valueOf(constant.getValue()),
        "instanceOf", ofType(condition.isInstanceType()),
        "isNullCheck", isNullCheckPredicate(condition),
        "isNegated", isNegated(condition),
        "and", Json.each(condition.getAndArguments(), KotlinFacts::ofCondition),
        "or", Json.each(condition.getOrArguments(), KotlinFacts::ofCondition));
  }
}
