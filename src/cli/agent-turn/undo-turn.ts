import { Failure } from "../../core/errors.js";
import { count } from "../../core/text/format.js";
import { checkpointGit } from "../../git/checkpoint.js";
import { reversed, withChanges } from "../../git/file-changes.js";
import { type LocalRepository, requireRepository } from "../../git/git.js";
import { planRestore, type Restoration, restoreFiles } from "../../git/restore-files.js";
import { plainText } from "../../report/plain-text.js";
import { EXIT, type Shell } from "../shell.js";
import { MAY_HOLD_OTHERS, MOVED_HEAD, shownPath } from "./describe-turn.js";
import { latestTurns } from "./record.js";
import { checkpointIn, type Turns, turnsIn } from "./state.js";

const NO_TERMINAL = "Nothing was changed, because there is no terminal to ask on. Add `--yes` to go ahead.";

export async function undoTurn(isConfirmed: boolean, shell: Shell): Promise<number> {
  const print = (...lines: string[]): void => void shell.out.write(`${plainText(lines.join("\n"))}\n`);
  const repository = await requireRepository(shell);
  const turns = await requireTurns(repository);
  const { last, current } = turns;
  if (!last) throw new Failure("There is no turn to undo: none has changed a file, or the last one was approved.");
  const git = await checkpointGit(repository);
  const plan = await planRestore(git, last.isUndone ? last.changes : last.changes.map(reversed));
  if (plan.changes.length === 0) {
    print("There is nothing left to take back.", ...rows(plan));
    return EXIT.ok;
  }
  print(
    last.isUndone
      ? "The agent's last turn is undone already. Bringing it back will:"
      : "Undoing the agent's last turn will:",
    ...rows(plan),
    ...(last.movedHead ? [MOVED_HEAD] : []),
    ...(last.mayHoldOthers ? [MAY_HOLD_OTHERS] : []),
  );
  if (!isConfirmed) {
    if (!shell.ask) throw new Failure(NO_TERMINAL);
    if (!/^y(es)?$/i.test((await shell.ask("Go ahead? [y/N] ")).trim())) {
      print("Nothing was changed.");
      return EXIT.ok;
    }
  }

  // A file can be edited while the question waits.
  const { changes, left } = isConfirmed ? { ...plan, left: [] } : await planRestore(git, plan.changes);
  // Saved first, so that an undo that is cut short can be undone too.
  turnsIn(repository).write({
    ...turns,
    current: current && { ...current, hasUndone: true },
    last: { ...last, isUndone: !last.isUndone },
  });
  const done = await restoreFiles(git, changes, shell.cwd);
  if (done.changes.length === 0) turnsIn(repository).write(turns);
  // An agent may be running this, and what it restores is not that agent's edit.
  const checkpoint = checkpointIn(repository).read();
  if (checkpoint) checkpointIn(repository).write(withChanges(checkpoint, done.changes));

  const missed = [...left, ...done.left];
  if (done.changes.length > 0) {
    print(`Changed ${count(done.changes.length, "file")}. To take this back, run \`undo\` again.`);
  }
  if (missed.length > 0)
    print(`${count(missed.length, "file")} could not be changed:`, ...rows({ changes: [], left: missed }));
  return missed.length > 0 ? EXIT.failure : EXIT.ok;
}

export async function requireTurns(repository: LocalRepository): Promise<Turns> {
  const turns = await latestTurns(repository);
  if (turns) return turns;
  throw new Failure(
    turnsIn(repository).exists()
      ? "The record of the last turn is damaged or from a later release. The next prompt starts a new one."
      : "No turn has been recorded here. Run `claude-review init --hook`, or switch the plugin's hooks on, and the next one will be.",
  );
}

function rows({ changes, left }: Restoration): string[] {
  return [
    ...changes.map(({ path, after }) => `  ${after ? "restore" : "remove "}  ${shownPath(path)}`),
    ...left.map(({ path, reason }) => `  leave    ${shownPath(path)} (${reason})`),
  ];
}
