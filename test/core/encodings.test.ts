import { createHash } from "node:crypto";
import { encode } from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readDocument } from "../../src/core/settings/trusted-files.js";
import { decodeText, encodingOf } from "../../src/core/text/decode.js";
import { baseBranch } from "../support/in-memory-files.js";

describe("the encoding of a source file", () => {
  it.each([
    ["shift_jis", "一覧表"],
    ["shift_jis", "ソート"],
    ["euc-jp", "合計を計算する"],
    ["gb18030", "总计"],
    ["gb18030", "金额必须使用整数，不要使用浮点数。"],
    ["big5", "計算訂單總額"],
    ["euc-kr", "합계"],
    ["euc-kr", "주문 합계를 계산한다"],
    ["windows-1251", "Итого"],
    ["koi8-r", "Считаем сумму заказа"],
    ["ibm866", "Считаем сумму заказа"],
    ["windows-1250", "Zażółć gęślą jaźń, proszę"],
    ["windows-1252", "café"],
    ["windows-1252", "don’t “pay” – 5 € © 2020"],
    ["windows-1252", "Größe ändern für Übersicht"],
    ["windows-1252", "não é possível, ação"],
    ["utf-8", "合計 café Итого"],
  ])("is %s for %s", (label, words) => {
    const text = `class Labels {\n  // The title of the page.\n  String title = "${words}";\n}\n`;
    const bytes = encode(text, label);
    expect([encodingOf(bytes), decodeText(bytes)]).toEqual([label, text]);
  });

  it("is the one that it declares", () => {
    expect(encodingOf(encode('# -*- coding: euc-jp -*-\nt = "一覧表"\n', "euc-jp"))).toBe("euc-jp");
  });

  it("stays UTF-8 with one stray byte", () => {
    expect(decodeText(Buffer.concat([Buffer.from("café, crème "), Buffer.of(0xe9)]))).toContain("café, crème");
  });

  it("is none for compressed data", () => {
    expect(encodingOf(createHash("shake256", { outputLength: 4000 }).digest())).toBeUndefined();
  });
});

describe("settings in a code page", () => {
  const read = (text: string, label: string): Promise<string | undefined> =>
    readDocument(baseBranch({ "a.yml": encode(text, label) }), "a.yml");

  it("are read as they were written", async () => {
    const text = "ignore: [顧客データ/]\ninstructions: 金額は必ず整数で扱うこと。\n";
    expect(await read(text, "shift_jis")).toBe(text);
  });

  it("are refused where a value could be in either of two, but not for a comment", async () => {
    await expect(read("ignore: [一覧表]\n", "euc-jp")).rejects.toThrow(/line 1 could be .*euc-jp.*Save it as UTF-8/);
    expect(await read("notes: false # 一覧表\n", "euc-jp")).toContain("notes: false");
  });
});
