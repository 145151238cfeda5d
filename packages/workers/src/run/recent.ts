const KEPT = 8;

/** Keeps a thread's tools from one task to the next, for the few jobs that it served last. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  /** `settings` is plain data that says all there is to know of the value. */
  get(settings: unknown, make: () => Value): Value {
    const key = JSON.stringify(settings);
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > KEPT) this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}
