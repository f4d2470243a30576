package shop

import shop.money.euros

fun main() {
    val cart = Cart()
    cart += Item("Tea", 4.euros)
    cart += Item("Teapot", 29.euros)

    for ((name, price) in cart.items) println("$name: $price")
    for (discount in listOf(NoDiscount, Percent(10), Voucher(5))) {
        println("${describe(discount)}: ${cart.total(discount)}")
    }
}

fun describe(discount: Discount) = when (discount) {
    NoDiscount -> "List price"
    is Percent -> "${discount.share}% off"
    is Voucher -> "With a voucher"
}
