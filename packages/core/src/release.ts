/** A smaller buffer is not worth the trouble. */
const LEAST_SIZE = 1_048_576;

let closedPort: MessagePort | undefined;

/**
 * Frees a large buffer that nothing will read again. The garbage collector lets dozens of them pile up on each
 * thread, while a buffer that is sent to a closed port is freed at once.
 */
export function releaseBytes(bytes: Uint8Array): void {
  const isWhole = bytes.length >= LEAST_SIZE && bytes.length === bytes.buffer.byteLength;
  if (!isWhole || !(bytes.buffer instanceof ArrayBuffer) || typeof MessageChannel === "undefined") return;
  try {
    if (!closedPort) {
      closedPort = new MessageChannel().port1;
      closedPort.close();
    }
    closedPort.postMessage(undefined, [bytes.buffer]);
  } catch {
    // The ports of workerd transfer nothing. The buffer is left to the garbage collector.
  }
}
