fun show(value: Any?) = println("any $value")

fun show(value: String) = println("text $value")

fun loud(text: String): String = text.also { println("asked for $it") }

fun sign(n: Int): Unit {
    if (n < 0) {
        return
        println("never")
    }
    n == 3
    loud("dropped") == "a"
    println(n.toInt())
}

fun describe(name: String, count: Int) {
    if (name != null) {
        println("named")
        println((name as String).length)
    } else {
        println("nameless")
    }
    if (name == null) return
    if (count is Number && count > 1) println("several")
    if (loud(name) != null) println("loud")
    show(name ?: null)
    show(name?.trim())
    println(name?.length)
    println(loud("$name") ?: loud("default"))
    println(false && loud(name).isEmpty())
}

fun main() {
    sign(-1)
    sign(2)
    describe(" Ada ", 2)
}
