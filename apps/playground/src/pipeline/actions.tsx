import { type ReactNode, useEffect, useState } from "react";

export function Download({ blob, name }: { readonly blob: Blob; readonly name: string }): ReactNode {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    // With this type a browser saves the file, and never shows it as a page.
    const created = URL.createObjectURL(blob.slice(0, blob.size, "application/octet-stream"));
    setAddress(created);
    return () => URL.revokeObjectURL(created);
  }, [blob]);
  return (
    <a className="button primary" href={address} download={name}>
      Download {name}
    </a>
  );
}

/** How long a button says what came of pressing it. */
const OUTCOME_MS = 2500;

/** A `RangeError` from `spell` is shown in the button. */
export function CopyButton({
  label,
  spell,
}: {
  readonly label: string;
  spell(): string | Promise<string>;
}): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(await spell());
      setOutcome("Copied");
    } catch (error) {
      setOutcome(error instanceof RangeError ? error.message : "Select it to copy");
    }
    setTimeout(setOutcome, OUTCOME_MS, undefined);
  };
  return (
    <button type="button" onClick={copy} aria-live="polite">
      {outcome ?? `Copy ${label}`}
    </button>
  );
}

/** Code, with a button that copies it. */
export function Snippet({ label, code }: { readonly label: string; readonly code: string }): ReactNode {
  return (
    <div className="snippet">
      <pre className="wrapped">{code}</pre>
      <CopyButton label={label} spell={() => code} />
    </div>
  );
}
