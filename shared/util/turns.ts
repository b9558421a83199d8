export type InTurn = <Result>(work: () => Result | Promise<Result>) => Promise<Result>;

/** Gives a function that runs each piece of work once those before it have ended, however they ended. */
export function takingTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const turn = last.then(work);
    last = turn.catch(() => undefined);
    return turn;
  };
}
