@file:JvmName("Tour")

package harbour.tour

import kotlin.math.abs
import kotlin.properties.Delegates.observable as watched

/**
 * A vessel that can dock at a [Berth]. Call `moor()` first.
 *
 * @param name what is painted on the bow
 * @throws IllegalStateException if she has sunk
 */
sealed interface Vessel<out Cargo> {
    val name: String
    fun unload(): List<Cargo>
}

enum class Flag(val colour: Long) {
    RED(0xFF_00_00),
    BLUE(0b1111L) {
        override fun toString() = "blue"
    };

    val isWarning get() = this == RED
}

@JvmInline
value class Berth(val number: UInt)

typealias Listener<T> = suspend T.(count: Int) -> Unit

data class Ferry(
    override val name: String,
    private val seats: Int = 1_200,
) : Vessel<String>, Comparable<Ferry> {
    var knots by watched(12.5f) { _, old, new -> check(abs(new - old) < 1e1) }
        private set

    val log: List<String>
        field = mutableListOf()

    init {
        require(seats in 1..<5_000 && name.isNotBlank())
    }

    constructor() : this(name = "Unnamed")

    override fun unload() = List(seats) { "passenger #${it + 1}\tof $name" }

    override fun compareTo(other: Ferry): Int = seats - other.seats

    companion object {
        const val TONNAGE = 3uL
    }
}

/* Comments /* nest */ in Kotlin. */
context(berth: Berth)
inline fun <reified T> Vessel<*>.describe(vararg notes: T & Any): String where T : CharSequence {
    val (first, last) = notes.first() to notes.last()
    val kind = when (val vessel = this as? Ferry) {
        null -> 'x'
        is Ferry if vessel.knots > 20 -> '\u2693'
        else -> '\n'
    }
    rows@ for (row in notes.indices) {
        if (row % 2 != 0) continue@rows else break
    }
    val price = try {
        first.toString().toDoubleOrNull() ?: .5
    } catch (failure: Exception) {
        throw IllegalStateException(failure.message!!)
    } finally {
        println(T::class.simpleName?.length) // The type is known here.
    }
    return $$"""
        {"$schema": "$$kind", "price": $${price * 2}, "last": "$$last"}
    """.trimIndent()
}
