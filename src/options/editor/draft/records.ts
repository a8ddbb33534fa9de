export function without<Value>(record: Record<string, Value>, key: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

/** `wanted`, or that with a number, so that it is not yet a key of the record. */
export function freeKey(record: object, wanted: string): string {
  let key = wanted;
  for (let number = 2; key in record; number++) key = `${wanted}_${number}`;
  return key;
}
