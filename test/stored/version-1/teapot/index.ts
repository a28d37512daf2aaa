import { Kettle, timeout } from "../kettle/index";

/** @addendum Holds four cups. */
export class Teapot extends Kettle {
  /** @addendum Then steeps. */
  @timeout(1000)
  override boil(litres: number): Teapot {
    return this.boil(litres);
  }

  override click(): void {}

  /** @beta */
  override pour(): void {}

  /** Lets it cool. */
  override cool(): void {}
}

/** @returnType Teapot */
export function brew(): unknown {
  return new Teapot();
}
