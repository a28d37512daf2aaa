const MAX_STEPS = 200;
const MAX_SIZE = 1_000_000;

/** Thrown to give up on a constant. The message names the limit. */
export class PastLimit extends Error {}

export function checkSteps(steps: number): void {
  if (steps > MAX_STEPS) throw new PastLimit(`${MAX_STEPS} steps of nesting`);
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new PastLimit(`a million (${MAX_SIZE}) characters or items`);
}
