type InTurn = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Gives a function that starts each piece of work once the one before it has ended, well or badly. */
export function takingTurns(): InTurn {
  let latest: Promise<unknown> = Promise.resolve();
  return (work) => {
    const turn = latest.then(work);
    latest = turn.catch(() => undefined);
    return turn;
  };
}
