import type { Kernel } from "@bitloom/core";

const residents: WeakMap<object, { readonly owner: unknown; readonly installed: unknown }> = new WeakMap();

/**
 * Codes take turns in a kernel's memory. The function that this returns runs `install`, which lays the memory out
 * and fills in a code's tables, only if another code has been there since.
 */
export function resident<Exports, Installed>(
  load: () => Kernel<Exports>,
  install: (kernel: Kernel<Exports>) => Installed,
): () => Installed {
  return () => {
    const kernel = load();
    const current = residents.get(kernel);
    if (current?.owner === install) return current.installed as Installed;
    residents.delete(kernel);
    const installed = install(kernel);
    residents.set(kernel, { owner: install, installed });
    return installed;
  };
}
