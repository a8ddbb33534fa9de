import type { FlowLook } from "../../model/flow.ts";
import { describeChecks, type Finding, type PageReport, REPORT_FORMAT, type Report } from "../../model/report.ts";
import type { Translate } from "../../model/text.ts";
import { withBaseline } from "../../reports/comparison.ts";
import { pageKey } from "../../reports/page-key.ts";

export const MAX_STATES = 200;

export type State = PageReport & { state: string };

export interface Recording {
  states: State[];
  note?: string;
  /** The states of the run that this one tests again. */
  earlier?: State[];
}

export const NO_RECORDING: Recording = { states: [] };

export function signatureOf({ step, errors }: FlowLook): string {
  return `${step}-${errors}`;
}

/** The name, with a number if another state has it. */
export function freeName(name: string, others: readonly State[]): string {
  const taken = new Set(others.map(({ state }) => state));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}

/** The auditor's words outlast a new test, for as long as the fault does. */
function withEarlierNotes(state: State, earlier: State[]): State {
  const alike = earlier.filter((other) => pageKey(other) === pageKey(state)).flatMap(({ findings }) => findings);
  const notes = new Map(alike.flatMap(({ fingerprint, note }) => (note ? [[fingerprint, note] as const] : [])));
  return { ...state, findings: state.findings.map((each) => ({ ...each, note: notes.get(each.fingerprint) })) };
}

/** Adds a state, under the name that it had in the earlier run if it was in that. */
export function withState(recording: Recording, state: State): Recording {
  const { states, earlier = [] } = recording;
  const unused = earlier.filter((old) => !states.some((now) => now.state === old.state));
  // The same step with other errors is another state, and must not stand in for the earlier one.
  const siblings = earlier.filter(({ signature }) => signature?.split("-")[0] === state.signature?.split("-")[0]);
  const name =
    unused.find(({ signature }) => signature === state.signature)?.state ??
    freeName(state.state, [...states, ...siblings]);
  return { ...recording, states: [...states, withEarlierNotes({ ...state, state: name }, [...earlier, ...states])] };
}

/** Adds what a later look at the same state has found. */
export function withMoreOf(recording: Recording, known: State, later: State): Recording {
  const had = new Map(known.findings.map((finding) => [finding.fingerprint, finding]));
  for (const finding of withEarlierNotes(later, recording.earlier ?? []).findings) {
    const { note = finding.note, screenshot, severity } = had.get(finding.fingerprint) ?? {};
    if (!severity || severity === "notice") had.set(finding.fingerprint, { ...finding, note, screenshot });
  }
  const joined = {
    ...known,
    skipped: later.skipped,
    undecided: later.undecided ?? known.undecided,
    findings: [...had.values()],
  };
  return { ...recording, states: recording.states.map((state) => (state === known ? joined : state)) };
}

export function withFindings(recording: Recording, change: (finding: Finding, state: State) => Finding): Recording {
  const changed = (state: State): State => ({ ...state, findings: state.findings.map((each) => change(each, state)) });
  return { ...recording, states: recording.states.map(changed) };
}

/** A finding that was not looked for, because it is ignored or its check is off, must not pass for fixed. */
export function withoutEarlier(recording: Recording, isUnsought: (finding: Finding) => boolean): Recording {
  const kept = (state: State): State => ({ ...state, findings: state.findings.filter((each) => !isUnsought(each)) });
  return { ...recording, earlier: recording.earlier?.map(kept) };
}

/** The earlier run's states that this one has not come to. */
export function unvisited({ states, earlier = [] }: Recording): string[] {
  return earlier.map(({ state }) => state).filter((name) => !states.some(({ state }) => state === name));
}

export function reportOf(recording: Recording, translate: Translate): Report {
  const { states, note, earlier } = recording;
  const ids = states.flatMap(({ findings }) => findings.map(({ check }) => check));
  const report: Report = { formproof: REPORT_FORMAT, pages: states, checks: describeChecks(ids, translate), note };
  if (!earlier) return report;
  const names = unvisited(recording).join(translate("report_comma"));
  return {
    ...withBaseline(report, { pages: earlier }),
    stopped: names ? translate("flow_unvisited", { names }) : undefined,
  };
}
