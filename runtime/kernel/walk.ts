import type { Pass } from "../core/steps.js";
import type { Table } from "./table.js";

/** One pass over a table's entries, under the iteration rules. Iterators, cursors and bulk operations all use it. */
export class Walk implements Pass {
  position: number;
  private version: number;
  /** The table's version when the walk reached `position`; -1 before the first entry. */
  private reached = -1;

  constructor(readonly table: Table) {
    this.position = table.end;
    this.version = table.version;
  }

  step(): boolean {
    if (this.position < 0) return false;
    this.check();
    this.position = this.table.before(this.position);
    this.reached = this.version;
    return this.position >= 0;
  }

  /** Whether the walk is on an entry that is still there. Throws if the table changed in any other way. */
  check(): boolean {
    const { table } = this;
    if (this.position < 0) return false;
    if (table.version !== this.version) {
      // A second removal from this slot took another entry, which had moved into it.
      this.version = table.resume(this.version, this.reached === this.version ? this.position : -1);
    }
    return this.reached === this.version;
  }

  /** The current entry's slot. */
  current(operation: string): number {
    if (this.check()) return this.position;
    throw new RangeError(`${this.table.where(operation)} the cursor is not on an entry; call moveNext() first`);
  }
}
