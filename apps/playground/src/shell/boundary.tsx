import { messageOf } from "@bitloom/core";
import { Component, type ReactNode } from "react";

interface Props {
  /** When this changes, the children get another try. */
  readonly resetKey: string;
  readonly children: ReactNode;
}

/** Shows a message in place of a view that failed to draw or to load. */
export class Boundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override componentDidUpdate({ resetKey }: Props): void {
    if (this.state.error !== undefined && resetKey !== this.props.resetKey)
      this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <p className="message error" role="alert">
        This view could not be shown: {this.state.error} <a href={location.pathname}>Start again</a>
      </p>
    );
  }
}
