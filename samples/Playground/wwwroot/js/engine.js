// The page's end of the worker. See Interop/EngineWorker.cs.

let worker, started;
ready();

export function ready() {
    if (!worker) {
        worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
        started = nextReply().then(() => { });
    }
    return started;
}

export function call(method, paddedArguments) {
    worker.postMessage({ method, args: paddedArguments.map(padded => padded.slice(1)) });
    return nextReply();
}

export function terminate() {
    worker.terminate();
    worker = null;
}

function nextReply() {
    return new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => "error" in data ? reject(new Error(data.error)) : resolve(data);
        worker.onerror = event => reject(new Error(event.message ?? "The worker could not be loaded."));
    });
}
