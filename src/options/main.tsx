import { mount } from "../ui/mount.ts";
import { App } from "./App.tsx";
import "./styles/index.css";

mount(<App />);
