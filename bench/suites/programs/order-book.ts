// tardis-dev's `OrderBook` keeps each side's price levels in a red-black tree of objects. The port keeps a sorted map of
// prices to amounts. Neither removes crossed levels, which the original does only when asked.
import { type float64, SortedPrimMap } from "primmap";
import { isPorted } from "./contender.js";
import { firstRun, type Rows, random } from "./tools.js";

interface Level {
  readonly price: number;
  readonly amount: number;
}

interface Change {
  readonly isSnapshot: boolean;
  readonly bids: Level[];
  readonly asks: Level[];
}

type Side = SortedPrimMap<float64, float64>;

function apply(side: Side, levels: readonly Level[]): void {
  for (const { price, amount } of levels) {
    if (amount === 0) side.delete(price);
    else side.set(price, amount);
  }
}

function levelAt(side: Side, price: number | undefined): Level | undefined {
  return price === undefined ? undefined : { price, amount: side.get(price)! };
}

class OrderBook {
  private readonly buying: Side = new SortedPrimMap<float64, float64>();
  private readonly selling: Side = new SortedPrimMap<float64, float64>();
  private hasSnapshot = false;

  update(change: Change): void {
    if (change.isSnapshot) {
      this.buying.clear();
      this.selling.clear();
      this.hasSnapshot = true;
    }
    if (!this.hasSnapshot) return;
    apply(this.selling, change.asks);
    apply(this.buying, change.bids);
  }

  bestBid(): Level | undefined {
    return levelAt(this.buying, this.buying.last());
  }

  bestAsk(): Level | undefined {
    return levelAt(this.selling, this.selling.first());
  }

  *bids(): IterableIterator<Level> {
    for (const [price, amount] of this.buying.reverseRange()) yield { price, amount };
  }

  *asks(): IterableIterator<Level> {
    for (const [price, amount] of this.selling) yield { price, amount };
  }
}

const DEPTH = 5000;
const CHANGES = 2_000_000;

const fraction = (): number => (random() >>> 0) / 2 ** 32;

function levelOf(side: number, ticks: number, amount: number): Level {
  return { price: 30_000.25 + side * (ticks + 1) * 0.5, amount };
}

/** A snapshot, then messages of two changes a side. Half are within 70 ticks of the middle, and three in ten remove. */
function messages(): Change[] {
  const whole = (side: number): Level[] => Array.from({ length: DEPTH }, (_, ticks) => levelOf(side, ticks, 1.5));
  const some = (side: number): Level[] =>
    [0, 1].map(() =>
      levelOf(side, Math.floor(-Math.log(1 - fraction()) * 100), fraction() < 0.3 ? 0 : fraction() * 10),
    );
  const changes = Array.from({ length: CHANGES / 4 }, () => ({ isSnapshot: false, bids: some(-1), asks: some(1) }));
  return [{ isSnapshot: true, bids: whole(-1), asks: whole(1) }, ...changes];
}

/** Reads the best levels after each message, and the whole book at the end. `path` is the original's file. */
export function run(path: string): Rows {
  const book: OrderBook = isPorted ? new OrderBook() : new (require(path).OrderBook)();
  const feed = messages();
  return firstRun(() => {
    let answer = 0;
    for (const change of feed) {
      book.update(change);
      const [bid, ask] = [book.bestBid()!, book.bestAsk()!];
      answer += ask.price - bid.price + ask.amount - bid.amount;
    }
    for (const [at, { price, amount }] of [...book.bids(), ...book.asks()].entries()) answer += at * price * amount;
    return answer;
  });
}
