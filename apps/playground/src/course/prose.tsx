import type { ReactNode } from "react";

/** A sentence in which text between backquotes is set as code. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return text.split("`").map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
