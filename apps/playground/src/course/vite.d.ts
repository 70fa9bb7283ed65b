interface ImportMeta {
  /** Vite puts in its place a function that loads each file that matches. */
  glob<Module>(patterns: string | readonly string[]): Record<string, () => Promise<Module>>;
}
