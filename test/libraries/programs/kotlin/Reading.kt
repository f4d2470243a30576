import kotlin.metadata.*
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.getterSignature
import kotlin.metadata.jvm.signature

fun nameOf(type: KmType): String {
    val name = when (val classifier = type.classifier) {
        is KmClassifier.Class -> classifier.name.substringAfterLast('/')
        is KmClassifier.TypeAlias -> classifier.name
        is KmClassifier.TypeParameter -> "T${classifier.id}"
    }
    val arguments = type.arguments.map { (variance, argument) -> argument?.let(::nameOf) ?: variance.toString() }
    return name + arguments.joinToString(", ", "<", ">") + if (type.isNullable) "?" else ""
}

fun containerOf(annotation: Metadata): KmDeclarationContainer? {
    return when (val metadata = KotlinClassMetadata.readStrict(annotation)) {
        is KotlinClassMetadata.Class -> metadata.kmClass
        is KotlinClassMetadata.FileFacade -> metadata.kmPackage
        else -> null
    }
}

fun main() {
    val annotation = Regex::class.java.getAnnotation(Metadata::class.java)
    val container = containerOf(annotation) ?: return
    var shown = 0
    for (function in container.functions.filter { it.visibility == Visibility.PUBLIC }) {
        val parameters = function.valueParameters.associate { it.name to nameOf(it.type) }
        val optional = function.valueParameters.count { it.declaresDefaultValue }
        val descriptor = function.signature?.descriptor
        println("${function.name} $parameters $optional $descriptor")
        shown += 1
    }
    val getters = container.properties.mapNotNull { it.getterSignature?.name }.toList()
    if (container is KmClass && container.kind != ClassKind.INTERFACE) {
        val supertypes = container.supertypes.map(::nameOf)
        println("$supertypes ${container.companionObject!!.length} $getters $shown")
    }
}
