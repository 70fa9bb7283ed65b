import { type ReactNode, useEffect, useState } from "react";

const STEP_MS = 650;

/** Plays, pauses and steps through `count` steps. */
export function Player({
  at,
  count,
  onSeek,
}: {
  readonly at: number;
  readonly count: number;
  onSeek(at: number): void;
}): ReactNode {
  const [wantsToPlay, setPlaying] = useState(false);
  const last = count - 1;
  const playing = wantsToPlay && at < last;

  useEffect(() => {
    if (!playing) return setPlaying(false);
    const timer = setTimeout(() => onSeek(at + 1), STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, at, onSeek]);

  const seek = (step: number): void => {
    setPlaying(false);
    onSeek(Math.max(0, Math.min(last, step)));
  };
  const toggle = (): void => {
    if (at === last) onSeek(0);
    setPlaying(!playing);
  };
  return (
    <div className="player">
      <button type="button" className="primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <button type="button" aria-label="Previous step" onClick={() => seek(at - 1)}>
        ‹
      </button>
      <button type="button" aria-label="Next step" onClick={() => seek(at + 1)}>
        ›
      </button>
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={count}
        value={at + 1}
        onChange={(event) => seek(Number(event.target.value) - 1)}
      />
      <span className="hint">
        {at + 1} of {count}
      </span>
    </div>
  );
}
