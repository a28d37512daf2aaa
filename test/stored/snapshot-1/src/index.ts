/** A pot for hot drinks. */
export class Pot {
  /**
   * Brews whatever is in the pot, for so many minutes, and then keeps it warm until it is poured.
   *
   * ## Example
   *
   * ```ts
   * pot.brew(3);
   * ```
   * @param minutes - How long · at most ten.
   */
  brew(minutes: number): void {}

  /** Pours one cup from the pot, slowly. */
  pour(): void;
  /** Pours so many cups. */
  pour(cups: number): void;
  pour(cups?: number): void {}
}

export class Teapot extends Pot {
  override brew(minutes: number): void {}
  /** Pours one cup from the teapot, slowly. */
  override pour(): void;
  override pour(cups: number): void;
  override pour(cups?: number): void {}
}

/** A pot for coffee. */
export class CoffeePot extends Pot {
  /**
   * @param minutes - {@inheritDoc} Four is best.
   * @returnType never
   */
  override brew(minutes: number): void {}
}

/** Pours one cup from the pot, slowly. */
export function pour(): void {}
