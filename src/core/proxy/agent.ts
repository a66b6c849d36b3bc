import { EnvHttpProxyAgent, setGlobalDispatcher } from "undici";

export function routeFetch(options: EnvHttpProxyAgent.Options): void {
  setGlobalDispatcher(new EnvHttpProxyAgent(options));
}
