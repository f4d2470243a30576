// What this prints depends on inferred types, smart casts, receivers and on which name hides which.

sealed interface Shape

data class Square(val side: Int) : Shape

data class Circle(val radius: Double) : Shape

enum class Size { SMALL, MEDIUM, LARGE }

fun kind(value: Any) = "any " + value

fun kind(value: Long) = "long " + value

fun kind(value: String): String {
    return "string " + value
}

fun area(shape: Shape): Double {
    if (shape is Square) {
        return shape.side * shape.side * 1.0
    } else if (shape is Circle) {
        return 3 * shape.radius * shape.radius
    }
    return 0.0
}

fun sizeOf(count: Int): Size {
    return if (count == 0 || count == 1) Size.SMALL else if (count in 2..9) Size.MEDIUM else Size.LARGE
}

fun <T> pairUp(items: List<T>, filler: T): List<Pair<T, T>> {
    val rest = items.drop(1) + filler
    return items.zip(rest)
}

class Basket(private val label: String) {
    private val weights = mutableListOf<Int>()

    val length get() = weights.size

    fun add(weight: Int, times: Int = 1) {
        repeat(times) { weights.add(weight + it) }
    }

    fun report(prefix: String?): String {
        val own = length
        val inner = label.run { "" + length + "/" + own }
        if (prefix == null || prefix.isEmpty()) return inner
        return prefix.uppercase() + ": " + inner + ' ' + weights.sum() + "$"
    }
}

fun String.framed(width: Int): String {
    val gap = width - length
    return "[" + padStart(length + gap / 2).padEnd(width) + "]"
}

fun numbers() {
    val wide: Long = 2000000000
    val narrow = 2000000000
    val half = 7 / 2
    val sum = half + 1
    println(wide + wide)
    println(narrow + narrow)
    println(-sum * sum - sum)
    val hidden: Any = "text"
    println(kind(hidden) + kind(1) + kind(half) + kind("s"))
    val mixed = listOf(half, 2L)
    println(mixed.map { it is Long })
}

fun shadows(step: Int) {
    val next = step + 1
    listOf(10, 20).forEach { step -> println(step + next) }
    listOf(1, 2).forEach {
        val outer = it
        println(listOf(5, 6).map { it * outer })
    }
}

fun main() {
    println(area(Square(2)) + area(Circle(0.5)))
    for (count in listOf(1, 5, 50)) {
        val size = sizeOf(count)
        if (size == Size.SMALL) println("small") else if (size == Size.LARGE) println("large")
    }
    println(pairUp(listOf("a", "b"), "-"))
    val basket = Basket("fruit")
    basket.add(3, 2)
    println(basket.report(null) + basket.report("all"))
    println("ab".framed(7))
    numbers()
    shadows(1)
}
