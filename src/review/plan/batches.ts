import { sumBy } from "es-toolkit";
import { chunks, groupBy } from "../../core/collections.js";
import { changedLines, type Piece, type Slice } from "../../core/diff/slices.js";
import { folderOf, isDocumentation, isSensitive, isTest, stemOf } from "../../core/paths/file-kinds.js";
import { declaredName } from "../context/declarations.js";

/** A line's number and sign, and a piece's share of the unchanged lines around it. */
const LINE_OVERHEAD = 7;
const PIECE_OVERHEAD = 200;
const FILE_OVERHEAD = 100;

/** About how many characters a slice takes in a prompt. */
export function sizeOf({ pieces }: Slice): number {
  return FILE_OVERHEAD + sumBy(pieces, pieceSize);
}

function pieceSize({ lines }: Piece): number {
  return PIECE_OVERHEAD + sumBy(lines, ({ text }) => text.length + LINE_OVERHEAD);
}

/** Packs slices into batches of `limit` characters: riskiest first, neighbours together, and tests with their code. */
export function packBatches(slices: readonly Slice[], limit: number): Slice[][] {
  const sources = groupBy(
    slices.filter(({ file }) => !isTest(file.path)),
    ({ file }) => stemOf(file.path),
  );
  const placed = slices.map((slice) => {
    const [source] = (isTest(slice.file.path) && sources.get(stemOf(slice.file.path))) || [];
    const { file } = source ?? slice;
    return { slice, key: [riskRank(source ?? slice), folderOf(file.path), file.path, source ? 1 : 0].join("\0") };
  });
  const ordered = placed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ slice }) => slice);
  const split = ordered.flatMap(({ file, pieces }) =>
    chunks(pieces, limit - FILE_OVERHEAD, pieceSize).map((part) => ({ file, pieces: part })),
  );
  return chunks(split, limit, sizeOf);
}

/** Lowest is riskiest. Code that is in use can break more than code that is new. */
function riskRank({ file }: Slice): number {
  if (isDocumentation(file.path)) return 5;
  if (isTest(file.path)) return 4;
  if (isSensitive(file.path)) return 0;
  return { modified: 1, renamed: 1, added: 2, removed: 3 }[file.status];
}

/** The pieces that declare a name in one batch and those that use it in another, up to `limit` characters. */
export function batchBoundaries(batches: readonly (readonly Slice[])[], limit: number): Slice[] {
  if (batches.length < 2) return [];
  const places = batches.flatMap((slices, batch) =>
    slices.flatMap(({ file, pieces }) =>
      isDocumentation(file.path) ? [] : pieces.map((piece) => ({ batch, file, piece })),
    ),
  );
  type Place = (typeof places)[number];
  const declared = groupBy(
    places.flatMap((place) => (isTest(place.file.path) ? [] : namesIn(place.piece).map((name) => ({ name, place })))),
    ({ name }) => name,
  );

  const chosen = new Set<Place>();
  const joined = new Set<string>();
  let size = 0;
  for (const user of places) {
    for (const name of new Set(user.piece.lines.flatMap(({ text }) => text.match(/[A-Za-z_$][\w$]{3,}/g) ?? []))) {
      const homes = declared.get(name) ?? [];
      const home = homes[0]?.place;
      // A name that several files declare is each one's own.
      if (!home || home.batch === user.batch || homes.some(({ place }) => place.file !== home.file)) continue;
      const added = sumBy(
        [home, user].filter((place) => !chosen.has(place)),
        ({ piece }) => pieceSize(piece),
      );
      if (joined.has(`${name} ${user.batch}`) || size + added > limit) continue;
      size += added;
      joined.add(`${name} ${user.batch}`);
      chosen.add(home).add(user);
    }
  }
  const byFile = groupBy(
    places.filter((place) => chosen.has(place)),
    ({ file }) => file,
  );
  return [...byFile].map(([file, found]) => ({ file, pieces: found.map(({ piece }) => piece) }));
}

function namesIn({ lines }: Piece): string[] {
  return lines.flatMap(({ text }) => declaredName(text) ?? []);
}

export function lineCount(slices: readonly Slice[]): number {
  return sumBy(slices, (slice) => changedLines(slice).length);
}
