import { defineConfig } from "vitest/config"

// These need more than Node, so each is a project with a command of its own.
const slow = ["browser", "compiler", "package"]

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: slow.map(name => `test/${name}/**`),
          testTimeout: 120_000,
        },
      },
      ...slow.map(name => ({
        test: {
          name,
          include: [`test/${name}/*.test.ts`],
          testTimeout: 900_000,
          hookTimeout: 900_000,
          fileParallelism: false,
        },
      })),
    ],
  },
})
