/** @inline */
type Method<This, Args extends unknown[], Result> = (this: This, ...args: Args) => Promise<Result>;

/**
 * Calls a method again when it fails.
 * @param times - How many calls to make at most.
 * @param pause - Milliseconds to wait between calls.
 * @appends Tried up to {@value times} times.
 * @appends {@when pause} Waits {@value pause duration} before each new try.
 */
export function retry(times: number, pause = 0) {
  return <This, Args extends unknown[], Result>(
    method: Method<This, Args, Result>,
    _context: DecoratorContext,
  ) =>
    async function (this: This, ...args: Args): Promise<Result> {
      for (let call = 1; ; call++) {
        try {
          return await method.apply(this, args);
        } catch (error) {
          if (call >= times) throw error;
          await new Promise((resume) => setTimeout(resume, pause));
        }
      }
    };
}

/** @appends {@into throws} If the value contains {@value words list or}. */
export function rejects(...words: string[]) {
  return <This>(method: Method<This, [string, string], void>, _context: DecoratorContext) =>
    async function (this: This, key: string, value: string): Promise<void> {
      if (words.some((word) => value.includes(word))) throw new Error(`The value for ${key} is not allowed.`);
      return method.call(this, key, value);
    };
}

/** @appends {@into deprecated} Use {@value successor code} instead. */
export function replacedBy(successor: string) {
  return <This, Args extends unknown[], Result>(
    method: Method<This, Args, Result>,
    { name }: DecoratorContext,
  ) =>
    function (this: This, ...args: Args): Promise<Result> {
      console.warn(`${String(name)} is deprecated. Use ${successor} instead.`);
      return method.apply(this, args);
    };
}

/**
 * Changes only the docs, and only in a class whose `changeDocs` is true.
 * @appends {@when changeDocs} {@value text markdown}
 * @hidden
 */
export function addToDocs(text: string) {
  return (_method: unknown, _context: DecoratorContext): void => {};
}
