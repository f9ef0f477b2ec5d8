// Runs in a Web Worker: loads the site's assemblies into a runtime of its own, and calls Worker/EngineExports.cs.

import { dotnet } from "../_framework/dotnet.js";

const runtime = await dotnet.create();
const { EngineExports } = (await runtime.getAssemblyExports("Playground")).Playground.Worker;

addEventListener("message", ({ data: { method, args } }) => {
    try {
        postMessage({ result: EngineExports[method](...args) });
    } catch (error) {
        postMessage({ error: error.message });
    }
});
postMessage({ result: null });
