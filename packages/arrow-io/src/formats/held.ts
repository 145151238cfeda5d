const IDLE_MILLIS = 1000;

let held: { readonly key: string; readonly items: Map<number, unknown> } | null = null;
let timer: NodeJS.Timeout | undefined;

/**
 * What this thread has decoded of one large block of a file, by offset, for the next split of that block. It goes when
 * another block is read, or when none has been for a while.
 */
export function heldFor<Item>(key: string): Map<number, Item> {
  if (held?.key !== key) held = { key, items: new Map() };
  clearTimeout(timer);
  timer = setTimeout(() => {
    held = null;
  }, IDLE_MILLIS).unref();
  return held.items as Map<number, Item>;
}
