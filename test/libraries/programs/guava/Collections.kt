import com.google.common.collect.*

data class Book(val title: String, val author: String, val year: Int)

class Shelf : ForwardingList<Book>() {
    private val books = Lists.newArrayList<Book>()

    override fun delegate(): MutableList<Book> = books

    override fun add(element: Book): Boolean {
        println("Shelving ${element.title}")
        return super.add(element)
    }
}

fun byAuthor(books: List<Book>): ListMultimap<String, Book> {
    val index = ArrayListMultimap.create<String, Book>()
    for (book in books) index.put(book.author, book)
    return index
}

fun main() {
    val books = ImmutableList.of(Book("Emma", "Austen", 1815), Book("Ulysses", "Joyce", 1922))
    val titles = books.map { it.title }
    val count = books.reverse().size
    val shelf = Shelf()
    shelf.addAll(books)
    for ((author, written) in byAuthor(shelf).asMap()) {
        val years = written.sumOf { it.year }
        println("$author $years $count")
    }

    val words = HashMultiset.create<String>()
    words.add("the", 3)
    words.addAll(titles)
    var most = 0
    for (entry in words.entrySet()) most = maxOf(most, entry.count + entry.element.length)
    val distinct = words.elementSet().size

    val codes: BiMap<String, Int> = HashBiMap.create()
    codes["ok"] = 200
    codes.forcePut("gone", 410)
    val meaning = codes.inverse()[200]?.uppercase() ?: "unknown"

    val grid = HashBasedTable.create<Int, Char, Double>()
    grid.put(1, 'a', 0.5)
    val cells = grid.cellSet().map { "${it.rowKey}${it.columnKey}" }
    val hasRow = grid.containsRow(distinct)

    val limits = ImmutableMap.builder<String, Int>().put("low", 1).put("high", 9).build()
    val both = Sets.intersection(limits.keys, setOf("low")).immutableCopy().isEmpty()
    println("$meaning $cells $hasRow $both")
}
