import type { ReactNode } from "react";

interface CardProps {
  readonly title: string;
  /** Controls that sit beside the title. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Card({ title, tools, children }: CardProps): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <div className="card-head">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** A row of labelled figures. */
export function Figures({
  items,
  large,
}: {
  readonly items: readonly (readonly [string, ReactNode])[];
  readonly large?: boolean;
}): ReactNode {
  return (
    <dl className={large ? "figures large" : "figures"}>
      {items.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Something that may be wider than the screen. It takes the focus, so that the keyboard can scroll it. */
export function Scroller({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
