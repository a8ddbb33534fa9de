import { mount } from "../ui/mount.ts";
import { App } from "./App.tsx";
import { FeedbackProvider } from "./shell/feedback.tsx";
import { isToolbarPopup } from "./shell/surface.ts";
import "./styles/index.css";

document.documentElement.dataset.surface = isToolbarPopup ? "toolbar" : "tab";

mount(
  <FeedbackProvider>
    <App />
  </FeedbackProvider>,
);
