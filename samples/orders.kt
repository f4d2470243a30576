import java.time.Duration
import java.time.LocalTime
import kotlin.math.roundToInt
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.runBlocking

enum class Size(val factor: Double) { SMALL(0.8), MEDIUM(1.0), LARGE(1.3) }

interface Item {
    val name: String

    /** The price in cents, before any discount. */
    fun price(): Int
}

/**
 * A drink whose price depends on its [size].
 *
 * @property base the price of a [Size.MEDIUM] one
 */
data class Drink(override val name: String, val base: Int, val size: Size = Size.MEDIUM) : Item {
    override fun price() = (base * size.factor).roundToInt()
}

class Order<T : Item>(val customer: String) {
    private val items = mutableListOf<T>()
    var discount = 0

    /** Adds [count] of the same [item]. */
    fun add(item: T, count: Int = 1) = repeat(count) { items += item }

    fun add(others: List<T>) = others.forEach { add(it) }

    fun total() = items.sumOf { it.price() } * (100 - discount) / 100

    /** Each item with the time at which it is ready. */
    fun served(start: LocalTime) = flow {
        for ((index, item) in items.withIndex()) {
            delay(100)
            emit(item to start.plus(Duration.ofMinutes(2L * index)))
        }
    }

    fun receipt() = buildString {
        for ((name, same) in items.groupBy { it.name }) {
            appendLine("${same.size} x $name")
        }
        append("$customer pays ${total()} cents")
    }
}

fun main() = runBlocking {
    val latte = Drink("Latte", base = 350)
    val order = Order<Drink>(customer = "table 4")
    order.add(latte, count = 2)
    order.add(Size.entries.map { latte.copy(name = "Tea", base = 240, size = it) })

    var note: String? = null
    if (order.total() > 1000) {
        order.discount = 10
        note = "A tenth off"
    }
    if (note != null) println(note.uppercase())
    println(order.receipt())
    order.served(LocalTime.of(9, 30))
        .map { (drink, time) -> "${drink.name} at $time" }
        .collect { println(it) }
}
