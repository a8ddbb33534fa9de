import { useEffect, useRef, useState } from "preact/hooks";
import { sleep } from "../../model/patience.ts";
import { browser } from "../../platform/browser.ts";
import { NO_RECORDING, type Recording } from "./recording.ts";

const FILE = "recording.json";
const LOCK_WAIT_MS = 2000;
const LONGEST_REST_MS = 1000;

export interface RecordingStore {
  recording: Recording;
  /** The latest, for work that has awaited something. */
  current(): Recording;
  change(edit: (recording: Recording) => Recording): void;
  /** Undefined until it is known. False in a private window, in a second panel, and where the disk refuses. */
  isKept: boolean | undefined;
}

/** Pictures would soon fill the extension's storage, which the profiles need, so it goes into the origin's own files. */
async function keptFile(): Promise<FileSystemFileHandle | undefined> {
  if ((await browser.windows.getCurrent()).incognito) return undefined;
  const isFirst = await new Promise((answer) => {
    // The lock is held until the panel closes. One that has only just closed lets go in a moment.
    const hold = (): Promise<never> => new Promise(() => answer(true));
    navigator.locks.request(FILE, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold).catch(() => answer(false));
  });
  return isFirst ? (await navigator.storage.getDirectory()).getFileHandle(FILE, { create: true }) : undefined;
}

async function write(file: FileSystemFileHandle, recording: Recording): Promise<void> {
  const stream = await file.createWritable();
  await stream.write(JSON.stringify(recording));
  await stream.close();
}

/** The recording in hand, which outlasts the panel's closing. */
export function useRecording(): RecordingStore {
  const [recording, setRecording] = useState(NO_RECORDING);
  const [isKept, setKept] = useState<boolean>();
  const held = useRef<{ latest: Recording; file?: FileSystemFileHandle; writes: Promise<void> }>({
    latest: NO_RECORDING,
    writes: Promise.resolve(),
  }).current;

  useEffect(() => {
    async function restore(): Promise<boolean> {
      held.file = await keptFile();
      const text = await (await held.file?.getFile())?.text();
      if (text) held.latest = JSON.parse(text);
      setRecording(held.latest);
      return held.file !== undefined;
    }
    void restore()
      .catch(() => false)
      .then(setKept);
  }, []);

  function change(edit: (recording: Recording) => Recording): void {
    const next = edit(held.latest);
    held.latest = next;
    setRecording(next);
    held.writes = held.writes
      .then(async () => {
        if (!held.file || held.latest !== next) return;
        const start = performance.now();
        await write(held.file, next);
        setKept(true);
        // A large recording would otherwise be written anew for each key of a note.
        await sleep(Math.min(performance.now() - start, LONGEST_REST_MS));
      })
      .catch(() => setKept(false));
  }

  return { recording, current: () => held.latest, change, isKept };
}
