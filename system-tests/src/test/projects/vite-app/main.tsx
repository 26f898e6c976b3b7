import pullquote from "pullquote";
import { useTextFragments } from "pullquote/react";
import { StrictMode, useEffect } from "react";
import { createRoot } from "react-dom/client";

function App() {
  useEffect(() => {
    const popover = pullquote({ selector: "article", sharers: ["copy", "bluesky"] });
    popover.init();
    return () => void popover.destroy();
  }, []);
  return (
    <StrictMode>
      <article>Nobody remembers a whole book.</article>
      <footer>{useTextFragments()?.precision}</footer>
    </StrictMode>
  );
}

createRoot(document.getElementById("app")!).render(<App />);
