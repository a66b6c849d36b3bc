/** Sends every `fetch` of this process through the proxy that the environment names, as Node itself does not. */
export async function useProxy(env: Readonly<Record<string, string | undefined>>): Promise<void> {
  const read = (name: string): string | undefined => env[name.toLowerCase()] || env[name] || undefined;
  const withScheme = (url: string | undefined): string | undefined =>
    url && !url.includes("://") ? `http://${url}` : url;
  const [httpProxy, httpsProxy] = [withScheme(read("HTTP_PROXY")), withScheme(read("HTTPS_PROXY"))];
  if (!httpProxy && !httpsProxy) return;
  (await import("./agent.js")).routeFetch({
    httpProxy,
    httpsProxy,
    noProxy: read("NO_PROXY"),
  });
}
