// The nightly backup writes to an archive, which stays locked until it is
// closed. Last night a write failed, the archive was never closed, and nobody
// could back up this morning. Closing can fail too: it saves the last bytes.
//
// `withArchive` is a helper for code that throws, so it rejects and uses no
// Result. It opens the archive, hands it to `work`, and closes it exactly
// once, after `work` has ended. It settles only when closing has ended.
//
//   work     close    withArchive
//   works    works    gives the value of `work`
//   fails    works    rejects with the reason of `work`
//   works    fails    rejects with the reason of `close`: data may be lost
//   fails    fails    rejects with the reason of `work`, which came first,
//                     and passes the reason of `close` to `warn`
//
// `warn` is called in that last case only. `close` fails by rejecting, and
// `work` by rejecting or throwing. A reason can be any value, even `undefined`.
// If `open` rejects, so does `withArchive`, and nothing else runs.

// I AM NOT DONE

export type Archive = {
  add(file: string): Promise<void>;
  close(): Promise<void>;
};

export async function withArchive<T>(
  open: () => Promise<Archive>,
  work: (archive: Archive) => Promise<T>,
  warn: (reason: unknown) => void,
): Promise<T> {
  const archive = await open();
  // TODO: When `work` rejects, the archive is left open.
  const value = await work(archive);
  await archive.close();
  return value;
}
