import type { Feed } from "../feeds/feed.ts";
import { formatFeed } from "../feeds/formats.ts";
import { createColour, type CodeBlock } from "../highlight/colour.ts";

/** Work that takes plain data and gives text, so that either thread can do it. */
export interface Tasks {
  colour(block: CodeBlock): Promise<string>;
  formatFeed(feed: Feed): Promise<string>;
}

export interface Request {
  name: keyof Tasks;
  input: unknown;
}

export function createTasks(): Tasks {
  return { colour: createColour(), formatFeed };
}

export function perform(tasks: Tasks, { name, input }: Request): Promise<string> {
  return tasks[name](input as never);
}
