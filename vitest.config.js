import { defineConfig } from "vitest/config"

// These need more than Node, so each is a project with a command of its own.
const slow = ["browser", "compiler", "package"]

const slowProject = name => ({
  test: { name, include: [`test/${name}/*.test.ts`], testTimeout: 900_000, hookTimeout: 900_000 },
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
      ...slow.map(slowProject),
    ],
  },
})
