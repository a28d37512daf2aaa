/** @appends Gives up after {@value wait duration}. */
export function timeout(wait: number): (...args: unknown[]) => void {
  return () => wait;
}

/** Removes the scale. */
export function descale(): void {}

/** Heats water. */
export class Kettle {
  /**
   * Boils `amount` of water.
   * @param amount - How much, in litres.
   * @returns This {@link Kettle}.
   */
  @timeout(90_000)
  boil(amount: number): Kettle {
    return this.boil(amount);
  }

  @timeout(250)
  click(): void {}

  /** Pours it out. See {@link descale} and {@link teapot!Teapot}. */
  pour(): void {}

  /** Lets it cool. */
  cool(): void {}
}
