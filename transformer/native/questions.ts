// Questions for the compiler's process. Each is asked once, and those of many askers go in one message.
import type { Method, Request, Session } from "./api.js";

/** Thrown to stop an asker until its question has been answered. It is no `Error`, so that it takes no stack trace. */
const LATER = Object.freeze({});

/** With fewer questions than this in a round, running the askers again costs more than the messages that it saves. */
const FEW = 16;

/** Requests are passed as arguments, of which a call takes only so many. */
const BATCH = 10_000;

export function sendAll<Answer>(session: Session, requests: readonly Request<Answer>[]): Answer[] {
  const batches: Answer[][] = [];
  for (let at = 0; at < requests.length; at += BATCH) batches.push(session.batch(...requests.slice(at, at + BATCH)));
  return batches.flat();
}

interface Waiting {
  readonly answers: Map<unknown, unknown>;
  readonly subject: unknown;
  readonly request: Request<unknown>;
}

export class Questions {
  /** By topic, then by subject. */
  private readonly answers = new Map<string, Map<unknown, unknown>>();
  /** Set while questions are being gathered. */
  private waiting: Waiting[] | undefined;

  constructor(private readonly session: Session) {}

  /** What `method` returns. `topic` and `subject` must together stand for it and its arguments. */
  ask<Args extends unknown[], Answer>(
    topic: string,
    subject: unknown,
    method: Method<Args, Answer>,
    ...args: Args
  ): Answer {
    if (!this.answers.has(topic)) this.answers.set(topic, new Map());
    const answers = this.answers.get(topic)!;
    if (!answers.has(subject)) {
      this.waiting?.push({ answers, subject, request: method.gen(...args) });
      answers.set(subject, this.waiting === undefined ? method(...args) : LATER);
    }
    const answer = answers.get(subject);
    if (answer === LATER) throw LATER;
    return answer as Answer;
  }

  /** Runs each asker up to its first new question, sends those together, and so on until all have finished. */
  askEach<Item, Answer>(items: readonly Item[], ask: (item: Item) => Answer): Answer[] {
    const results = new Array<Answer>(items.length);
    const isStopped = (index: number): boolean => {
      try {
        results[index] = ask(items[index]);
        return false;
      } catch (error) {
        if (error !== LATER) throw error;
        return true;
      }
    };
    let open = [...items.keys()];
    for (let asked = open.length; asked >= FEW; ) {
      const waiting: Waiting[] = [];
      this.waiting = waiting;
      try {
        open = open.filter(isStopped);
      } finally {
        this.waiting = undefined;
        for (const { answers, subject } of waiting) answers.delete(subject);
      }
      const requests = waiting.map(({ request }) => request);
      for (const [index, answer] of sendAll(this.session, requests).entries()) {
        waiting[index].answers.set(waiting[index].subject, answer);
      }
      asked = waiting.length;
    }
    for (const index of open) results[index] = ask(items[index]);
    return results;
  }
}
