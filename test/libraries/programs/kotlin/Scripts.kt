import kotlin.script.experimental.api.*
import kotlin.script.experimental.host.toScriptSource

object Settings : ScriptCompilationConfiguration({
    defaultImports("kotlin.math.*")
    fileExtension("calc")
    implicitReceivers(StringBuilder::class)
    ide { acceptedLocations(ScriptAcceptedLocation.Everywhere) }
})

fun parse(text: String): ResultWithDiagnostics<Int> {
    val number = text.toIntOrNull() ?: return makeFailureResult("not a number")
    return number.asSuccess()
}

class Echo : ScriptEvaluator {
    override suspend fun invoke(
        compiledScript: CompiledScript,
        scriptEvaluationConfiguration: ScriptEvaluationConfiguration,
    ): ResultWithDiagnostics<EvaluationResult> {
        val loaded = compiledScript.getClass(scriptEvaluationConfiguration).valueOr { return it }
        val value = ResultValue.Value("name", loaded.simpleName, "String", loaded, null)
        return EvaluationResult(value, null).asSuccess()
    }
}

fun describe(report: ScriptDiagnostic): String {
    val line = report.location?.start?.line ?: 0
    return when (report.severity) {
        ScriptDiagnostic.Severity.ERROR -> "error at $line"
        else -> report.render(withStackTrace = false)
    }
}

fun main() {
    val source = "1 + 2".toScriptSource("sum")
    val extension = Settings[ScriptCompilationConfiguration.fileExtension]
    val doubled = parse(source.text).onSuccess { (it * 2.0).asSuccess() }
    val value = doubled.valueOrNull()?.toLong()
    var messages = doubled.reports.map(::describe)
    val place = SourceCode.Location(SourceCode.Position(1, 4))
    messages = messages + describe(ScriptDiagnostic(7, "odd", location = place))
    println("$extension $value $messages")
}
