export function idsOf(hex) {
  return BigUint64Array.from(hex, (id) => BigInt(`0x${id}`));
}

export function hexOf(ids) {
  return Array.from(ids, (id) => id.toString(16));
}

export function rowsOf({ values, offsets }, read = hexOf) {
  return Array.from(offsets.subarray(1), (end, row) => read(values.subarray(offsets[row], end)));
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
