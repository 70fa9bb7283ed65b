import type { ReactNode } from "react";

interface BenchProps {
  readonly input: ReactNode;
  /** The result. */
  readonly children: ReactNode;
  readonly settings?: ReactNode;
}

/** A view's layout. The input and the settings stand beside the result or, in one column, before and after it. */
export function Bench({ input, children, settings }: BenchProps): ReactNode {
  return (
    <div className="bench">
      <div className="stack">{input}</div>
      <div className="stack outcome">{children}</div>
      {settings && <div className="stack">{settings}</div>}
    </div>
  );
}
