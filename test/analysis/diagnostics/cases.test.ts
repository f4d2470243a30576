import { expect, test } from "vitest"
import { caseFiles, drawFile } from "./cases"

// With `--update`, the marks and fixes are drawn anew. test/compiler/mistakes.test.ts has the compiler judge them.
test.each(caseFiles.map(file => [file.name, file]))("%s", async (_, file) => {
  await expect(drawFile(file)).toMatchFileSnapshot(file.file)
})
