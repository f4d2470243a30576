// This file is read-only, so a rename that would change it is refused.
package shop.money

data class Money(val cents: Int) {
    operator fun plus(other: Money) = Money(cents + other.cents)

    operator fun minus(other: Money) = Money(maxOf(0, cents - other.cents))

    override fun toString() = "€${cents / 100}.${"${cents % 100}".padStart(2, '0')}"
}

val Int.euros get() = Money(this * 100)
