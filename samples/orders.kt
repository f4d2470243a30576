import kotlin.math.roundToInt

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

    fun receipt() = buildString {
        for ((name, same) in items.groupBy { it.name }) {
            appendLine("${same.size} x $name")
        }
        append("$customer pays ${total()} cents")
    }
}

fun main() {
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
}
