import { addToDocs } from "./decorators.js";

/** Keeps text under keys. */
export abstract class Store {
  /**
   * Reads the value under a key.
   * @param key - The key to look up.
   * @returns The value, or `undefined` if there is none.
   */
  abstract read(key: string): Promise<string | undefined>;

  /**
   * Puts `value` under a key, in place of any other.
   * @param key - The key to write to.
   * @param value - The text to keep.
   */
  abstract write(key: string, value: string): Promise<void>;

  /**
   * Opens a part of this store.
   * @param prefix - What the part's keys start with.
   * @returns A {@link Store} that sees only those keys.
   */
  abstract within(prefix: string): Store;

  /**
   * Tells whether a key has a value.
   * @inheritParams read
   */
  @addToDocs(" This downloads the whole value.")
  async has(key: string): Promise<boolean> {
    return (await this.read(key)) !== undefined;
  }
}
