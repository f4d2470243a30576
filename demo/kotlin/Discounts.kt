package shop

import shop.money.Money
import shop.money.euros

sealed interface Discount {
    fun applyTo(price: Money): Money
}

object NoDiscount : Discount {
    override fun applyTo(price: Money) = price
}

class Percent(val share: Int) : Discount {
    override fun applyTo(price: Money) = Money(price.cents * (100 - share) / 100)
}

class Voucher(private val worth: Money) : Discount {
    constructor(amount: Int) : this(amount.euros)

    override fun applyTo(price: Money) = price - worth
}
