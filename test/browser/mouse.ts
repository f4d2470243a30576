// A real mouse on the code of an editor.

/** Moves the pointer to the start of the last `word` in the first line that has `code`. */
export async function pointAt(page, code, word = code) {
  const line = page.locator(".cm-line", { hasText: code }).first()
  const { x, y } = await line.evaluate((line, word) => {
    line.scrollIntoView({ block: "nearest" })
    const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT)
    let offset = line.textContent.lastIndexOf(word)
    while (offset >= texts.nextNode().length) offset -= texts.currentNode.length
    const range = new Range()
    range.setStart(texts.currentNode, offset)
    range.setEnd(texts.currentNode, offset + 1)
    const { left, top, height } = range.getBoundingClientRect()
    return { x: left + 2, y: top + height / 2 }
  }, word)
  await page.mouse.move(x, y)
}

/** Puts the cursor there. */
export async function clickOn(page, code, word = code) {
  await pointAt(page, code, word)
  await page.mouse.down()
  await page.mouse.up()
}
