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

/** Code, with a button that copies it. */
export function Snippet({ label, code }: { readonly label: string; readonly code: string }): ReactNode {
  const [outcome, setOutcome] = useState<{ code: string; words: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome({ code, words: "Copied" });
    } catch {
      setOutcome({ code, words: "Select it to copy" });
    }
  };
  return (
    <div className="snippet">
      <pre className="wrapped">{code}</pre>
      <button type="button" onClick={copy} aria-live="polite">
        {outcome?.code === code ? outcome.words : `Copy ${label}`}
      </button>
    </div>
  );
}
