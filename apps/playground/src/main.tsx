import { createRoot } from "react-dom/client";
import { App } from "./shell/app.js";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/bench.css";
import "./styles/drawings.css";

createRoot(document.getElementById("root") as HTMLElement).render(<App />);
