/** Gives a function whose calls within `millis` of each other make one call of `announce`. */
export function batched(announce: () => void, millis: number): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      announce();
    }, millis).unref();
  };
}
