import { test } from "vitest"
import { organizeImports } from "../../../src/analysis/actions/organize-imports"
import { inMarkdown } from "../../support/analysis"
import { check, checkNotOffered } from "./check"

test("what is unused or repeated goes, and the rest is sorted with its comments", () => {
  check(
    organizeImports,
    `
    // Licence
    import kotlin.math.sqrt¦ // roots
    import kotlin.random.Random // dice

    import kotlin.math.E as Euler
    /* circles */
    import kotlin.math.PI; import shop.Cart;
    import kotlin.math.PI

    val a = Cart(sqrt(PI * Euler))`,
    `
    // Licence
    import shop.Cart
    /* circles */
    import kotlin.math.PI
    import kotlin.math.sqrt // roots
    import kotlin.math.E as Euler
    // dice

    val a = Cart(sqrt(PI * Euler))`,
  )
})

test("the last import takes its blank line along", () => {
  check(
    organizeImports,
    "package a\n\n¦import kotlin.math.PI\nimport kotlin.math.E\n\nval a = 1",
    "package a\n\nval a = 1",
  )
})

test("in a quoted fence each line keeps its quote", () => {
  const fence = (...lines) => ["```kotlin", ...lines, "val a = PI + E", "```"].map(line => `> ${line}`).join("\n")
  const [pi, e] = ["import kotlin.math.PI", "import kotlin.math.E"]
  check(organizeImports, fence(`${pi}¦`, e), fence(e, pi), { language: inMarkdown() })
})

test.each([
  "import ¦kotlin.math.PI\nimport shop.Cart\nval a = Cart(PI)",
  "import ¦shop.Cart\nimport kotlin.math.PI\nval a = Cart(PI)",
  "import ¦shop.*\nimport shop.getValue\nval a by b",
  "import kotlin.math.PI\nval ¦a = 1",
  "val ¦a = 1",
])("not in %j", code => checkNotOffered(organizeImports, code))
