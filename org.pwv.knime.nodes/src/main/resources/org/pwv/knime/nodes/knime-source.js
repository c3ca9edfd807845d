/* global pwv */

// The page's source inside KNIME. The view is an iframe, and asks its host by postMessage.
(() => {
  const waiting = new Map();
  let requestCount = 0;

  const tell = (message) => window.parent.postMessage(message, "*");
  const parsed = (value) => (typeof value === "string" ? JSON.parse(value) : value);

  window.addEventListener("message", ({ source, data }) => {
    if (source === window.parent && data?.type === "UIExtensionResponse") {
      waiting.get(data.requestId)?.(data.payload);
      waiting.delete(data.requestId);
    }
  });

  function ask(method, ...params) {
    const requestId = `pwv-${++requestCount}`;
    return new Promise((resolve) => {
      waiting.set(requestId, resolve);
      tell({ type: "UIExtensionRequest", requestId, payload: { method, params } });
    });
  }

  // The host may start to listen only after this script has run, so the first request repeats.
  let retries;
  const config = new Promise((resolve) => {
    const attempt = () => ask("getConfig").then(resolve);
    retries = setInterval(attempt, 250);
    attempt();
  });
  config.then(() => {
    clearInterval(retries);
    tell({ type: "UIExtensionReady" });
  });

  async function call(serviceType, dataServiceRequest) {
    const { projectId, workflowId, nodeId, extensionType } = await config;
    const node = { projectId, workflowId, nodeId, extensionType };
    return parsed(await ask("callNodeDataService", { ...node, serviceType, dataServiceRequest }));
  }

  function resultOf(answer) {
    const error = answer.error ?? answer.userError ?? answer.internalError;
    if (error) {
      throw new Error(error.message);
    }
    return parsed(answer.result);
  }

  async function index() {
    return resultOf(parsed((await config).initialData || (await call("initial_data", ""))));
  }

  // The host wraps the node's JSON-RPC answer in a result of its own.
  async function rpc(method, ...params) {
    const request = { jsonrpc: "2.0", id: ++requestCount, method, params };
    return resultOf(resultOf(await call("data", JSON.stringify(request))));
  }

  pwv.start({
    index,
    sections: (subject) => rpc("sections", subject),
    store: {
      pending: () => rpc("pending"),
      keep: (changes) => rpc("keepPending", JSON.stringify(changes)),
      apply: (added, removed) => rpc("apply", added, removed),
    },
  });
})();
