import com.google.common.base.CaseFormat
import com.google.common.base.CharMatcher
import com.google.common.base.Joiner
import com.google.common.base.MoreObjects
import com.google.common.base.Optional
import com.google.common.base.Preconditions.checkArgument
import com.google.common.base.Splitter
import com.google.common.base.Strings
import com.google.common.hash.BloomFilter
import com.google.common.hash.Funnels
import com.google.common.hash.Hashing
import com.google.common.io.BaseEncoding
import com.google.common.math.IntMath
import com.google.common.math.Stats
import com.google.common.net.HostAndPort
import com.google.common.net.MediaType
import com.google.common.primitives.Ints
import java.math.RoundingMode

class Server(val host: String, val port: Int) {
    override fun toString(): String = MoreObjects.toStringHelper(this).add("host", host).add("port", port).toString()
}

fun serverAt(address: String): Server {
    checkArgument(address.isNotEmpty(), "empty")
    val parsed = HostAndPort.fromString(address).withDefaultPort(80)
    return Server(parsed.host, parsed.port)
}

fun main() {
    val parts = Splitter.on(',').trimResults().omitEmptyStrings().splitToList("1, 2,,x")
    val numbers = parts.mapNotNull { Ints.tryParse(it) }
    val width = Joiner.on("; ").skipNulls().join(numbers).length
    val padded = Strings.padStart("7", 3, '0').toInt()
    val blank = Strings.emptyToNull("")?.length
    val digits = CharMatcher.inRange('0', '9').or(CharMatcher.whitespace()).countIn("a 1")
    val constant = CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, "maxSize").lowercase()

    val hash = Hashing.sha256().newHasher().putLong(1).putString("salt", Charsets.UTF_8).hash()
    val encoded = BaseEncoding.base64Url().omitPadding().encode(hash.asBytes()).take(8)
    val seen = BloomFilter.create(Funnels.integerFunnel(), 500, 0.01)
    seen.put(padded)
    var isNew = !seen.mightContain(7)
    isNew = isNew && Optional.of(encoded).transform { it.length }.isPresent

    val bits = IntMath.log2(width, RoundingMode.CEILING)
    val mean = Stats.of(1.0, 2.0, 4.0).mean()
    val isText = MediaType.JSON_UTF_8.`is`(MediaType.ANY_TEXT_TYPE)
    println("$blank $digits $constant $isNew $bits $mean $isText ${serverAt("shop")}")
}
