import type { ReactNode } from "react";

/** The spaces at which a formula should not break: before an operator, after one other than =, and after "log". */
const WITHIN_FORMULA = / (?=[=+−×] )|(?<= [+−×]|log) /g;

/** A sentence in which text between backquotes is set as code. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return text
    .split("`")
    .map((piece, index) =>
      index % 2 === 1 ? <code key={index}>{piece}</code> : piece.replace(WITHIN_FORMULA, "\u00a0"),
    );
}
