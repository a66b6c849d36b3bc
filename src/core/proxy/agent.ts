import { EnvHttpProxyAgent, fetch, setGlobalDispatcher } from "undici";

export function routeFetch(options: EnvHttpProxyAgent.Options): void {
  // Node 26's own undici ignores this dispatcher, and replaces it on loading. So it loads first, and then gives way.
  new Headers();
  setGlobalDispatcher(new EnvHttpProxyAgent(options));
  Object.assign(globalThis, { fetch });
}
