import { defineConfig } from "vitest/config"

// These need more than Node, so each is a project with a command of its own.
const slow = ["browser", "compiler", "package"]

// These test what is worked out from a tree, which no release of CodeMirror changes. `test:floors` leaves them out.
const editorless = ["test/{cli,demo,libraries,semantics}/**", "test/analysis/diagnostics/{cases,diagnostics}.test.ts"]

const unitProject = (name, leftOut) => ({
  test: {
    name,
    include: ["test/**/*.test.ts"],
    exclude: [...slow.map(folder => `test/${folder}/**`), ...leftOut],
    testTimeout: 120_000,
  },
})

const slowProject = name => ({
  test: { name, include: [`test/${name}/*.test.ts`], testTimeout: 900_000, hookTimeout: 900_000 },
})

export default defineConfig({
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [unitProject("unit", []), unitProject("floors", editorless), ...slow.map(slowProject)],
  },
})
