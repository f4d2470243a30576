// What the JDK adds to the types that Kotlin maps onto its own. These are members, but resolve alike as extensions.
// `@Partial` says that there may be more overloads.

package kotlin

interface Cloneable { protected open fun clone(): Any }

@Partial val Throwable.localizedMessage: String
@Partial val Throwable.suppressed: Array<Throwable>
@Partial fun Throwable.getLocalizedMessage(): String
@Partial fun Throwable.getStackTrace(): Array<StackTraceElement>
@Partial fun Throwable.setStackTrace(trace: Array<StackTraceElement>)
@Partial fun Throwable.getSuppressed(): Array<Throwable>
@Partial fun Throwable.initCause(cause: Throwable?): Throwable
@Partial fun Throwable.fillInStackTrace(): Throwable
@Partial fun CharSequence.chars(): IntStream
@Partial fun CharSequence.codePoints(): IntStream
@Partial @Deprecated fun Enum<*>.describeConstable(): Optional<*>
@Partial @Deprecated fun Enum<*>.getDeclaringClass(): Class<*>

package kotlin.collections

@Partial @LowPriorityInOverloadResolution fun <T> Iterable<T>.forEach(action: Consumer<in T>)
@Partial fun <T> Iterable<T>.spliterator() = _
@Partial fun <T> Iterator<T>.forEachRemaining(action: Consumer<in T>)
@Partial fun <E> Collection<E>.stream(): Stream<E>
@Partial fun <E> Collection<E>.parallelStream(): Stream<E>
@Partial @Deprecated fun <E> Collection<E>.toArray() = _
@Partial fun <E> MutableCollection<E>.removeIf(filter: (E) -> Boolean): Boolean
@Partial fun <E> MutableList<E>.replaceAll(operator: (E) -> E)
@Partial @Deprecated fun <E> MutableList<E>.addFirst(element: E)
@Partial @Deprecated fun <E> MutableList<E>.addLast(element: E)
@Partial @Deprecated fun <E> List<E>.getFirst(): E
@Partial @Deprecated fun <E> List<E>.getLast(): E
@Partial @Deprecated val <E> List<E>.first: E
@Partial @Deprecated val <E> List<E>.last: E
@Partial fun <K, V> Map<K, V>.forEach(action: (K, V) -> Unit)
@Partial fun <K, V> MutableMap<K, V>.putIfAbsent(key: K, value: V): V?
@Partial fun <K, V> MutableMap<K, V>.replace(key: K, value: V): V?
@Partial fun <K, V> MutableMap<K, V>.replaceAll(function: (K, V) -> V)
@Partial fun <K, V> MutableMap<K, V>.computeIfAbsent(key: K, function: (K) -> V): V
@Partial fun <K, V> MutableMap<K, V>.computeIfPresent(key: K, function: (K, V) -> V?): V?
@Partial fun <K, V> MutableMap<K, V>.compute(key: K, function: (K, V?) -> V?): V?
@Partial fun <K, V> MutableMap<K, V>.merge(key: K, value: V, function: (V & Any, V & Any) -> V?): V?
