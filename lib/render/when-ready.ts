type Html = string | Promise<string>;

/** Stays synchronous where it can. */
export function whenReady<Value>(value: Value | Promise<Value>, next: (value: Value) => Html): Html {
  return value instanceof Promise ? value.then(next) : next(value);
}
