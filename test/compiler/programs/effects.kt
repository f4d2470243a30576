// Nearly every step here prints or counts, so an evaluation that is moved, dropped or repeated shows.

var ticks = 0

fun tick(label: String): Int {
    println(label + " " + ticks)
    return ++ticks
}

val noisy: Int
    get() = tick("getter")

class Loud(val name: String) {
    override fun toString() = name + tick("toString")

    operator fun plus(text: String): String {
        return text + tick("plus")
    }
}

object Late {
    init {
        tick("object")
    }

    val size = 3
}

fun order(limit: Int) {
    val first = tick("a")
    val before = ticks
    val second = tick("b")
    println(second * 10 + first + before)
    println(ticks + tick("c") + ticks)
    val twice = noisy
    println(twice + twice)
    println("" + tick("d") + Late.size + Loud("x") + noisy)
    println(Loud("y") + "z")
    if (limit > 5 && tick("skipped") > 0 || tick("taken") > 0) println(noisy - limit)
    if (tick("e") == 0) println("zero") else if (tick("f") == 0) println("again") else println("neither")
}

fun loops(items: MutableList<Int>): Int {
    var index = 0
    var total = 0
    val start = index + 1
    val size = items.size
    while (index < items.size - 1) {
        val item = items[index++]
        if (item % 2 == 0) continue
        total += item * start + index
        if (total > 40) break
    }
    items.add(total)
    do {
        total -= size
    } while (total > tick("round"))
    return total + items.last() + size
}

fun closures() {
    var shared = 1
    val bump = { shared += 10 }
    val seen = shared
    val later = { seen + shared }
    bump()
    println(later() + seen)
    val deferred by lazy { tick("lazy") }
    val made = mutableListOf(shared)
    made.add(tick("g"))
    println(made + deferred)
}

fun failures(text: String, divisor: Int): Int {
    var stage = 0
    try {
        stage = 1
        val parsed = text.toInt()
        stage = 2
        if (divisor != 0 && parsed / divisor > 1) return parsed % divisor
        println(parsed / divisor)
    } catch (error: RuntimeException) {
        println("failed at " + stage)
    }
    return stage
}

fun main() {
    order(3)
    println(loops(mutableListOf(1, 2, 3, 5, 7, 9)))
    closures()
    println(failures("x", 1) + failures("8", 0) + failures("8", 3))
}
