package library

import java.time.LocalDate

/**
 * A book that can be lent.
 * Nothing here is thread-safe.
 */
class Book(
    val title: String,
    val authors: List<String>,
    published: LocalDate,
) : Item(title),
    Comparable<Book> {

    val year: Int
        get() = published.year

    var borrower: String? = null
        private set

    var shelf = 0
        set(value) {
            require(value >= 0) { "No shelf $value" }
            field = value
        }

    val summary: String =
        "$title, by ${authors.joinToString()}"

    override fun compareTo(other: Book): Int =
        title.compareTo(other.title)

    fun lend(to: String): Boolean {
        if (borrower != null)
            return false
        else
            borrower = to

        for (author in authors)
            notify(author)
        return true
    }
}

class Catalogue :
    Searchable,
    Closeable {
    private val books = mutableListOf<Book>()

    fun search(
        words: List<String>,
        limit: Int = 10,
    ): List<String> {
        val found = books
            .filter { book ->
                words.all { it in book.title }
            }
            .sortedBy { it.year }
            .take(limit)
        val first = found.firstOrNull()
            ?.title
            ?: return emptyList()
        if (found.size > limit &&
            first.isNotEmpty()
        ) {
            log(
                "many",
                count = found.size,
            )
        } else if (found.isEmpty()) {
            log("none")
        } else {
            log("some")
        }
        return found.map { it.title }
    }
}

fun <T> describe(item: T): String
    where T : Item,
          T : Comparable<T> {
    val weight = item.pages * 2 +
        item.cover
    return when (weight) {
        0 -> "nothing"
        1,
        2 -> "light"
        in 3..9 ->
            "fair"
        else -> {
            warn(item)
            "heavy"
        }
    }
}

enum class State {
    ON_SHELF,
    LENT,
}

fun main() {
    var tries = 0
    do {
        tries++
    } while (tries < 3)

    try {
        Catalogue().use { catalogue ->
            println(catalogue.search(listOf("sea")))
        }
    } catch (failure: Exception) {
        // Nothing can be done here.
        println(failure)
    } finally {
        println("done")
    }

    val listener = object : Listener {
        override fun changed() {
            tries = 0
        }
    }
}
