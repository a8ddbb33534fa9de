import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";

export interface Requested<Value> {
  /** The last answer. It stays while the next is on its way. */
  value?: Value;
  error?: string;
  busy: boolean;
  again(): Promise<void>;
}

/** Asks at once, and again whenever `inputs` change. An answer that a newer question overtook is dropped. */
export function useRequest<Value>(ask: () => Promise<Value>, inputs: readonly unknown[]): Requested<Value> {
  const [state, setState] = useState<Omit<Requested<Value>, "again">>({ busy: true });
  const latest = useRef(0);
  const again = useCallback(async () => {
    const turn = ++latest.current;
    setState((before) => ({ ...before, busy: true }));
    const answer = await ask().then(
      (value) => ({ value }),
      (error: unknown) => ({ error: errorMessage(error) }),
    );
    if (turn === latest.current) setState({ ...answer, busy: false });
  }, inputs);
  // An ordinary effect waits for the next paint, and a report takes two requests in a row.
  useLayoutEffect(() => void again(), [again]);
  return { ...state, again };
}
