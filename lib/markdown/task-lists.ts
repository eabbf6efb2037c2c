import type MarkdownIt from "markdown-it";
import taskListPlugin from "markdown-it-task-lists";
import { escapeHtml } from "../html/escape.ts";
import { hasRule } from "./syntax.ts";

export function taskLists(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "github-task-lists")) return;
  md.use(taskListPlugin);
  // The plugin's boxes have no name for a screen reader, and one lacks a space between its attributes.
  md.core.ruler.push("almanac_task_labels", ({ tokens }) => {
    for (const { children } of tokens) {
      const box = children?.[0];
      if (box?.type !== "html_inline" || !box.content.includes("task-list-item-checkbox")) continue;
      const words = children!.filter(({ type }) => type === "text" || type === "code_inline");
      const label = escapeHtml(words.map(({ content }) => content).join("")).trim() || "…";
      const checked = box.content.includes("checked=") ? " checked" : "";
      box.content = `<input class="task-list-item-checkbox" type="checkbox" disabled${checked} aria-label="${label}">`;
    }
  });
}
