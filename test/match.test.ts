import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { similarity, surelySame } from "../src/threads/match.js";

const LEAK = "The file handle opened in readConfig is never closed when parsing throws, which leaks descriptors";
const LEAK_REWORDED = "readConfig leaks a file descriptor: if the parser throws, nothing closes the handle";
const TRAVERSAL = "readConfig joins the user's path without checking it, so any file on the server can be read";

describe("the duplicate matcher", () => {
  it.each([
    ["in other words", LEAK, LEAK_REWORDED],
    ["with other punctuation", "SQL injection", "**SQL injection.**"],
    ["after its code moved", "Index overflows on line 12", "Index overflows on line 40"],
    [
      "in Japanese",
      "設定ファイルの解析に失敗すると、ファイルハンドルが解放されずにリークします",
      "解析が失敗した場合に設定ファイルのファイルハンドルを解放しておらず、リークが発生します",
    ],
    [
      "in Russian",
      "Дескриптор файла не закрывается при ошибке разбора конфигурации",
      "При ошибке разбора конфигурации дескриптор файла остаётся открытым",
    ],
  ])("knows a finding again %s", (_, a, b) => {
    expect(surelySame(a, b)).toBe(true);
  });

  it.each([
    ["two problems of one function", LEAK, TRAVERSAL],
    ["one short sentence about two identifiers", "Index overflows unit0001", "Index overflows unit0002"],
    ["one long sentence about two identifiers", LEAK, LEAK.replace("readConfig", "readCache")],
    ["one sentence about two plain names", "Missing null check crashes on user", "Missing null check crashes on order"],
    ["two texts that share a stock phrase", "Missing null check on user", "Missing null check before parsing dates"],
    [
      "two problems in Japanese",
      "入力値を検証していないため、SQLインジェクションが発生する可能性があります",
      "ロックを取得していないため、競合状態が発生する可能性があります",
    ],
    ["two identifiers in Japanese", "unit0001で配列の範囲外を参照します", "unit0002で配列の範囲外を参照します"],
    ["two problems in Chinese", "未检查返回值，可能导致空指针异常", "未释放数据库连接，可能导致资源泄漏"],
    ["two texts without words", "???", "!!!"],
  ])("keeps apart %s", (_, a, b) => {
    expect(surelySame(a, b)).toBe(false);
  });

  it("ranks a rewording above another problem of the same code", () => {
    expect(similarity(LEAK, LEAK_REWORDED)).toBeGreaterThan(similarity(LEAK, TRAVERSAL));
  });

  it("is symmetric, stays between 0 and 1, and takes any text for itself", () => {
    const words = fc.subarray(`${LEAK} ${LEAK_REWORDED}`.split(" ")).map((list) => list.join(" "));
    const text = fc.oneof(words, fc.string({ unit: "grapheme" }));
    fc.assert(
      fc.property(text, text, (a, b) => {
        expect(similarity(a, b)).toBe(similarity(b, a));
        expect(similarity(a, b)).toBeGreaterThanOrEqual(0);
        expect(similarity(a, b)).toBeLessThanOrEqual(1);
        expect(surelySame(a, b)).toBe(surelySame(b, a));
        expect([similarity(a, a), surelySame(a, a)]).toEqual([1, true]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
