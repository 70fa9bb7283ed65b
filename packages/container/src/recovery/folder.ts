/** The bits of a mode that are recorded. Those that raise a program's privileges are not. */
export const MODE_BITS: number = 0o777;

/** What is recorded of a file besides its bytes. */
export interface FileAttributes {
  readonly size: number;
  /** The time of its last change, in milliseconds since 1970. Without it, an edit cannot be told from damage. */
  readonly modified?: number;
  /** Its permission bits, up to 0o777. */
  readonly mode?: number;
}

/** A file to read, in any order. */
export interface FolderFile extends FileAttributes {
  /** Fills the whole of `target` with the bytes from `position` on. An error whose `code` is "EIO" counts as damage. */
  readInto(target: Uint8Array, position: number): Promise<void>;
}

/** A file that is being built and has no name yet. It starts as zeros. */
export interface Draft {
  /** Fills the whole of `target` with the bytes from `position` on. */
  readInto(target: Uint8Array, position: number): Promise<void>;
  /** `bytes` is reused once this resolves. */
  write(bytes: Uint8Array, position: number): Promise<void>;
  /** Gives it its name in one step. What had that name is replaced, or else kept under the path `backup`. */
  commit(backup?: string): Promise<void>;
  /** Removes it, and leaves the folder as it was. */
  discard(): Promise<void>;
}

/** The folder in which a recovery file stands. Paths are relative to it, with `/` between their parts. */
export interface Folder {
  /** Resolves to nothing if there is no such file. It must reject a path that leads out of the folder by a link. */
  open(path: string): Promise<FolderFile | undefined>;
  /** Starts a file that will have this path and these attributes. Nothing changes until it is committed. */
  create(path: string, attributes: FileAttributes): Promise<Draft>;
}

/** Whether two looks at a path found the same file, or none both times. */
export function isUnchanged(before: FileAttributes | undefined, after: FileAttributes | undefined): boolean {
  return before?.size === after?.size && before?.modified === after?.modified;
}
