import { z } from "zod";
import type { Incoming, Reply } from "../http.js";
import { blobId, type MemoryRepository } from "./repository.js";

export interface Token {
  /** Only a classic token states its scopes. */
  readonly kind: "classic" | "fine-grained";
  readonly writesWorkflows: boolean;
}

const refusal = (status: number, message: string): Reply => ({ status, body: { message } });
export const NOT_FOUND: Reply = refusal(404, "Not Found");

const fields = z.record(z.string(), z.coerce.string());

/** `path` is what follows the repository's name. */
export function answerRest(repository: MemoryRepository, token: Token, path: string, incoming: Incoming): Reply {
  const { method, url, text } = incoming;
  if (method !== "GET" && repository.options.isArchived)
    return refusal(403, "Repository was archived so is read-only.");
  if (method !== "GET" && repository.options.permission === "READ") return NOT_FOUND;
  const input = fields.parse(JSON.parse(text || "{}"));
  const [, resource, rest = ""] = /^(git\/refs|\w+)\/?(.*)$/.exec(path) ?? [];
  switch (`${method} ${resource}`) {
    case "GET contents": {
      const ref = url.searchParams.get("ref") ?? "";
      const content = (repository.commits.get(ref) ?? repository.branches.get(ref))?.files[rest];
      const headers = { "content-type": "application/vnd.github.raw" };
      return content === undefined ? NOT_FOUND : { status: 200, headers, body: Buffer.from(content) };
    }
    case "GET compare":
      return compare(repository, rest);
    case "POST git/refs": {
      const branch = input.ref?.replace("refs/heads/", "") ?? "";
      return repository.branches.has(branch)
        ? refusal(422, "Reference already exists")
        : setBranch(repository, branch, input.sha);
    }
    case "PATCH git/refs":
      return setBranch(repository, rest.replace("heads/", ""), input.sha);
    case "PUT contents":
      if (token.writesWorkflows) return putFile(repository, rest, input);
      return token.kind === "classic" ? NOT_FOUND : refusal(403, "Resource not accessible by personal access token");
    case "POST pulls":
      return openPull(repository, input);
    default:
      throw new Error("It is not modelled.");
  }
}

function compare(repository: MemoryRepository, range: string): Reply {
  const [base, tip] = range.split("...").map((id) => repository.commits.get(id));
  if (!base || !tip) return NOT_FOUND;
  const commits = repository.ahead(tip, base);
  const before = (commits.at(-1)?.parent ?? tip).files;
  const changed = Object.entries(tip.files).filter(([path, content]) => before[path] !== content);
  const files = changed.map(([filename, content]) => ({ filename, sha: blobId(content) }));
  return { status: 200, body: { commits: commits.map(({ message }) => ({ commit: { message } })), files } };
}

function setBranch(repository: MemoryRepository, branch: string, id = ""): Reply {
  const commit = repository.commits.get(id);
  if (!commit) return refusal(422, "Object does not exist");
  repository.move(branch, commit);
  return { status: 200, body: { ref: `refs/heads/${branch}` } };
}

function putFile(repository: MemoryRepository, path: string, input: z.output<typeof fields>): Reply {
  const { branch = repository.defaultBranch, content = "", message, sha } = input;
  if (!repository.branches.has(branch)) return NOT_FOUND;
  const existing = repository.file(branch, path);
  if (sha !== (existing && blobId(existing))) return refusal(409, `${path} does not match ${sha}`);
  const { id } = repository.commit(branch, { [path]: Buffer.from(content, "base64") }, message);
  return { status: 200, body: { commit: { sha: id } } };
}

function openPull(repository: MemoryRepository, { head = "", base, title, body }: z.output<typeof fields>): Reply {
  const tip = repository.branches.get(head);
  if (!tip || base !== repository.defaultBranch) return refusal(422, "Validation Failed");
  if (repository.openPull(head)) return refusal(422, `A pull request already exists for ${head}.`);
  if (repository.ahead(tip).length === 0) return refusal(422, `No commits between ${base} and ${head}`);
  return { status: 201, body: { html_url: repository.addPull({ headRefName: head, title, body }).url } };
}
