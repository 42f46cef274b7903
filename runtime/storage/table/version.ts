// A version tells an iteration whether, and roughly how, the slots in use have changed since its last step.

/** The step for the removal of one entry. */
export const REMOVAL = 1;

/** The step for any other change. */
export const CHANGE = 2;

/** The mask keeps a version a small integer on every engine. */
export function versionAfter(version: number, step: number): number {
  return (version + step) & 0x3fffffff;
}
