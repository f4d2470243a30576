package shop

import shop.money.Money

data class Item(val name: String, val price: Money)

class Cart {
    val items = mutableListOf<Item>()

    operator fun plusAssign(item: Item) {
        items.add(item)
    }

    /** What all [items] cost, less the [discount]. */
    fun total(discount: Discount = NoDiscount): Money {
        val sum = items.fold(Money(0)) { sum, item -> sum + item.price }
        return discount.applyTo(sum)
    }
}
