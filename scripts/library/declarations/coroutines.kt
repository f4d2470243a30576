// The part of kotlinx.coroutines that tutorials use. Like the JDK's classes, it is taken to be incomplete.

package kotlinx.coroutines

interface CoroutineScope { val coroutineContext: CoroutineContext }
interface Job : CoroutineContext.Element {
    val isActive: Boolean
    val isCompleted: Boolean
    val isCancelled: Boolean
    fun start(): Boolean
    fun cancel(cause: CancellationException? = null)
    suspend fun join()
}
interface CompletableJob : Job
interface Deferred<out T> : Job { suspend fun await(): T }
abstract class CoroutineDispatcher : CoroutineContext.Element
abstract class MainCoroutineDispatcher : CoroutineDispatcher
object GlobalScope : CoroutineScope
object Dispatchers { val Default: CoroutineDispatcher; val IO: CoroutineDispatcher; val Unconfined: CoroutineDispatcher; val Main: MainCoroutineDispatcher }

val CoroutineScope.isActive: Boolean
fun CoroutineScope(context: CoroutineContext): CoroutineScope
fun Job(parent: Job? = null): CompletableJob
fun SupervisorJob(parent: Job? = null): CompletableJob
fun CoroutineScope.cancel(cause: CancellationException? = null)
fun CoroutineScope.launch(context: CoroutineContext = _, start: CoroutineStart = _, block: suspend CoroutineScope.() -> Unit): Job
fun <T> CoroutineScope.async(context: CoroutineContext = _, start: CoroutineStart = _, block: suspend CoroutineScope.() -> T): Deferred<T>
fun <T> runBlocking(context: CoroutineContext = _, block: suspend CoroutineScope.() -> T): T
suspend fun <T> withContext(context: CoroutineContext, block: suspend CoroutineScope.() -> T): T
suspend fun <R> coroutineScope(block: suspend CoroutineScope.() -> R): R
suspend fun <R> supervisorScope(block: suspend CoroutineScope.() -> R): R
suspend fun <T> withTimeout(timeMillis: Long, block: suspend CoroutineScope.() -> T): T
suspend fun <T> withTimeout(timeout: Duration, block: suspend CoroutineScope.() -> T): T
suspend fun <T> withTimeoutOrNull(timeMillis: Long, block: suspend CoroutineScope.() -> T): T?
suspend fun <T> withTimeoutOrNull(timeout: Duration, block: suspend CoroutineScope.() -> T): T?
@Complete suspend fun delay(timeMillis: Long)
suspend fun delay(duration: Duration)
suspend fun yield()
suspend fun Job.cancelAndJoin()
suspend fun Collection<Job>.joinAll()
suspend fun <T> Collection<Deferred<T>>.awaitAll(): List<T>

package kotlinx.coroutines.flow

fun interface FlowCollector<in T> { suspend fun emit(value: T) }
interface Flow<out T> { suspend fun collect(collector: FlowCollector<T>) }

fun <T> flow(block: suspend FlowCollector<T>.() -> Unit): Flow<T>
fun <T> flowOf(vararg elements: T): Flow<T>
fun <T> Iterable<T>.asFlow(): Flow<T>
fun <T, R> Flow<T>.map(transform: suspend (T) -> R): Flow<R>
fun <T> Flow<T>.filter(predicate: suspend (T) -> Boolean): Flow<T>
fun <T> Flow<T>.onEach(action: suspend (T) -> Unit): Flow<T>
fun <T> Flow<T>.take(count: Int): Flow<T>
fun <T> Flow<T>.flowOn(context: CoroutineContext): Flow<T>
suspend fun <T> Flow<T>.toList(): List<T>
