// The elements that every page has.

/** In milliseconds. */
const NoticeTime = 8000

let noticeTimer: ReturnType<typeof setTimeout> | undefined

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T
}

export function element(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent })
}

/** Shows a sentence for a while at the foot of the window. An empty one takes the last away. */
export function notify(text: string): void {
  const notice = byId("notice")
  notice.textContent = text
  clearTimeout(noticeTimer)
  noticeTimer = setTimeout(() => notice.replaceChildren(), NoticeTime)
}
