import { defineConfig } from "vitest/config"

// These need more than Node, so each is a project with a command of its own.
const slow = ["browser", "compiler", "package"]

// These run a second time, with the light script in place of `playground.min.js`.
const embedTests = "{playground*,host-page,run,targets}"

const slowProject = (name, include, env) => ({
  test: { name, include: [include], env, testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false },
})

export default defineConfig({
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: slow.map(name => `test/${name}/**`),
          testTimeout: 120_000,
        },
      },
      ...slow.map(name => slowProject(name, `test/${name}/*.test.ts`)),
      slowProject("light", `test/browser/${embedTests}.test.ts`, { EMBED_SCRIPT: "light" }),
    ],
  },
})
