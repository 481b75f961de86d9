// What jasmine-core expects of a browser or Node. Unhandled rejections, which it would learn of
// through addEventListener, are found in GJS's log by run.mjs.
globalThis.global = globalThis;
globalThis.addEventListener = () => {};
globalThis.removeEventListener = () => {};
globalThis.queueMicrotask ??= (job) => void Promise.resolve().then(job);
