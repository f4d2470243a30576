import com.google.common.base.Stopwatch
import com.google.common.base.Suppliers
import com.google.common.cache.CacheBuilder
import com.google.common.cache.CacheLoader
import com.google.common.cache.LoadingCache
import com.google.common.eventbus.EventBus
import com.google.common.eventbus.Subscribe
import com.google.common.reflect.TypeToken
import com.google.common.util.concurrent.*
import java.time.Duration
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import java.util.concurrent.TimeUnit

class Lengths : CacheLoader<String, Int>() {
    override fun load(key: String): Int {
        return key.length
    }
}

class Log {
    var lines = 0

    @Subscribe
    fun onText(text: String) {
        lines += text.lines().size
    }
}

class Printer : AbstractIdleService() {
    override fun startUp() = println("up")

    override fun shutDown() = println("down")
}

fun main() {
    val watch = Stopwatch.createStarted()
    val cache: LoadingCache<String, Int> =
        CacheBuilder.newBuilder().maximumSize(100).expireAfterWrite(Duration.ofMinutes(5)).recordStats().build(Lengths())
    val sum = cache.getUnchecked("four") + (cache.getIfPresent("five")?.inc() ?: 0)
    val rate = cache.stats().hitRate()

    val pool = MoreExecutors.listeningDecorator(Executors.newFixedThreadPool(2))
    val answer = pool.submit(Callable { sum * 2 })
    val callback = object : FutureCallback<Int> {
        override fun onSuccess(result: Int?) = println(result)

        override fun onFailure(t: Throwable) = t.printStackTrace()
    }
    Futures.addCallback(answer, callback, MoreExecutors.directExecutor())
    val all = Futures.allAsList(answer, Futures.immediateFuture(1)).get().size
    pool.shutdown()

    val limiter = RateLimiter.create(2.0)
    limiter.rate = 4.0
    val waited = limiter.acquire(1)
    val bus = EventBus("main")
    bus.register(Log())
    bus.post("hello")
    val printer = Printer()
    printer.startAsync().awaitRunning(1, TimeUnit.SECONDS)
    val isRunning = printer.isRunning && printer.state() == Service.State.RUNNING
    val lazyName = Suppliers.memoize { "name" }.get().length
    val isArray = object : TypeToken<List<String>>() {}.isArray
    val millis = watch.stop().elapsed(TimeUnit.MILLISECONDS)
    println("$rate $all $waited $isRunning $lazyName $isArray $millis")
}
