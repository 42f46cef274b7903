import { Walk } from "../kernel/walk.js";
import { MUTABLE, permit, UPDATABLE } from "./access.js";
import type { Keyed } from "./keyed.js";

/** The cursor of maps and sets. A set's cursor types leave out `key` and `setValue`. */
export class Cursor<K, V> {
  private readonly walk: Walk;

  constructor(private readonly owner: Keyed<unknown>) {
    this.walk = new Walk(owner.$store);
  }

  moveNext(): boolean {
    return this.walk.step();
  }

  key(): K {
    return this.walk.table.keyAt(this.walk.current("key")) as K;
  }

  value(): V {
    return this.owner.$valueAt(this.walk.table, this.walk.current("value")) as V;
  }

  setValue(value: V): void {
    permit(this.owner, "setValue", UPDATABLE);
    this.walk.table.write(this.walk.current("setValue"), undefined, value, "setValue");
  }

  remove(): void {
    permit(this.owner, "remove", MUTABLE);
    this.walk.table.removeAt(this.walk.current("remove"));
  }

  forEachForward(callback: (value: V, key: K) => void): void {
    while (this.moveNext()) callback(this.value(), this.key());
  }
}
