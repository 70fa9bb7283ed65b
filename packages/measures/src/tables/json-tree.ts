// A table needs from JSON what `JSON.parse` forgets: how each number is spelt, the order of the keys, and the
// lines. The parsers that keep those build a tree of about a kilobyte a number, which is a gigabyte for a million
// weights, and the scanners that build none do not read JSON5. That covers comments, trailing commas and what
// Python prints.
import { BadInputError, LimitExceededError } from "@bitloom/core";

/** A list, or with `keys` an object. */
export interface Container {
  readonly line: number;
  /** Objects that follow each other with the same keys share this list. */
  readonly keys: readonly string[] | undefined;
  readonly items: JsonNode[];
  /** The line of each item, unless all are on the container's own. */
  readonly lines: readonly number[] | undefined;
}

/** A container, or any other value as it is written: a string has its quotes. */
export type JsonNode = Container | string;

const MAX_DEPTH = 100;

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const SCALAR = /[-+]?(?:0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|Infinity|NaN)|true|false|null/y;
const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs;
const ESCAPED: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
  "\n": "",
};

export function isString(node: JsonNode): node is string {
  return typeof node === "string" && (node[0] === '"' || node[0] === "'");
}

/** The value of a string, and the spelling of anything else. */
export function textOf(node: JsonNode): string {
  if (typeof node !== "string") return node.keys ? "{...}" : "[...]";
  if (!isString(node)) return node;
  const inner = node.slice(1, -1);
  if (!inner.includes("\\")) return inner;
  return inner.replace(ESCAPE, (_, wide, narrow, other) =>
    other === undefined
      ? String.fromCharCode(Number.parseInt(wide ?? narrow, 16))
      : (ESCAPED[other] ?? other),
  );
}

class Parser {
  readonly #text: string;
  #position = 0;
  #line = 1;
  /** The items, lines and keys of all the containers that are open. */
  readonly #items: JsonNode[] = [];
  readonly #lines: number[] = [];
  readonly #keys: string[] = [];
  #lastKeys: readonly string[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  document(): JsonNode {
    const root = this.#value(0);
    if (this.#peek() !== "") throw this.#expected("the end");
    return root;
  }

  #expected(what: string): BadInputError {
    const found = this.#position < this.#text.length ? JSON.stringify(this.#text[this.#position]) : "the end";
    return new BadInputError(`line ${this.#line} is not valid JSON: ${found} stands where ${what} should.`);
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.#position;
    pattern.lastIndex = start;
    if (!pattern.test(this.#text)) return undefined;
    this.#position = pattern.lastIndex;
    return this.#text.slice(start, this.#position);
  }

  /** Passes blanks and comments, and gives the next character. */
  #peek(): string {
    for (;;) {
      const next = this.#text.charAt(this.#position);
      if (next > " " && next <= "~" && next !== "/") return next;
      if (next === "\n") this.#line++;
      if (next === " " || /\s/.test(next)) this.#position++;
      else {
        const comment = this.#match(COMMENT);
        if (comment === undefined) return next;
        this.#line += comment.split("\n").length - 1;
      }
    }
  }

  #string(): string {
    const [text, start] = [this.#text, this.#position];
    for (this.#position++; text[this.#position] !== text[start]; this.#position++) {
      if (this.#position >= text.length) throw this.#expected("a closing quote");
      if (text[this.#position] === "\\") this.#position++;
      if (text[this.#position] === "\n") this.#line++;
    }
    return text.slice(start, ++this.#position);
  }

  #value(depth: number): JsonNode {
    const next = this.#peek();
    if (next === "[" || next === "{") return this.#container(next === "[" ? "]" : "}", depth + 1);
    const scalar = isString(next) ? this.#string() : this.#match(SCALAR);
    if (scalar === undefined) throw this.#expected("a value");
    return scalar;
  }

  #key(): string {
    const key = isString(this.#peek()) ? textOf(this.#string()) : this.#match(NAME);
    if (key === undefined) throw this.#expected("a key");
    if (this.#peek() !== ":") throw this.#expected("a colon");
    this.#position++;
    return key;
  }

  #container(closer: string, depth: number): Container {
    const line = this.#line;
    const [first, firstLine, firstKey] = [this.#items.length, this.#lines.length, this.#keys.length];
    if (depth > MAX_DEPTH) {
      throw new LimitExceededError(
        `line ${line}: the JSON is nested deeper than the limit of ${MAX_DEPTH} levels.`,
      );
    }
    for (this.#position++; this.#peek() !== closer; ) {
      if (closer === "}") this.#keys.push(this.#key());
      this.#peek();
      this.#lines.push(this.#line);
      this.#items.push(this.#value(depth));
      if (this.#peek() === ",") this.#position++;
      else if (this.#peek() !== closer) throw this.#expected(`a comma or ${closer}`);
    }
    this.#position++;
    const lines = this.#lines.splice(firstLine);
    const keys = closer === "}" ? this.#shared(this.#keys.splice(firstKey)) : undefined;
    return { line, keys, items: this.#items.splice(first), lines: lines.at(-1) === line ? undefined : lines };
  }

  #shared(keys: readonly string[]): readonly string[] {
    const last = this.#lastKeys;
    if (keys.length !== last.length || keys.some((key, index) => key !== last[index])) this.#lastKeys = keys;
    return this.#lastKeys;
  }
}

export function parseJson(text: string): JsonNode {
  return new Parser(text).document();
}
