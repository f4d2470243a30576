// Runs the JUnit tests in a jar, and writes their results to a file as JSON. Its arguments name the two.

package demo.server

import java.io.ByteArrayOutputStream
import java.io.File
import java.io.OutputStream
import java.io.PrintStream
import java.lang.reflect.Modifier
import java.util.zip.ZipFile
import org.junit.ComparisonFailure
import org.junit.Test
import org.junit.runner.Description
import org.junit.runner.JUnitCore
import org.junit.runner.notification.Failure
import org.junit.runner.notification.RunListener

/** Causes can form a ring. */
private const val MAX_CAUSES = 10

private class Chunk(val stream: String) : ByteArrayOutputStream()

private class TestRun(val description: Description) {
    private val startedAt = System.nanoTime()
    private val chunks = mutableListOf<Chunk>()
    var thrown: Throwable? = null

    @Synchronized
    fun record(stream: String, byte: Int) {
        if (chunks.lastOrNull()?.stream != stream) chunks += Chunk(stream)
        chunks.last().write(byte)
    }

    @Synchronized
    fun result() = mapOf(
        "className" to description.className,
        "methodName" to (description.methodName ?: description.className),
        "executionTime" to (System.nanoTime() - startedAt) / 1_000_000,
        "chunks" to chunks.map { mapOf("stream" to it.stream, "text" to it.toString("UTF-8")) },
        "thrown" to thrown?.let { describe(it) },
        "assertion" to (thrown as? AssertionError)?.let(::comparedValues),
    )
}

private fun comparedValues(error: AssertionError): Map<String, String?> {
    val comparison = error as? ComparisonFailure
    return mapOf("expected" to comparison?.expected, "actual" to comparison?.actual)
}

private fun describe(thrown: Throwable, depth: Int = 0): Map<String, Any?> = mapOf(
    "fullName" to thrown.javaClass.name,
    "message" to thrown.message,
    "stackTrace" to thrown.stackTrace.dropLastWhile(::isRunnerFrame).map(::describe),
    "cause" to thrown.cause?.takeIf { depth < MAX_CAUSES }?.let { describe(it, depth + 1) },
)

private fun describe(frame: StackTraceElement) = mapOf(
    "className" to frame.className,
    "methodName" to frame.methodName,
    "fileName" to frame.fileName.orEmpty(),
    "lineNumber" to maxOf(frame.lineNumber, -1),
)

private val runnerPackages = listOf("demo.server.", "org.junit.", "java.", "jdk.")

private fun isRunnerFrame(frame: StackTraceElement) = runnerPackages.any(frame.className::startsWith)

private class Recorder : RunListener() {
    val results = mutableListOf<Any>()

    @Volatile
    private var current: TestRun? = null

    /** What is printed also goes on to `original`, where the server counts it against the limit. */
    fun recording(stream: String, original: PrintStream): PrintStream {
        val tee = object : OutputStream() {
            override fun write(byte: Int) {
                current?.record(stream, byte)
                original.write(byte)
            }

            override fun flush() = original.flush()
        }
        return PrintStream(tee, true, "UTF-8")
    }

    override fun testStarted(description: Description) {
        current = TestRun(description)
    }

    override fun testFailure(failure: Failure) {
        // A @BeforeClass or @AfterClass method fails outside any test, and gets a result of its own.
        val run = current ?: TestRun(failure.description)
        run.thrown = run.thrown ?: failure.exception
        if (current == null) results += run.result()
    }

    /** The test was skipped, and has neither passed nor failed. */
    override fun testAssumptionFailure(failure: Failure) {
        current = null
    }

    override fun testFinished(description: Description) {
        current?.let { results += it.result() }
        current = null
    }
}

private fun classesIn(jar: String): List<Class<*>> = ZipFile(jar).entries().toList()
    .filter { it.name.endsWith(".class") }
    .map { it.name.removeSuffix(".class").replace('/', '.') }
    .map { Class.forName(it, false, ClassLoader.getSystemClassLoader()) }

private fun hasTests(type: Class<*>) =
    !Modifier.isAbstract(type.modifiers) && type.methods.any { it.isAnnotationPresent(Test::class.java) }

fun main(args: Array<String>) {
    val (jar, resultsFile) = args
    val recorder = Recorder()
    System.setOut(recorder.recording("out", System.out))
    System.setErr(recorder.recording("err", System.err))

    val junit = JUnitCore()
    junit.addListener(recorder)
    junit.run(*classesIn(jar).filter(::hasTests).toTypedArray())
    File(resultsFile).writeText(json(recorder.results))
    // Threads that a test left running must not hold back the results.
    Runtime.getRuntime().halt(0)
}
