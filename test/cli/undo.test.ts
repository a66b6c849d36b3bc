import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { undoTurn } from "../../src/cli/agent-turn/undo-turn.js";
import { agentSession } from "../support/agent-session.js";
import { readWorkingTree } from "../support/git/checkout.js";
import { GIT_ENV } from "../support/git/command.js";
import { emptyFolder } from "../support/test-repository.js";

const START = { "a.txt": "a\n", "b.txt": "b\n" };
const UNDO = ["undo", "--yes"];
const BUSY = { background_tasks: [{ id: "1", type: "subagent", status: "running", description: "Edits" }] };

describe("undo", () => {
  it("shows the turn, asks first, takes it back, and brings it back", async () => {
    const { checkout, run, turn } = await agentSession(START);
    checkout.write({ "a.txt": "mine\n", "mine.txt": "mine\n" });
    const before = readWorkingTree(checkout.directory);
    const { systemMessage } = await turn({ "a.txt": "theirs\n", "b.txt": null, "new/package.json": "{}\n" });
    expect(systemMessage).toMatch(/3 files.*Edited: a.txt.*Deleted: b.txt.*second look:\n- Dependencies.*undo/s);
    const after = readWorkingTree(checkout.directory);

    expect(await run(["undo"])).toMatchObject({
      exitCode: 2,
      stdout: expect.stringMatching(/restore +b.txt\n +remove +new\/package.json/),
      stderr: expect.stringContaining("--yes"),
    });
    expect(readWorkingTree(checkout.directory)).toEqual(after);
    expect((await run(UNDO)).exitCode).toBe(0);
    expect(readWorkingTree(checkout.directory)).toEqual(before);
    expect(existsSync(join(checkout.directory, "new"))).toBe(false);
    await run(UNDO);
    expect(readWorkingTree(checkout.directory)).toEqual(after);
  });

  it("leaves a file that I edited since, also while it was asking", async () => {
    const { checkout, turn } = await agentSession(START);
    await turn({ "a.txt": "theirs\n", "b.txt": "theirs\n", "c.txt": "theirs\n" });
    checkout.write({ "a.txt": "mine\n" });
    let printed = "";
    const out = { write: (text: string) => (printed += text) };
    const env = { ...GIT_ENV, PATH: process.env.PATH };
    const shell = {
      program: [],
      args: [],
      cwd: checkout.directory,
      env,
      out,
      err: out,
      stdin: async () => "",
      idle: async () => undefined,
    };
    await undoTurn(false, { ...shell, ask: async () => "\n" });
    expect(checkout.read("b.txt")).toBe("theirs\n");
    const ask = async (): Promise<string> => {
      checkout.write({ "c.txt": "mine\n" });
      return "Y\n";
    };
    await undoTurn(false, { ...shell, ask });
    expect(["a.txt", "b.txt", "c.txt"].map((path) => checkout.read(path))).toEqual(["mine\n", "b\n", "mine\n"]);
    expect(printed).toMatch(/a.txt \(edited again since\).*c.txt \(edited again since\)/s);
  });

  it("restores bytes, modes and links exactly, whatever git would convert, and writes through no link", async () => {
    const { checkout, run, turn } = await agentSession({ ...START, "lib/x.txt": "x\n", link: { symlink: "a.txt" } });
    const [at, outside] = [(path: string) => join(checkout.directory, path), emptyFolder()];
    checkout.git("config", "filter.blank.clean", "echo filtered");
    checkout.write({
      ".gitattributes": "* text eol=lf\nb.txt filter=blank\n",
      "a.txt": "one\r\ntwo\n",
      "-é\n*": "odd",
      run: "x",
    });
    chmodSync(at("a.txt"), 0o600);
    chmodSync(at("run"), 0o750);
    const before = readWorkingTree(checkout.directory);
    await turn(() => {
      rmSync(at("lib"), { recursive: true });
      checkout.write({
        "a.txt": "one\ntwo\n",
        "b.txt": null,
        "b.txt/in": "x",
        "-é\n*": null,
        link: "text",
        lib: { symlink: outside },
      });
      chmodSync(at("run"), 0o644);
    });
    expect((await run(UNDO)).exitCode).toBe(0);
    expect(readWorkingTree(checkout.directory)).toEqual(before);
    expect(["a.txt", "run"].map((path) => statSync(at(path)).mode & 0o777)).toEqual([0o600, 0o750]);
    expect([readlinkSync(at("link")), readdirSync(outside)]).toEqual(["a.txt", []]);
  });

  it("goes by what was ignored when the turn began", async () => {
    const { checkout, run, turn } = await agentSession({ ...START, ".gitignore": ".env\nout/\n*.log\n" });
    const ignored = { ".env": "mine", "out/old": "mine", "logs/old.log": "mine" };
    checkout.write({ ...ignored, "draft.md": "mine", "notes.md": "mine" });
    const before = readWorkingTree(checkout.directory);
    await turn({ ".gitignore": "*.md\n", "draft.md": "theirs", ".env": "theirs", "logs/new.txt": "theirs" });
    await run(UNDO);
    expect(readWorkingTree(checkout.directory)).toEqual(before.set(".env", Buffer.from("theirs")));
  });

  it("leaves the index and the turn's commits, a repository inside, and a file too large to copy", async () => {
    const { checkout, run, turn } = await agentSession({ ...START, ".gitattributes": "big binary\n" });
    checkout.git("init", "--quiet", "inner");
    checkout.write({ "inner/mine": "mine" });
    await turn(() => {
      checkout.write({ "a.txt": "theirs\n" });
      checkout.git("commit", "--quiet", "--all", "--message", "Theirs");
      rmSync(join(checkout.directory, "inner/.git"), { recursive: true });
      checkout.write({ big: Buffer.alloc(21 * 1024 * 1024) });
    });
    const kept = () => [checkout.git("rev-parse", "HEAD"), readFileSync(join(checkout.directory, ".git/index"))];
    const before = kept();
    expect((await run(UNDO)).stdout).toMatch(/leave +big \(no copy.*made commits/s);
    expect([kept(), checkout.read("a.txt"), checkout.read("inner/mine")]).toEqual([before, "a\n", "mine"]);
  });

  it("can be asked of the agent, which no check then sends back to redo the turn", async () => {
    const { checkout, run, prompt, stop, turn } = await agentSession(START);
    await turn({ "a.txt": "theirs\n" });
    await turn({}, { prompt: "Mach das rückgängig" });
    await prompt({ prompt: "Ja" });
    await run(UNDO);
    expect(await stop({}, ["--check", "exit 1"])).toEqual({ calls: 0 });
    expect(checkout.read("a.txt")).toBe("a\n");
    await prompt({ prompt: "/reviewer:undo" });
    checkout.write({ "b.txt": "mine\n" });
    await run(UNDO);
    expect([checkout.read("a.txt"), checkout.read("b.txt")]).toEqual(["theirs\n", "mine\n"]);
  });

  it("takes back an interrupted turn whose prompt only speaks of undoing", async () => {
    const { checkout, run, prompt, turn } = await agentSession(START);
    await turn({ "a.txt": "theirs\n" });
    await prompt({ prompt: "Add an undo button, and revert the retry logic" });
    checkout.write({ "b.txt": "half done\n" });
    await run(UNDO);
    expect([checkout.read("a.txt"), checkout.read("b.txt")]).toEqual(["theirs\n", START["b.txt"]]);
  });

  it("takes back a turn that I interrupted, and not the one before", async () => {
    const { checkout, run, prompt, turn } = await agentSession(START);
    await turn({ "a.txt": "first\n" });
    await prompt();
    checkout.write({ "b.txt": "second\n" });
    expect((await run(UNDO)).stdout).toContain("interrupted");
    expect([checkout.read("a.txt"), checkout.read("b.txt")]).toEqual(["first\n", "b\n"]);
  });

  it("counts background and scheduled work to my last prompt, without my edits in between", async () => {
    const { checkout, run, prompt, stop, turn } = await agentSession(START);
    await prompt();
    checkout.write({ "a.txt": "theirs\n" });
    await stop(BUSY);
    checkout.write({ "background.txt": "theirs\n" });
    await turn({}, { prompt: "<task-notification>Done</task-notification>" });
    checkout.write({ "b.txt": "mine\n" });
    await turn({ "a.txt": "again\n", "b.txt": "theirs\n" }, { source: "schedule_wakeup" });
    await run(UNDO);
    expect([...readWorkingTree(checkout.directory)].map(String)).toEqual(["a.txt,a\n", "b.txt,mine\n"]);
  });

  it("does not take my edits for a turn whose prompt it missed", async () => {
    const { checkout, run, stop, turn } = await agentSession(START);
    await turn({ "a.txt": "theirs\n" });
    checkout.write({ "b.txt": "mine\n" });
    await stop();
    await run(UNDO);
    expect([checkout.read("a.txt"), checkout.read("b.txt")]).toEqual(["a\n", "mine\n"]);
  });

  it("says why there is nothing to undo: no hook, an approved turn, or a damaged record", async () => {
    const { checkout, run, turn } = await agentSession(START);
    const refusal = (words: string): object => ({ exitCode: 2, stderr: expect.stringContaining(words) });
    expect(await run(UNDO)).toMatchObject(refusal("init --hook"));
    await turn({ "a.txt": "theirs\n" });
    expect((await run(["approve"])).stdout).toContain("1 file: a.txt");
    expect(await run(UNDO)).toMatchObject(refusal("approved"));
    checkout.write({ ".git/claude-review/turns.json": "{" });
    expect(await run(UNDO)).toMatchObject(refusal("damaged"));
    expect(checkout.read("a.txt")).toBe("theirs\n");
  });

  it("opens what version 1 saved", async () => {
    const { checkout, run } = await agentSession(START);
    cpSync(join(import.meta.dirname, "../samples/turn-v1"), join(checkout.directory, ".git/claude-review"), {
      recursive: true,
    });
    checkout.write({ "a.txt": "theirs\n", "b.txt": null });
    await run(UNDO);
    expect([checkout.read("a.txt"), checkout.read("b.txt")]).toEqual(["a\n", "b\n"]);
  });
});
