import { test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { importMissing } from "../../../src/analysis/actions/import-missing"
import { jdk } from "../../../src/libraries/jdk"
import { check, checkNotOffered } from "./check"

test("all names are imported from any of them, though an error then shows", () => {
  check(
    importMissing,
    "val a: Int = sq¦rt(PI)\nval b = Random.nextInt() + sqrt(2.0)",
    "import kotlin.math.PI\nimport kotlin.math.sqrt\nimport kotlin.random.Random\n\n" +
      "val a: Int = sqrt(PI)\nval b = Random.nextInt() + sqrt(2.0)",
    { isWhole: true },
  )
})

test("a name that a file out of sight may declare is not imported", () => {
  checkNotOffered(importMissing, "package ¦a\n\nval b: Path? = null", {
    extensions: kotlinAnalysis({ libraries: [jdk] }),
  })
})

test("an import that another shows the need of is added too", () => {
  check(
    importMissing,
    "package ¦a\n\nval b = sqrt(2.0).roundToInt()",
    "package a\n\nimport kotlin.math.roundToInt\nimport kotlin.math.sqrt\n\nval b = sqrt(2.0).roundToInt()",
  )
})

test("it finds names in other declarations, and the operator of a delegate", () => {
  const extensions = kotlinAnalysis({
    otherFiles: ["package x\nclass Box\noperator fun Box.getValue(owner: Any?, property: Any?) = 1"],
  })
  const code = "val a = sqrt(2.0)\nclass B {\n    val c by x.Box()\n    fun d() = a.roundToInt()\n}"
  const imports = "import kotlin.math.roundToInt\nimport kotlin.math.sqrt\nimport x.getValue"
  check(importMissing, `package ¦a\n\n${code}`, `package a\n\n${imports}\n\n${code}`, { extensions, isWhole: true })
})

test("a name that two packages have is left alone", () => {
  const extensions = kotlinAnalysis({ otherFiles: ["package x\nclass Item", "package y\nclass Item"] })
  const code = "val a = PI + E\nval b = Item()"
  check(importMissing, code.replace("PI", "¦PI"), `import kotlin.math.E\nimport kotlin.math.PI\n\n${code}`, {
    extensions,
  })
})

test.each(["val a = ¦PI", "val ¦a = PI + E", "import ¦kotlin.math.PI\nval a = PI"])("not in %j", code => {
  checkNotOffered(importMissing, code)
})
