// Compiles again and again in one JVM. A request is a line of URL-encoded words: the platform, then the compiler's
// arguments. Its reply is a line of JSON.

package demo.server

import java.net.URLDecoder
import java.util.concurrent.LinkedBlockingQueue
import kotlin.concurrent.thread
import org.jetbrains.kotlin.cli.common.CLICompiler
import org.jetbrains.kotlin.cli.common.arguments.CommonCompilerArguments
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSeverity
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSourceLocation
import org.jetbrains.kotlin.cli.common.messages.MessageCollector
import org.jetbrains.kotlin.cli.js.K2JSCompiler
import org.jetbrains.kotlin.cli.js.KotlinWasmCompiler
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import org.jetbrains.kotlin.config.Services

/** For errors and for warnings apart, so that neither crowds out the other. */
private const val MAX_MESSAGES = 500

private class Collector : MessageCollector {
    val errors = mutableListOf<Any>()
    val warnings = mutableListOf<Any>()
    var crash: String? = null

    override fun clear() {
        errors.clear()
        warnings.clear()
    }

    override fun hasErrors() = errors.isNotEmpty() || crash != null

    override fun report(severity: CompilerMessageSeverity, message: String, location: CompilerMessageSourceLocation?) {
        when {
            severity == CompilerMessageSeverity.EXCEPTION -> crash = message
            severity.isError -> errors.addMessage("ERROR", message, location)
            severity.isWarning -> warnings.addMessage("WARNING", message, location)
        }
    }
}

private fun MutableList<Any>.addMessage(severity: String, text: String, location: CompilerMessageSourceLocation?) {
    if (size < MAX_MESSAGES) add(mapOf("severity" to severity, "text" to text, "place" to location?.let(::describe)))
}

private fun describe(location: CompilerMessageSourceLocation) = with(location) {
    mapOf("path" to path, "line" to line, "column" to column, "lineEnd" to lineEnd, "columnEnd" to columnEnd)
}

/** A compiler serves one request. Only the JVM's loaded and optimised code is kept for the next. */
private fun newCompiler(platform: String): CLICompiler<*> = when (platform) {
    "jvm" -> K2JVMCompiler()
    "js" -> K2JSCompiler()
    "wasm" -> KotlinWasmCompiler()
    else -> error("Unknown platform: $platform")
}

private fun <A : CommonCompilerArguments> CLICompiler<A>.compile(words: List<String>): Map<String, Any?> {
    val arguments = createArguments()
    parseArguments(words.toTypedArray(), arguments)
    val collector = Collector()
    val exitCode = exec(collector, Services.EMPTY, arguments)
    return mapOf(
        "succeeded" to (exitCode.code == 0),
        "messages" to collector.errors + collector.warnings,
        "crash" to collector.crash,
    )
}

fun main() {
    val replies = System.out
    System.setOut(System.err)

    // The input ends when the server does, however it dies. This thread sees that even while a compile hangs.
    val requests = LinkedBlockingQueue<String>()
    thread(isDaemon = true) {
        try {
            System.`in`.bufferedReader().forEachLine(requests::put)
        } finally {
            Runtime.getRuntime().halt(0)
        }
    }

    while (true) {
        val words = requests.take().split(" ").map { URLDecoder.decode(it, "UTF-8") }
        val reply = try {
            newCompiler(words.first()).compile(words.drop(1))
        } catch (thrown: Throwable) {
            mapOf("succeeded" to false, "messages" to emptyList<Any>(), "crash" to thrown.stackTraceToString())
        }
        replies.println(json(reply))
    }
}
