import kotlin.math.abs
import kotlin.math.max
import kotlin.math.max
import kotlin.random.Random

var calls = 0

fun next(label: String): Int {
    println("$label ${++calls}")
    return calls
}

/** Nothing calls this. */
private fun forgotten() = next("forgotten")

private class Draft

class Ticket(private val holder: String, private var seat: Int) {
    private val serial = next("serial")
    private val spare = 3
    val row = next("row")

    override fun toString() = "Seat $seat in row $row"
}

class Noisy {
    operator fun component1() = next("first")
    operator fun component2() = next("second")
}

inline fun <reified T> named(): List<T> = emptyList<T>().also { println(T::class.simpleName) }

fun main() {
    val plain = 1 + 2
    val counted = next("counted")
    val typed: List<Int> = named()
    var limit = 2
    val (first, second) = Noisy()
    val (left, right) = next("left") to next("right")
    val result = run {
        next("inside")
        val last = next("last")
    }
    listOf(4, 5).forEachIndexed { index, item -> println(max(item, limit)) }
    println(listOf(second, right, result, Ticket("Ada", 7)))
}
