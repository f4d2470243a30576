// Code that uses the library made from fixtures/. The compiler tests check these rows against the compiler.

const header = "import depot.*\nimport shop.*\n"

const inFunction = code => `${header}suspend fun f(store: Store<Item>, depot: Depot<String>, any: Any?) {\n${code}\n}`

/** Each compiles, and has the type of its `x`. */
export const types = [
  ['val x = "tea" costs 3', "Item"],
  ["val x = Item(1).copy(price = Cents(LIMIT)).price + Item.gift.price", "Cents"],
  ["val (_, x) = Item.Catalog.gift", "Cents"],
  ["val x = basket { +Item(1) }[0]", "Item"],
  ["val x = emptyBasket().total", "Cents"],
  ['val x = pricesOf(Item(1), Item(2))["a"]', "Cents?"],
  ["val x = checkOut(emptyBasket()) { it.amount > 0 }", "Boolean"],
  ["val x = listOf<Any>().only<Size>().factor", "Double"],
  ["val n: Int; basket { n = 1 }; val x = n", "Int"],
  ["if (any.isItem()) { val x = any.name }", "String"],
  ["val x = store.greet()", "String"],
  ['val x = store.find("a")', "Item?"],
  ["val x = Discount { it }.on(Cents(1))", "Cents"],
  ["val x = { 1 }.twice() + `in`(`fun` = 1)", "Int"],
  ["val x = with(store) { banner() }", "String"],
  ["val x = home()?.length", "Int?"],
  ['val x = Depot.of("a").count() + Depot.LIMIT + depot.doors', "Int"],
  ['depot.name = "a"; val x = depot.isOpen', "Boolean"],
  ['val x = depot.find("a")?.length', "Int?"],
  ['val x = depot.byName().getValue("a")[0].length', "Int"],
  ["depot.watch { val x = it.hashCode() }", "Int"],
  ['depot.addAll(listOf("a")); val x = depot.untyped().size', "Int"],
  ["fun g(a: Depot.Load) { val x = when (a) { is Depot.Crate -> a.size; is Depot.Sack -> 0 } }", "Int"],
  ['fun g(a: Payment) { val x = when (a) { is Payment.Card -> a.number; Payment.Cash, is Voucher -> "" } }', "String"],
  ['val x = Depot.Address("a", 1).number', "Int"],
  ["val x = Depot.Kind.entries.first()", "Depot.Kind"],
  ["depot.Door(1); val x = Depot.Names().apply { removeAt(0) }.size", "Int"],
  ['@Depot.Stocked("a", "b", level = 1) class A; val x = depot.weight(intArrayOf(1)) + 1', "Int"],
].map(([code, type]) => ({ code, text: inFunction(code), type }))

/** Each has an error on its own line. */
export const mistakes = [
  '"tea" costs "3"',
  "Item()",
  "Basket()",
  "secret()",
  "gone()",
  "store.audit()",
  "store.stock",
  "store.visits = 1",
  'store.find("a").name',
  "basket { add(Item(1)) }",
  "Size.MEDIUM",
  "class Mine : Named",
  "fun g(a: Payment) { when (a) { is Payment.Card, Payment.Cash -> {} } }",
  "fun g(a: Depot.Load) { when (a) { is Depot.Crate -> {} } }",
  "depot.nmae",
  "depot.hidden()",
  "depot.code",
  'Depot<String>("a")',
  'depot.find("a").length',
  "depot.find(null)",
  "depot.weight(1)",
  "depot.addAll(listOf(1))",
  "Depot.LIMIT = 1",
].map(code => ({ code, text: inFunction(code), line: 4 }))
