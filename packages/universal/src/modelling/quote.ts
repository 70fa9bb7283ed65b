/** A value for a message. Text is quoted, or "5" would be refused as 5. */
export function quote(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
