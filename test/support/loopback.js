import net from "node:net";

// Preloaded into Eleventy, whose dev server would listen on every interface.
const { listen } = net.Server.prototype;
net.Server.prototype.listen = function (where, ...rest) {
  const port = typeof where === "object" ? where.port : where;
  return listen.call(this, { port, host: "127.0.0.1" }, ...rest.filter((arg) => typeof arg === "function"));
};
