import { BitloomError, createError, isBytes, messageOf } from "@bitloom/core";
import { bytesOf, type Failure, type Request, type Task } from "./tasks.js";

type Message = { readonly id: number } & (
  | { readonly question: Question }
  | { readonly answer: unknown }
  | { readonly failure: Failure }
);

type Question = Task | Request;

export type Post = (message: unknown, transfer: ArrayBuffer[]) => void;

/** One end of a conversation between two threads, in which either may ask and the other answers. */
export class Channel<Asked extends Question, Heard extends Question> {
  readonly #post: Post;
  readonly #answer: (question: Heard) => Promise<unknown>;
  readonly #open = new Map<number, { resolve(answer: unknown): void; reject(error: unknown): void }>();
  #count = 0;

  constructor(post: Post, answer: (question: Heard) => Promise<unknown>) {
    this.#post = post;
    this.#answer = answer;
  }

  /** The question's input moves to the other thread, and all the bytes of the answer move here. */
  ask(question: Asked): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = this.#count++;
      this.#post({ id, question } satisfies Message, movable(inputOf(question)));
      this.#open.set(id, { resolve, reject });
    });
  }

  async receive(data: unknown): Promise<void> {
    const message = data as Message;
    const { id } = message;
    if ("question" in message) {
      try {
        const answer = await this.#answer(message.question as Heard);
        this.#post({ id, answer } satisfies Message, movable(answer));
      } catch (error) {
        this.#post({ id, failure: toFailure(error) } satisfies Message, []);
      }
      return;
    }
    const waiting = this.#open.get(id);
    this.#open.delete(id);
    if ("answer" in message) waiting?.resolve(message.answer);
    else waiting?.reject(createError(message.failure.code, message.failure.message));
  }

  /** Fails every question that is still open. */
  fail(error: unknown): void {
    for (const { reject } of this.#open.values()) reject(error);
    this.#open.clear();
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof BitloomError) return { code: error.code, message: error.message };
  return { code: "WORKER_FAILED", message: `a worker failed: ${messageOf(error)}` };
}

/** The options of a task may hold bytes too, but those are still their owner's. */
function inputOf(question: Question): unknown {
  if ("job" in question) return bytesOf(question.job);
  return "call" in question && question.call.head;
}

/** The buffers within a value that can be moved in place of being copied: those that a view fills. */
function movable(value: unknown, found: Set<ArrayBuffer> = new Set()): ArrayBuffer[] {
  if (isBytes(value)) {
    if (value.length > 0 && value.length === value.buffer.byteLength) found.add(value.buffer as ArrayBuffer);
  } else if (typeof value === "object" && value !== null) {
    for (const part of Object.values(value)) movable(part, found);
  }
  return [...found];
}
