import http from "node:http"

/** Unlike `fetch`, this lets a test set Host and Origin. */
export function request(url, { method = "POST", headers = {}, body, signal } = {}) {
  return new Promise((resolve, reject) => {
    http
      .request(
        url,
        { method, signal, agent: false, headers: { "Content-Type": "application/json", ...headers } },
        async response => {
          const text = Buffer.concat(await response.toArray()).toString()
          resolve({ status: response.statusCode, headers: response.headers, text, json: () => JSON.parse(text) })
        },
      )
      .on("error", reject)
      .end(typeof body === "object" ? JSON.stringify(body) : body)
  })
}

export const program = (text, rest) => ({ args: "", confType: "java", files: [{ name: "File.kt", text }], ...rest })
