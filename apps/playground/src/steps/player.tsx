import { type ReactNode, useEffect, useState } from "react";

const STEP_MS = 1100;

/** Plays, pauses and steps from step 0 to step `last`. */
export function Player({
  at,
  last,
  onSeek,
}: {
  readonly at: number;
  readonly last: number;
  onSeek(at: number): void;
}): ReactNode {
  const [wantsToPlay, setPlaying] = useState(false);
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
        min={0}
        max={last}
        value={at}
        onChange={(event) => seek(Number(event.target.value))}
      />
      <span className="hint">
        {at} of {last}
      </span>
    </div>
  );
}
