import { messageOf } from "@bitloom/core";
import { useMemo } from "react";
import { readBytes, type Spelling } from "./spelling.js";

/** The bytes that some typed text spells, or why it spells none. */
export function useTyped(text: string, spelling: Spelling): { blob?: Blob; error?: string } {
  return useMemo(() => {
    try {
      return { blob: new Blob([readBytes(text, spelling)]) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }, [text, spelling]);
}
