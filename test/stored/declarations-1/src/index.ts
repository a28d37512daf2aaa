const SECONDS = 30;

/** @appends Tried {@value times} times in {@value $class}. */
export declare function retry(times: number): (...target: unknown[]) => void;

/** Talks to the server. */
export class Client {
  readonly limit: number = 10;

  /**
   * Sends at most {@value limit}.
   * @param body - What to send.
   * @addendum Waits {@value SECONDS} s.
   * @addendum {@when staff} Staff use {@value staffHost}.
   */
  send(body: string) {}

  /** Polls. */
  @retry(3) poll() {}

  /** @inheritDoc describe */
  ping(host: string) {}

  /** {@inheritDoc describe} At most {@value limit} times. */
  trace(host: string) {}
}

export class Proxy extends Client {
  override send(text: string) {}
  override poll() {}
}

/**
 * Checks a host.
 * @param host - Its name.
 */
function describe(host: string) {}
