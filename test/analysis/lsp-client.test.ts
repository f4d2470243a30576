import * as lspClient from "@codemirror/lsp-client"
import { expect, test } from "vitest"
import * as analysis from "../../src/analysis"

test.each(["jumpToDefinitionKeymap", "findReferencesKeymap", "renameKeymap", "signatureKeymap"])(
  "%s is as in the LSP client",
  name => {
    const spell = module =>
      module[name].map(({ key, run }) => [key, Object.keys(module).find(each => module[each] === run)])
    expect(spell(analysis)).toEqual(spell(lspClient))
  },
)
