// Types in Chromium as input methods and Android's keyboards do: a word grows as a composition, and is then committed.

/** A phone. With its user agent CodeMirror takes input through an `EditContext`. */
export const android = {
  userAgent:
    "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36",
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  isMobile: true,
}

/** Leaves the word uncommitted. `afterEach` runs after each letter. */
export async function beginWord(page, word, afterEach = undefined) {
  const session = await page.context().newCDPSession(page)
  for (let end = 1; end <= word.length; end++) {
    await session.send("Input.imeSetComposition", { text: word.slice(0, end), selectionStart: end, selectionEnd: end })
    await afterEach?.(word.slice(0, end))
  }
}

/** On Android, CodeMirror handles Enter and Backspace in the next frame. No finger is on another key by then. */
async function press(page, key) {
  await page.keyboard.press(key)
  await page.evaluate("new Promise(requestAnimationFrame)")
}

/** Words are composed, and all else is put in at once. Named keys are written like `«Enter»`. */
export async function compose(page, keys, afterEach = undefined) {
  for (const [piece, name] of keys.matchAll(/«([\w+]+)»|\p{L}+|[^]/gu)) {
    if (/^\p{L}/u.test(piece)) await beginWord(page, piece)
    const key = piece === "\n" ? "Enter" : name
    await (key ? press(page, key) : page.keyboard.insertText(piece))
    await afterEach?.()
  }
}
