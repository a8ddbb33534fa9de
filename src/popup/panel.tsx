import { mount } from "../ui/mount.ts";
import { FlowPanel } from "./flow/FlowPanel.tsx";
import { FeedbackProvider } from "./shell/feedback.tsx";
import "./styles/index.css";
import "./styles/flow.css";

document.documentElement.dataset.surface = "tab";

mount(
  <FeedbackProvider>
    <FlowPanel />
  </FeedbackProvider>,
);
