import { useEffect, useMemo, useState } from "preact/hooks";
import { readCounts } from "../../counts/table.ts";
import type { DayCount } from "../../model/counts.ts";
import { t } from "../../platform/i18n.ts";
import type { ListTable } from "../../records/list.ts";
import type { Job } from "../records/jobs.ts";
import { useJob } from "../records/use-job.ts";

/** A colleague's export. One that was refused has a `problem` and no counts. */
export interface Export {
  fileName: string;
  counts: DayCount[];
  problem?: string | undefined;
}

interface Exports {
  exports: Export[];
  isReading: boolean;
  add(file: File): void;
  remove(unwanted: Export): void;
}

function countsIn({ rows }: ListTable): Omit<Export, "fileName"> {
  const read = readCounts(rows);
  return "problem" in read ? { counts: [], problem: t(read.problem, read.params) } : { counts: read };
}

/** Reads the chosen files one after another. They are held for as long as the page is open, and never stored. */
export function useExports(): Exports {
  const [exports, setExports] = useState<Export[]>([]);
  const [waiting, setWaiting] = useState<File[]>([]);
  const [file] = waiting;
  const job = useMemo((): Job | undefined => file && { task: { do: "list" }, file, options: {} }, [file]);
  const state = useJob<ListTable>(job);

  useEffect(() => {
    const { result, failure } = state;
    if (!file || !(result || failure)) return;
    setExports((before) => [
      ...before,
      { fileName: file.name, ...(result ? countsIn(result) : { counts: [], problem: failure }) },
    ]);
    setWaiting((before) => before.slice(1));
  }, [state]);

  return {
    exports,
    isReading: file !== undefined,
    add: (chosen) => setWaiting((before) => [...before, chosen]),
    remove: (unwanted) => setExports((before) => before.filter((each) => each !== unwanted)),
  };
}
