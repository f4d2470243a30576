// What this prints depends on the imports. One of them is needed only once another is there.

import kotlin.time.Duration.Companion.seconds
import kotlin.math.sqrt
import kotlin.random.Random
import kotlin.math.roundToInt
import kotlin.math.PI
import kotlin.properties.Delegates

val diagonal = sqrt(200.0)

var level: Int by Delegates.observable(0) { _, old, new -> println("$old to $new") }

fun turns(length: Double) = (length / PI).roundToInt()

fun main() {
    level = turns(diagonal)
    println(diagonal.roundToInt())
    println(90.seconds)
    println(Random.nextInt(1) + level)
}
