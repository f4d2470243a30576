import { history, redo, undo, undoSelection } from "@codemirror/commands"
import { EditorState } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import fc from "fast-check"
import { beforeAll, describe, expect, test, vi } from "vitest"
import { kotlinAnalysis, KotlinWorkspace } from "../../src/analysis"
import { renameIn } from "../support/analysis"
import { stateOf } from "../support/editor"

/** What the editors have announced. */
const notes = []

// A note needs an element, and here only its text counts.
beforeAll(() => {
  const createElement = () => ({
    append(textContent) {
      this.childNodes = [{ textContent }]
    },
  })
  vi.stubGlobal("document", { createElement })
  return vi.unstubAllGlobals
})

const texts = name => ({
  A: `val ${name} = 1`,
  B: `val b = ${name}\nval bb = ${name}`,
  C: `val c = ${name}`,
  D: "val d = 1",
})

/** A host whose editors have no page. */
function host(config = {}) {
  const files = Object.entries(texts("old")).map(([name, text]) => ({ name, text }))
  const workspace = new KotlinWorkspace({ files, ...config })
  const analysis = kotlinAnalysis({ wholeProgram: true })
  notes.length = 0

  /** Opens a file anew, or in a state that was put aside. The editor has not caught up yet. */
  function openAtOnce(name, state = undefined, extension = []) {
    const view = {
      contentDOM: {},
      state: state ?? stateOf(workspace.getFile(name).text, [history(), analysis, workspace.plugin(name), extension]),
      dispatch(spec) {
        const transaction = spec.startState ? spec : view.state.update(spec)
        const { state, startState, changes, docChanged } = transaction
        const update = { view, state, startState, changes, docChanged, transactions: [transaction] }
        view.state = state
        for (const effect of transaction.effects) if (effect.is(EditorView.announce)) notes.push(effect.value)
        for (const listener of state.facet(EditorView.updateListener)) listener(update)
      },
      close: () => (workspace.closeFile(name, view), view.state),
      type: (insert, from = view.state.doc.length) => view.dispatch({ changes: { from, insert }, userEvent: "input" }),
      rename(pos, to) {
        view.dispatch({ selection: { anchor: pos } })
        expect(renameIn(view, to)).toBeUndefined()
      },
    }
    workspace.openFile(name, view)
    return view
  }

  /** The files, which every open editor has to agree with. */
  function all() {
    const entries = workspace.fileNames.map(name => [name, workspace.getFile(name).text])
    for (const [name, text] of entries) expect(workspace.getView(name)?.state.sliceDoc() ?? text).toBe(text)
    return Object.fromEntries(entries)
  }
  return { workspace, all, openAtOnce, open: async (...args) => openAtOnce(...args) }
}

/** A and B are open, and `old` has been renamed from A. */
async function renamed(config) {
  const project = host(config)
  const [a, b] = [await project.open("A"), await project.open("B")]
  a.rename(4, "fresh")
  expect(project.all()).toEqual(texts("fresh"))
  return { ...project, a, b }
}

test.each(["aa", "ab", "ba", "bb"])("open and closed files go back and forth together: %s", async ([first, second]) => {
  const project = await renamed()
  for (let round = 0; round < 2; round++) {
    undo(project[first])
    expect(project.all()).toEqual(texts("old"))
    redo(project[second])
    expect(project.all()).toEqual(texts("fresh"))
  }
})

test("the host hears of each file once, and a subclass of each other file", async () => {
  const onChange = vi.fn()
  const { a, workspace } = await renamed({ onChange })
  const updateFile = vi.spyOn(workspace, "updateFile")
  onChange.mockClear()
  undo(a)
  expect(onChange.mock.calls.flat()).toEqual(["A", "B", "C"])
  expect(updateFile.mock.calls.map(([name]) => name)).toEqual(["B", "C"])
})

test("the history before a rename stays whole", async () => {
  const { open, all } = host()
  const [a, b] = [await open("A"), await open("B")]
  b.type(" + old")
  a.rename(4, "mid")
  a.rename(4, "fresh")
  undo(a)
  undoSelection(b)
  undo(b)
  expect(all()).toEqual(texts("old"))
})

describe("a file that is opened later", () => {
  test.each(["A", "C"])("can undo and redo the rename: %s", async name => {
    const { a, open, all } = await renamed()
    a.close()
    const view = await open(name)
    undo(view)
    expect(all()).toEqual(texts("old"))
    redo(view)
    expect(all()).toEqual(texts("fresh"))
  })

  test("can redo it", async () => {
    const { a, open, all } = await renamed()
    undo(a)
    redo(await open("C"))
    expect(all()).toEqual(texts("fresh"))
  })

  test("follows an undo elsewhere", async () => {
    const { a, open, all } = await renamed()
    const c = await open("C")
    undo(a)
    expect(all()).toEqual(texts("old"))
    expect(undo(c)).toBe(false)
  })

  test("has nothing to undo if the rename did not reach it", async () => {
    const { open } = await renamed()
    expect(undo(await open("D"))).toBe(false)
  })
})

describe("a state that comes back", () => {
  test("has what it missed in its history", async () => {
    const { open, all } = host()
    const left = (await open("B")).close()
    ;(await open("A")).rename(4, "fresh")
    undo(await open("B", left))
    expect(all()).toEqual(texts("old"))
  })

  test("keeps an edit that is made before it has caught up", async () => {
    const { a, b, openAtOnce, all } = await renamed()
    const left = b.close()
    undo(a)
    openAtOnce("B", left).type("// first\n", 0)
    await null
    expect(all()).toEqual({ ...texts("old"), B: `// first\n${texts("old").B}` })
  })

  test("does not undo a rename twice", async () => {
    const { a, b, openAtOnce, all } = await renamed()
    const left = b.close()
    undo(a)
    undo(openAtOnce("B", left))
    await null
    expect(all()).toEqual(texts("old"))
  })
})

describe("later edits", () => {
  test("stay, if they have nothing to do with the rename", async () => {
    const { a, b, workspace, all } = await renamed()
    b.type("// b\n", 0)
    b.type(" + 1")
    workspace.updateFile("C", { changes: { from: 0, insert: "// c\n" } })
    workspace.setFile({ name: "E", text: "val fresher = 1" })
    const edited = name => {
      const { B, C } = texts(name)
      return { ...texts(name), B: `// b\n${B} + 1`, C: `// c\n${C}`, E: "val fresher = 1" }
    }
    undo(a)
    expect(all()).toEqual(edited("old"))
    redo(a)
    expect(all()).toEqual(edited("fresh"))
  })

  test.each([
    ["alter a use", "B", ({ b }) => b.type("er")],
    ["add a use", "B", ({ b }) => b.type(" + fresh")],
    ["add a use to another file", "D", ({ workspace }) => workspace.setFile({ name: "D", text: "val d = fresh" })],
    ["add a file with a use", "E", ({ workspace }) => workspace.setFile({ name: "E", text: "val e = fresh" })],
    ["take the old name", "D", ({ workspace }) => workspace.setFile({ name: "D", text: "val old = 1" })],
    ["replace a closed file", "C", ({ workspace }) => workspace.setFile({ name: "C", text: "val c = 1" })],
  ])("prevent an undo if they %s", async (_, file, edit) => {
    const onChange = vi.fn()
    const project = await renamed({ onChange })
    edit(project)
    project.a.dispatch({ selection: { anchor: 1 } })
    const before = project.all()
    onChange.mockClear()
    undo(project.a)
    expect(project.all()).toEqual(before)
    expect(project.a.state.selection.main.head).toBe(1)
    expect(onChange).not.toHaveBeenCalled()
    expect(notes).toEqual([`The rename cannot be undone, because of later edits in ${file}`])
  })

  test("prevent nothing once they are undone", async () => {
    const { a, b, all } = await renamed()
    b.type("er")
    undo(a)
    undo(b)
    undo(a)
    expect(all()).toEqual(texts("old"))
  })

  test("prevent a redo", async () => {
    const { a, b, all } = await renamed()
    undo(a)
    b.type(" + old")
    const before = all()
    redo(a)
    expect(all()).toEqual(before)
    expect(notes).toEqual(["The rename cannot be redone, because of later edits in B"])
  })
})

test("a file that has become read-only prevents an undo, and one that is removed does not", async () => {
  const { a, workspace, open, all } = await renamed()
  await open("C", undefined, EditorState.readOnly.of(true))
  undo(a)
  expect(all()).toEqual(texts("fresh"))
  expect(notes).toEqual(["The rename reaches C, which cannot be edited"])
  workspace.removeFile("C")
  undo(a)
  expect(all()).toEqual({ ...texts("old"), C: undefined })
})

test("a listener of the host ends with the right text after a refusal", async () => {
  const { open } = host()
  let saved
  const a = await open(
    "A",
    undefined,
    EditorView.updateListener.of(({ state }) => (saved = state.sliceDoc())),
  )
  a.rename(4, "fresh")
  ;(await open("B")).type("er")
  undo(a)
  expect(saved).toBe(texts("fresh").A)
})

test("the host hears of an editor that opens a file with another text", async () => {
  const onChange = vi.fn()
  const { open, workspace } = host({ onChange })
  await open("A")
  await open("B", stateOf("val b = 2"))
  expect(onChange.mock.calls).toEqual([["B"]])
  expect(workspace.getFile("B").text).toBe("val b = 2")
})

test("whatever is done in whichever tab, all files have one name", async () => {
  const action = fc.constantFrom("undo", "undo", "redo", "rename", "type", "hide", "close")
  const steps = fc.array(fc.tuple(fc.constantFrom("A", "B", "C"), action), { minLength: 20, maxLength: 30 })
  const property = fc.asyncProperty(steps, async list => {
    const { workspace, open, all } = host()
    const hidden = new Map()
    for (const [index, [name, action]] of list.entries()) {
      const view = workspace.getView(name) ?? (await open(name, hidden.get(name)))
      const actions = {
        undo: () => undo(view),
        redo: () => redo(view),
        rename: () => view.rename(view.state.sliceDoc().search(/old/), `old${index}`),
        type: () => view.type("\n", 0),
        hide: () => hidden.set(name, view.close()),
        close: () => (view.close(), hidden.delete(name)),
      }
      actions[action]()
      const trimmed = Object.fromEntries(Object.entries(all()).map(([file, text]) => [file, text.trim()]))
      expect(trimmed).toEqual(texts(/old\d*/.exec(trimmed.A)[0]))
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
