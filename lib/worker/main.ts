import { parentPort } from "node:worker_threads";
import { createTasks, perform, type Request } from "./tasks.ts";

const tasks = createTasks();

// A task that fails ends the worker. The main thread then runs it again, and meets the error itself.
parentPort?.on("message", ({ id, requests }: { id: number; requests: Request[] }) => {
  void Promise.all(requests.map((request) => perform(tasks, request))).then((results) =>
    parentPort?.postMessage({ id, results }),
  );
});
