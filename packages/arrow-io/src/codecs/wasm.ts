import { HexmillError } from '@hexmill/core/errors';

/** Rethrows what stopped a WebAssembly module from starting, with the remedy if that was the system's doing. */
export function explainWasmFailure(cause: unknown): never {
  if (!/WebAssembly|Wasm memory/i.test(String(cause))) throw cause;
  throw new HexmillError(
    'LIMIT_EXCEEDED',
    `WebAssembly, which Parquet and GeoPackage need, cannot start (${(cause as Error).message}). ` +
      'Under a limit on address space (ulimit -v), raise it, use fewer --workers, ' +
      'or set NODE_OPTIONS=--disable-wasm-trap-handler.',
    { cause },
  );
}
