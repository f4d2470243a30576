var ticks = 0

fun tick() = ++ticks

fun area(width: Int, height: Int) = width * 10 + height

@Deprecated("Use area", ReplaceWith("area(w, h)"))
fun size(w: Int, h: Int) = area(w, h)

@Deprecated("Use area", ReplaceWith("area(w, h)"))
fun turned(h: Int, w: Int) = area(w, h)

@Deprecated("Multiply", ReplaceWith("n * n"))
fun square(n: Int) = n * n

class Cart(val count: Int) {
    @Deprecated("Renamed", ReplaceWith("count"))
    fun items() = count

    fun fits(count: Int) = items() < count
}

fun main() {
    val three = 3
    val cart: Cart? = Cart(2).takeIf { tick() > 0 }
    println(size(tick(), tick()))
    println(turned(tick(), tick()))
    println(turned(1, three))
    println(square(tick()))
    println(100 / square(three + 1))
    println(cart?.items())
    println(Cart(1).fits(5))
    println(listOf("a", "bc").sumBy { it.length } + 'a'.toInt())
}
