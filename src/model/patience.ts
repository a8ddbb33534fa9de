export const TOO_LATE = Symbol("too late");

/** The promise's outcome, or `TOO_LATE`. A frame that is busy for good never answers, and never fails either. */
export async function within<Result>(
  milliseconds: number,
  promise: Promise<Result>,
): Promise<Result | typeof TOO_LATE> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<typeof TOO_LATE>((resolve) => {
    timer = setTimeout(resolve, milliseconds, TOO_LATE);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
