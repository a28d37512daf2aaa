import { Store } from "./store.js";

class MemoryStore extends Store {
  constructor(
    private readonly values = new Map<string, string>(),
    private readonly prefix = "",
  ) {
    super();
  }

  override async read(key: string) {
    return this.values.get(this.prefix + key);
  }

  override async write(key: string, value: string) {
    this.values.set(this.prefix + key, value);
  }

  override within(prefix: string) {
    return new MemoryStore(this.values, this.prefix + prefix);
  }
}

/**
 * Opens an empty store that lasts until the program ends.
 * @returnType Store
 */
export function openMemoryStore() {
  return new MemoryStore();
}
