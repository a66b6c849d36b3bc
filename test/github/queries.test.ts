import { validate } from "@octokit/graphql-schema";
import { expect, it } from "vitest";
import * as documents from "../../src/github/queries.js";

const { objects, reply, toggleAlone, ...fixed } = documents;

const sent = {
  ...fixed,
  "one object": objects(1),
  "many objects": objects(200),
  "a reply": reply(undefined),
  "a reply that resolves": reply(true),
  "a reply that reopens": reply(false),
  resolving: toggleAlone(true),
  reopening: toggleAlone(false),
};

it.each(Object.entries(sent))("%s is valid by GitHub's schema", (_, document) => {
  expect(validate(document).map(({ message }) => message)).toEqual([]);
});

it("would notice a field that GitHub does not have", () => {
  expect(validate(fixed.HEAD.replace("headRefOid", "headCommit"))).toHaveLength(1);
});
