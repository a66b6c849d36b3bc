import type { HostStatuses } from "../pull/host.js";
import type { Client } from "./client.js";

const CONTEXT = "claude-review";
const PER_PAGE = 100;
const STATES = ["pending", "success", "failure", "error"] as const;

export function statusesIn(client: Client): HostStatuses {
  const { repository } = client;
  return {
    async status(ref) {
      // Newest first.
      for (let page = 1; ; page++) {
        const { data } = await client.repeat(
          { to: "read the commit's status", needs: ["statuses: write"] },
          (request) =>
            client.request("GET /repos/{owner}/{repo}/commits/{ref}/statuses", {
              ...repository,
              ref,
              per_page: PER_PAGE,
              page,
              request,
            }),
        );
        const latest = data.find(({ context }) => context === CONTEXT);
        const state = STATES.find((one) => one === latest?.state);
        if (state) return { state, description: latest?.description ?? "", url: latest?.target_url ?? undefined };
        if (data.length < PER_PAGE) return undefined;
      }
    },

    async setStatus(sha, status, target_url) {
      const body = { ...repository, sha, ...status, context: CONTEXT, target_url };
      await client.repeat({ to: "set the commit status", needs: ["statuses: write"] }, (request) =>
        client.request("POST /repos/{owner}/{repo}/statuses/{sha}", { ...body, request }),
      );
    },
  };
}
