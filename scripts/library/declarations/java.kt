// The JDK classes that Kotlin's own library mentions, and those that small programs use most, as Kotlin sees them.
// Each is taken to have more members, overloads and supertypes than stand here, so a gap never causes an error.
// `@Complete` says that the names of all public members of a class are here, though not all their overloads.
// On a static function or a constructor it says that all its overloads are.
// Static members stand in a companion.

package java.lang

@Complete open class Exception(message: String? = null, cause: Throwable? = null) : Throwable {
    @Complete constructor(cause: Throwable?)
    protected constructor(message: String?, cause: Throwable?, suppresses: Boolean, isWritable: Boolean)
}
@Complete open class Error() : Throwable { constructor(message: String?, cause: Throwable? = null); constructor(cause: Throwable?) }
@Complete open class RuntimeException(message: String? = null, cause: Throwable? = null) : Exception {
    @Complete constructor(cause: Throwable?)
    protected constructor(message: String?, cause: Throwable?, suppresses: Boolean, isWritable: Boolean)
}
@Complete open class IllegalArgumentException(message: String? = null, cause: Throwable? = null) : RuntimeException { @Complete constructor(cause: Throwable?) }
@Complete open class IllegalStateException(message: String? = null, cause: Throwable? = null) : RuntimeException { @Complete constructor(cause: Throwable?) }
@Complete open class UnsupportedOperationException(message: String? = null, cause: Throwable? = null) : RuntimeException { @Complete constructor(cause: Throwable?) }
@Complete open class IndexOutOfBoundsException(message: String? = null) : RuntimeException
@Complete open class ArrayIndexOutOfBoundsException(message: String? = null) : IndexOutOfBoundsException
@Complete open class StringIndexOutOfBoundsException(message: String? = null) : IndexOutOfBoundsException
@Complete open class ArithmeticException(message: String? = null) : RuntimeException
@Complete open class NullPointerException(message: String? = null) : RuntimeException
@Complete open class ClassCastException(message: String? = null) : RuntimeException
@Complete open class NumberFormatException(message: String? = null) : IllegalArgumentException
@Complete open class InterruptedException(message: String? = null) : Exception
@Complete open class AssertionError(message: Any? = null) : Error

@Complete interface Appendable { fun append(value: CharSequence?): Appendable; fun append(value: Char): Appendable }
@Complete fun interface AutoCloseable { fun close() }
@Complete fun interface Runnable { fun run() }
class StackTraceElement
open class ClassLoader
open class ThreadLocal<T> { fun get(): T; fun set(value: T); fun remove() }
class Class<T> { val name: String; val simpleName: String }

@Complete class StringBuilder() : CharSequence, Appendable, Comparable<StringBuilder>, Serializable {
    constructor(content: CharSequence)
    constructor(capacity: Int)
    fun append(value: Any?): StringBuilder
    fun append(value: CharSequence?): StringBuilder
    fun append(value: Char): StringBuilder
    fun insert(index: Int, value: Any?): StringBuilder
    fun delete(start: Int, end: Int): StringBuilder
    fun deleteCharAt(index: Int): StringBuilder
    fun replace(start: Int, end: Int, value: String): StringBuilder
    fun reverse(): StringBuilder
    fun setCharAt(index: Int, value: Char)
    fun setLength(length: Int)
    fun indexOf(text: String, from: Int = 0): Int
    fun lastIndexOf(text: String, from: Int = 0): Int
    fun substring(start: Int, end: Int = 0): String
    fun repeat(text: CharSequence, count: Int): StringBuilder
    fun appendCodePoint(code: Int): StringBuilder
    fun codePointAt(index: Int): Int; fun codePointBefore(index: Int): Int
    fun codePointCount(start: Int, end: Int): Int; fun offsetByCodePoints(index: Int, offset: Int): Int
    fun getChars(start: Int, end: Int, target: CharArray, at: Int)
    fun capacity(): Int; fun ensureCapacity(capacity: Int); fun trimToSize()
    @Deprecated val isEmpty: Boolean
}
class StringBuffer(content: CharSequence = "") : CharSequence, Appendable, Serializable { fun append(value: Any?): StringBuffer }

open class Thread(task: Runnable? = null) : Runnable {
    var name: String
    fun start()
    fun join()
    fun interrupt()
    companion object {
        @Complete fun sleep(millis: Long, nanos: Int = 0); fun sleep(duration: java.time.Duration)
        fun currentThread(): Thread
    }
}

class System {
    companion object {
        val `in`: InputStream
        val out: PrintStream
        val err: PrintStream
        fun currentTimeMillis(): Long
        fun nanoTime(): Long
        fun getProperty(name: String): String
        fun getenv(name: String): String
        fun lineSeparator(): String
        fun arraycopy(source: Any, from: Int, target: Any, to: Int, length: Int)
        fun exit(status: Int)
    }
}

class Math {
    companion object {
        val PI: Double
        val E: Double
        @Complete fun abs(a: Int): Int; fun abs(a: Long): Long; fun abs(a: Float): Float; fun abs(a: Double): Double
        @Complete fun max(a: Int, b: Int): Int; fun max(a: Long, b: Long): Long; fun max(a: Float, b: Float): Float; fun max(a: Double, b: Double): Double
        @Complete fun min(a: Int, b: Int): Int; fun min(a: Long, b: Long): Long; fun min(a: Float, b: Float): Float; fun min(a: Double, b: Double): Double
        @Complete fun round(a: Float): Int; fun round(a: Double): Long
        @Complete fun pow(a: Double, b: Double): Double
        @Complete fun sqrt(a: Double): Double; fun floor(a: Double): Double; fun ceil(a: Double): Double
        fun sin(a: Double): Double; fun cos(a: Double): Double; fun tan(a: Double): Double
        fun exp(a: Double): Double; fun log(a: Double): Double; fun log10(a: Double): Double
        fun toRadians(a: Double): Double
        fun random(): Double
    }
}

class Integer {
    companion object {
        val MAX_VALUE: Int
        val MIN_VALUE: Int
        fun parseInt(text: String, radix: Int = 10): Int
        fun valueOf(text: String): Int
        fun bitCount(value: Int): Int
        fun compare(a: Int, b: Int): Int
        fun toBinaryString(value: Int): String
        fun toHexString(value: Int): String
    }
}

class Character {
    companion object {
        fun isDigit(char: Char): Boolean
        fun isLetter(char: Char): Boolean
        fun getNumericValue(char: Char): Int
    }
}

package java.util

@Complete open class NoSuchElementException(message: String? = null) : RuntimeException
@Complete open class ConcurrentModificationException(message: String? = null) : RuntimeException

fun interface Comparator<T> { fun compare(a: T, b: T): Int; open fun reversed(): Comparator<T> }
@Complete interface RandomAccess
interface Enumeration<E>
class Locale { companion object { val ROOT: Locale; val US: Locale; val ENGLISH: Locale; fun getDefault(): Locale } }
class Optional<T>
class UUID { companion object { fun randomUUID(): UUID } }
open class Date
open class Timer
abstract class TimerTask : Runnable

@Complete open class ArrayList<E>() : MutableList<E>, RandomAccess, Cloneable, Serializable {
    constructor(elements: Collection<E>)
    constructor(capacity: Int)
    fun sort(order: Comparator<in E>?)
    fun ensureCapacity(capacity: Int); fun trimToSize(); fun clone(): Any
}
@Complete open class HashSet<E>() : MutableSet<E>, Cloneable, Serializable { constructor(elements: Collection<E>); constructor(capacity: Int); fun clone(): Any }
open class LinkedHashSet<E>() : HashSet<E> { constructor(elements: Collection<E>); constructor(capacity: Int) }
@Complete open class HashMap<K, V>() : MutableMap<K, V>, Cloneable, Serializable { constructor(entries: Map<out K, V>); constructor(capacity: Int); fun clone(): Any }
open class LinkedHashMap<K, V>() : HashMap<K, V> { constructor(entries: Map<out K, V>); constructor(capacity: Int) }
interface SortedSet<E> : MutableSet<E>
interface SortedMap<K, V> : MutableMap<K, V> { fun firstKey(): K; fun lastKey(): K }
open class TreeSet<E>() : SortedSet<E> { constructor(elements: Collection<E>) }
open class TreeMap<K, V>() : SortedMap<K, V> { constructor(entries: Map<out K, V>) }
interface Queue<E> : MutableCollection<E> { fun offer(element: E): Boolean; fun poll(): E; fun peek(): E; fun remove(): E }
interface Deque<E> : Queue<E> {
    fun push(element: E); fun addFirst(element: E); fun addLast(element: E)
    fun pop(): E; fun removeFirst(): E; fun removeLast(): E; fun pollFirst(): E; fun pollLast(): E
    fun peekFirst(): E; fun peekLast(): E
}
open class LinkedList<E>() : MutableList<E>, Deque<E> { constructor(elements: Collection<E>) }
open class ArrayDeque<E>() : Deque<E> { constructor(elements: Collection<E>) }
open class PriorityQueue<E>() : Queue<E> { constructor(order: Comparator<in E>) }
open class Stack<E> : MutableList<E> { fun push(element: E): E; fun pop(): E; fun peek(): E; fun empty(): Boolean }

open class Random(seed: Long = 0) { fun nextInt(bound: Int = 0): Int; fun nextLong(): Long; fun nextDouble(): Double; fun nextBoolean(): Boolean }

class Scanner(source: Any) : MutableIterator<String>, Closeable {
    fun nextLine(): String
    fun nextInt(): Int
    fun nextLong(): Long
    fun nextDouble(): Double
    fun hasNextLine(): Boolean
    fun hasNextInt(): Boolean
}

package java.util.concurrent

@Complete open class CancellationException(message: String? = null) : IllegalStateException
interface ConcurrentMap<K, V> : MutableMap<K, V>
enum class TimeUnit

package java.util.concurrent.atomic

open class AtomicBoolean(value: Boolean = false) { fun get(): Boolean; fun set(value: Boolean) }
open class AtomicInteger(value: Int = 0) : Number { fun get(): Int; fun set(value: Int); fun incrementAndGet(): Int }
open class AtomicLong(value: Long = 0) : Number { fun get(): Long; fun set(value: Long); fun incrementAndGet(): Long }
open class AtomicReference<V>
open class AtomicIntegerArray
open class AtomicLongArray
open class AtomicReferenceArray<E>

package java.util.concurrent.locks

interface Lock
open class ReentrantReadWriteLock

package java.util.function

fun interface Consumer<T> { fun accept(value: T) }

package java.util.regex

class Pattern

package java.util.stream

interface Stream<T>
interface IntStream
interface LongStream
interface DoubleStream

package java.io

@Complete interface Serializable
@Complete interface Closeable : AutoCloseable
@Complete open class IOException(message: String? = null, cause: Throwable? = null) : Exception
open class File(path: String) : Comparable<File>, Serializable {
    constructor(parent: File, child: String)
    val name: String
    val path: String
    val absolutePath: String
    val parentFile: File
    val isDirectory: Boolean
    fun exists(): Boolean
    fun delete(): Boolean
}
abstract class InputStream : Closeable
abstract class OutputStream : Closeable
abstract class Reader : Closeable
abstract class Writer : Appendable, Closeable { fun write(text: String) }
open class BufferedInputStream : InputStream
open class ByteArrayInputStream : InputStream
open class FileInputStream : InputStream
open class BufferedOutputStream : OutputStream
open class FileOutputStream : OutputStream
open class PrintStream : OutputStream, Appendable { fun print(value: Any?); fun println(value: Any? = null) }
open class BufferedReader(reader: Reader) : Reader { fun readLine(): String }
open class InputStreamReader(stream: InputStream) : Reader
open class StringReader(text: String) : Reader
open class BufferedWriter(writer: Writer) : Writer
open class OutputStreamWriter(stream: OutputStream) : Writer
open class PrintWriter : Writer

package java.math

open class BigInteger(digits: String) : Number, Comparable<BigInteger> {
    companion object { val ZERO: BigInteger; val ONE: BigInteger; val TEN: BigInteger; fun valueOf(value: Long): BigInteger }
}
open class BigDecimal(digits: String) : Number, Comparable<BigDecimal> {
    companion object { val ZERO: BigDecimal; val ONE: BigDecimal; val TEN: BigDecimal }
}
class MathContext

package java.net

class URL
class URI

package java.nio

abstract class ByteBuffer

package java.nio.charset

abstract class Charset
@Complete open class CharacterCodingException : IOException

package java.nio.file

interface Path : Comparable<Path>, MutableIterable<Path>

package java.time

class Duration : Comparable<Duration>
class Instant : Comparable<Instant>

package java.lang.reflect

interface Type
