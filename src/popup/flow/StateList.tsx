import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { plural, t, translate } from "../../platform/i18n.ts";
import { createContext } from "../../reports/context.ts";
import { tally } from "../../reports/outline.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button, IconButton } from "../../ui/Button.tsx";
import { TextField } from "../../ui/fields.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import type { Recorder } from "./recorder.ts";
import { freeName, type State, unvisited } from "./recording.ts";
import type { RecordingStore } from "./use-recording.ts";

const WORDING = createContext(translate, {});

interface StateRowProps {
  store: RecordingStore;
  index: number;
  state: State;
  /** Set while the page is in this state. */
  recorder: Recorder | undefined;
}

function StateRow({ store, index, state, recorder }: StateRowProps): VNode {
  const { attempt, say } = useFeedback();
  const [typed, setTyped] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const edit = (change: (states: State[]) => State[]): void =>
    store.change((recording) => ({ ...recording, states: change(recording.states) }));

  function rename(): void {
    const name = typed?.trim();
    setTyped(undefined);
    if (name)
      edit((all) =>
        all.map((each, at) => (at === index ? { ...each, state: freeName(name, all.toSpliced(at, 1)) } : each)),
      );
  }

  function drop(): void {
    edit((all) => all.toSpliced(index, 1));
    const undo = async (): Promise<void> =>
      edit((all) => all.toSpliced(index, 0, { ...state, state: freeName(state.state, all) }));
    say({ text: t("flow_dropped", { name: state.state }), undo });
    if (index === store.current().states.length) document.querySelector("main")?.focus({ preventScroll: true });
  }

  async function illustrate(camera: Recorder): Promise<void> {
    setBusy(true);
    const { taken, left } = await camera.illustrate(state).finally(() => setBusy(false));
    say({
      text: [plural("flow_pictured", taken), left > 0 && plural("flow_unpictured", left)].filter(Boolean).join(" "),
    });
  }

  return (
    <li class="state" aria-current={recorder ? "step" : undefined}>
      <div class="state-name">
        <TextField
          label={t("flow_stateName", { number: index + 1 })}
          hideLabel
          value={typed ?? state.state}
          suggestions={unvisited(store.recording)}
          onChange={setTyped}
          onBlur={rename}
          onKeyDown={({ key }) => key === "Enter" && rename()}
        />
        <IconButton icon="trash" label={t("flow_drop", { name: state.state })} onClick={drop} />
      </div>
      <div class="row small">
        <span class="muted grow">{tally(state.findings, WORDING)}</span>
        {state.skipped.length > 0 && <Badge tone="warning">{plural("popup_notChecked", state.skipped.length)}</Badge>}
        {recorder && state.findings.length > 0 && (
          <Button small icon="eye" busy={isBusy} onClick={() => attempt(() => illustrate(recorder))}>
            {t("flow_takePictures")}
          </Button>
        )}
      </div>
    </li>
  );
}

export function StateList({
  store,
  recorder,
  showing,
}: {
  store: RecordingStore;
  recorder?: Recorder;
  showing?: string;
}): VNode {
  const { states } = store.recording;
  const current = showing ? states.findLastIndex(({ signature }) => signature === showing) : -1;
  return (
    <ol class="states plain-list">
      {states.map((state, index) => (
        <StateRow
          key={index}
          store={store}
          index={index}
          state={state}
          recorder={index === current ? recorder : undefined}
        />
      ))}
    </ol>
  );
}
