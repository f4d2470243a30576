import com.google.common.collect.AbstractIterator
import com.google.common.collect.ComparisonChain
import com.google.common.collect.FluentIterable
import com.google.common.collect.Iterables
import com.google.common.collect.Lists
import com.google.common.collect.Maps
import com.google.common.collect.Ordering
import com.google.common.collect.Range
import com.google.common.collect.TreeRangeMap
import com.google.common.graph.GraphBuilder
import com.google.common.graph.Graphs
import com.google.common.graph.Traverser

class Version(val major: Int, val label: String) : Comparable<Version> {
    override fun compareTo(other: Version): Int {
        return ComparisonChain.start().compare(major, other.major).compare(label, other.label).result()
    }
}

class Countdown(private var left: Int) : AbstractIterator<Int>() {
    override fun computeNext(): Int? = if (left > 0) left-- else endOfData()
}

fun grade(score: Int): String {
    val grades = TreeRangeMap.create<Int, String>()
    grades.put(Range.closedOpen(0, 50), "fail")
    grades.put(Range.atLeast(50), "pass")
    return grades.get(score)?.trim() ?: "none"
}

fun main() {
    val teens = Range.closed(13, 19)
    val isTeen = teens.contains(15) && teens.hasUpperBound()
    val span = teens.upperEndpoint() - teens.lowerEndpoint()

    val byLength = Ordering.natural<Int>().onResultOf<String> { it!!.length }
    val names = listOf("Ada", "Grace", "Edsger")
    val isSorted = byLength.reverse<String>().isOrdered(names)
    val chunks = Lists.partition(names, 2).map { it.size }
    val first = Iterables.getFirst(names, "nobody")?.length
    val long = FluentIterable.from(names).filter { it!!.length > 3 }.limit(1).size()
    val difference = Maps.difference(mapOf("a" to 1), mapOf("a" to 2)).areEqual()
    val next = Countdown(3).peek().toString()

    val roads = GraphBuilder.directed().allowsSelfLoops(false).build<String>()
    roads.putEdge("Bath", "Wells")
    val degree = roads.outDegree("Bath")
    val loops = Graphs.hasCycle(roads)
    for (town in Traverser.forGraph(roads).breadthFirst("Bath")) println(town.length)
    println("$isTeen $span $isSorted $chunks $first $long $difference $next $degree $loops ${grade(70)}")
}
