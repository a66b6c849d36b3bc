import { describe, expect, it } from "vitest";
import { readMention } from "../../src/pull/trigger/parse-mention.js";
import { missingAwait } from "../support/index.js";
import { calls, opened } from "../support/pull-requests.js";

const kindOf = (body: string) => readMention(body, "@claude", false)?.kind;

describe("a mention", () => {
  it.each([
    "@claude",
    "cc @claude",
    "@claude please",
    "@claude review, but not the tests",
    "@claude could you take another look?",
    "Cheers,\n@claude review",
    "Rebased on main, @claude review",
    "@claude review changed files only",
    "@claude security focused on the login",
  ])("starts a review at once: %j", (body) => expect(kindOf(body)).toBe("review"));

  it.each([
    "Thanks @claude!",
    "@claude stop",
    "@claude 👍",
    "@claude please don't review this again",
    "@claude review is not needed here",
    "@claude security looks fine to me",
    "No need for @claude review",
    "Please do not @claude fix",
    "@claude bitte nochmal prüfen",
    "Avoid @claude fix, this branch is frozen.",
    "Should we run @claude fix?",
    "I already ran @claude fix, it made things worse.",
    "Bitte kein @claude fix, ich mache das selbst.",
    "Не надо @claude fix",
    "If CI is still red tomorrow, @claude fix.",
    "@claude fix this later, not now",
    "@claude fix it? No, I will do that myself.",
    "Thanks for the @claude review!",
    "@claude nice review!",
    "Addressed all the @claude review comments.",
    "@claude review found nothing, merging.",
    "@claude review nicht nötig",
    "@claude review 不要です",
    "@claude security team already signed off",
    "@claude ありがとう",
  ])("is left to the answering model: %j", (body) => expect(kindOf(body)).toBe("answer"));

  it.each(["Yes, @claude fix", "Please @claude fix this", "Can you @claude fix it?", "Good catch. @claude fix"])(
    "orders a fix: %j",
    (body) => expect(kindOf(body)).toBe("fix"),
  );

  it("that is struck out asks for nothing", () => expect(kindOf("~~@claude fix~~ never mind")).toBeUndefined());

  it("starts the review that the answering model hears in it, and posts no answer", async () => {
    const { world, pr } = await opened();
    world.claude.add("submit_answer", { review: "security" });
    const run = await world.handle(pr.comment("@claude bitte auf Sicherheit prüfen"));
    expect(run.report).toMatchObject({ outcome: "findings", review_type: "security" });
    expect(calls(run, "submit_findings")[0]?.task).toContain("auf Sicherheit");
    expect([pr.ownComments.length, pr.thread().body]).toEqual([1, expect.stringContaining(missingAwait.title)]);
  });
});

describe("a reply by email", () => {
  const HEADERS = {
    Outlook:
      "________________________________\nFrom: Ann <notifications@github.example>\nSent: Monday 09:12\nTo: acme/shop\nSubject: Re: Totals",
    "Outlook in Japanese":
      "差出人: Ann <notifications@github.example>\n送信日時: 2026年12月1日\n宛先: acme/shop\n件名: Re: Totals",
    "Outlook in Swedish": "Från: Ann <notifications@github.example>\nSkickat: den 1 december\nTill: acme/shop",
    Gmail: "On Mon, 1 Dec 2026 at 09:12, Ann <notifications@github.example>\nwrote:",
    "Apple Mail in French": "Le 1 déc. 2026 à 09:12, Ann <notifications@github.example> a écrit :",
    Turkish: "Ann <notifications@github.example>, 1 Ara 2026 tarihinde şunu yazdı:",
    "Outlook, masked by GitHub": "____________\nFrom: Ann ***@***.***>\nSent: Monday 09:12\nTo: acme/shop ***@***.***>",
    "Outlook, without addresses": "Von: Ann\nGesendet: Montag, 1. Dezember 2026\nAn: acme/shop\nBetreff: Re: Totals",
    "Mail.ru, masked": "Понедельник, 1 декабря 2026, 9:12 +03:00 от Ann ***@***.***>:",
    Samsung: "-------- Original message --------",
  };

  it.each(Object.entries(HEADERS))(
    "from %s does not give the order that it quotes, and may give its own",
    (_, header) => {
      const email = (words: string, quoted: string) => `${words}\n\n${header}\n\n${quoted}\n`.replaceAll("\n", "\r\n");
      expect(kindOf(email("No, leave it.", "@claude fix"))).toBeUndefined();
      expect(kindOf(email("@claude fix", "Shall we?"))).toBe("fix");
    },
  );

  it("may give its order below the quotation", () => {
    expect(kindOf("On Mon, 1 Dec 2026, Ann <ann@example.com> wrote:\n\n> Shall we?\n\n@claude fix")).toBe("fix");
  });
});
