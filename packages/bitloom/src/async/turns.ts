/** Lets a number of tasks run at once, and has the others wait in order. */
export class Turns {
  #vacancies: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#vacancies = count;
  }

  async take<Result>(task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    if (this.#vacancies > 0) this.#vacancies--;
    else await this.#wait(signal);
    try {
      return await task();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#vacancies++;
    }
  }

  #wait(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(enter);
        signal?.removeEventListener("abort", abandon);
      };
      const enter = (): void => {
        leave();
        resolve();
      };
      const abandon = (): void => {
        leave();
        reject(signal?.reason);
      };
      this.#waiting.add(enter);
      signal?.addEventListener("abort", abandon);
    });
  }
}
