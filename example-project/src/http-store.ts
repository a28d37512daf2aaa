import { addToDocs, rejects, replacedBy, retry } from "./decorators.js";
import { Store } from "./store.js";

const SECOND = 1000;

/** @addendum This one keeps it on a web server. */
export class HttpStore extends Store {
  /** @hidden */
  static changeDocs = true;

  /** @param url - What each key is appended to. */
  constructor(private readonly url: string) {
    super();
  }

  /** @addendum Sends one GET request. */
  @retry(3, 2 * SECOND)
  override async read(key: string): Promise<string | undefined> {
    const response = await this.request(key, { method: "GET" });
    return response.status === 404 ? undefined : response.text();
  }

  @rejects("<script>", "<iframe>")
  @retry(2)
  override async write(key: string, body: string): Promise<void> {
    await this.request(key, { method: "PUT", body });
  }

  override within(prefix: string): HttpStore {
    return new HttpStore(this.url + prefix);
  }

  /** Checks that the server answers. */
  @addToDocs(" It reads no key.")
  async ping(): Promise<void> {
    await this.request("", { method: "HEAD" });
  }

  /** {@inheritDoc Store.read} */
  @replacedBy("read")
  fetch(key: string): Promise<string | undefined> {
    return this.read(key);
  }

  private async request(key: string, init: RequestInit): Promise<Response> {
    const response = await fetch(this.url + encodeURIComponent(key), init);
    if (!response.ok && response.status !== 404) throw new Error(response.statusText);
    return response;
  }
}
