import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";

/** A client for `tsc --lsp`, which is how editors talk to TypeScript 7. The folder needs a `tsconfig.json`. */
export class LanguageServer {
  #process;
  #requests = [];
  #buffer = Buffer.alloc(0);

  static async start(tsc, folder) {
    const server = new LanguageServer();
    server.#process = spawn(process.execPath, [tsc, "--lsp", "--stdio"], {
      cwd: folder,
      stdio: ["pipe", "pipe", "ignore"],
    });
    server.#process.stdout.on("data", (bytes) => server.#read(bytes));
    const format = ["markdown"];
    const textDocument = {
      hover: { contentFormat: format },
      signatureHelp: { signatureInformation: { documentationFormat: format } },
    };
    const rootUri = pathToFileURL(folder).href;
    await server.#request("initialize", { processId: null, rootUri, capabilities: { textDocument } });
    server.#write({ method: "initialized", params: {} });
    return server;
  }

  /** Opens a file with one use on each line. The result answers for the line of an index. */
  open(path, lines) {
    const uri = pathToFileURL(path).href;
    const textDocument = { uri, languageId: "typescript", version: 1, text: lines.join("\n") };
    this.#write({ method: "textDocument/didOpen", params: { textDocument } });
    const ask = (method, line, character) =>
      this.#request(`textDocument/${method}`, { textDocument: { uri }, position: { line, character } });
    return {
      /** The Markdown below the signature, for the last name on the line. */
      hover: async (line) => {
        const found = await ask("hover", line, lines[line].search(/[\w$](\(\))?;$/));
        return (found?.contents.value ?? "").replace(/^```[^]*?\n```/, "").trim();
      },
      /** For each signature of the call that ends the line, its description and then its parameters' texts. */
      signatureHelp: async (line) => {
        const found = await ask("signatureHelp", line, lines[line].length - ");".length);
        const textOf = ({ documentation = "" }) => (documentation.value ?? documentation).trim();
        return (found?.signatures ?? []).map((each) => [each, ...(each.parameters ?? [])].map(textOf));
      },
    };
  }

  async stop() {
    this.#process.stdin.end();
    await once(this.#process, "exit");
  }

  #request(method, params) {
    return new Promise((resolve) => this.#write({ id: this.#requests.push(resolve), method, params }));
  }

  #write(message) {
    const json = Buffer.from(JSON.stringify({ jsonrpc: "2.0", ...message }));
    this.#process.stdin.write(Buffer.concat([Buffer.from(`Content-Length: ${json.length}\r\n\r\n`), json]));
  }

  #read(bytes) {
    this.#buffer = Buffer.concat([this.#buffer, bytes]);
    const [header, length] =
      /^Content-Length: (\d+)\r\n\r\n/.exec(this.#buffer.toString("latin1", 0, 40)) ?? [];
    const end = header && header.length + Number(length);
    if (!header || this.#buffer.length < end) return;
    const { id, method, params, result } = JSON.parse(this.#buffer.subarray(header.length, end));
    this.#buffer = this.#buffer.subarray(end);
    if (method === undefined) this.#requests[id - 1](result);
    // The server asks for settings, and waits until it has them.
    else if (id !== undefined) this.#write({ id, result: params?.items?.map(() => ({})) ?? null });
    this.#read(Buffer.alloc(0));
  }
}
