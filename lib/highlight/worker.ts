import { parentPort } from "node:worker_threads";
import { createColour, type CodeBlock } from "./colour.ts";

const colour = createColour();

parentPort?.on("message", ({ id, block }: { id: number; block: CodeBlock }) => {
  void colour(block).then((html) => parentPort?.postMessage({ id, html }));
});
