import kotlin.metadata.*
import kotlin.metadata.jvm.JvmMetadataVersion
import kotlin.metadata.jvm.JvmMethodSignature
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.signature

fun typeNamed(name: ClassName, vararg parts: KmType) = KmType().apply {
    classifier = KmClassifier.Class(name)
    parts.mapTo(arguments) { KmTypeProjection(KmVariance.INVARIANT, it) }
}

fun parameter(name: String, className: String): KmValueParameter {
    val made = KmValueParameter(name)
    made.type = typeNamed(className)
    return made
}

fun main() {
    val greet = KmFunction("greet").apply {
        visibility = Visibility.PUBLIC
        modality = Modality.OPEN
        isSuspend = true
        returnType = typeNamed("kotlin/collections/List", typeNamed("kotlin/String"))
        valueParameters += parameter("times", "kotlin/Int")
        signature = JvmMethodSignature("greet", "I")
    }
    val greeter = KmClass()
    greeter.name = "Greeter"
    greeter.functions.add(greet)
    greeter.typeParameters.add(KmTypeParameter("T", 0, KmVariance.OUT))
    val version = JvmMetadataVersion(2, 1)
    val isOld = version < JvmMetadataVersion.LATEST_STABLE_SUPPORTED
    val written = KotlinClassMetadata.Class(greeter, version, 0).write()
    val size = written.data1.sumOf { it.length }
    val renamed = greet.signature?.copy(name = "hello")
    println("$isOld $size $renamed")
}
