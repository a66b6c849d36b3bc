import { Failure } from "../errors.js";
import { type Layer, type Layered, layer, parseLayer } from "./layers.js";
import type { Values } from "./lenient-parse.js";
import { locate, MAX_DOCUMENT_BYTES, readDocument, type TrustedFiles } from "./trusted-files.js";

export const SETTINGS_FILE = ".github/claude-review.yml";

export interface SettingsInput {
  /** The organisation's settings, as YAML. */
  readonly config?: string;
  /** Settings that the command's flags stand for. */
  readonly flags?: Values;
}

export interface Loaded extends Layered {
  /** Set if a layer could not be read. The other layers then serve to decide whether a run was due, and no more. */
  readonly failure?: Failure;
}

export async function loadSettings(files: TrustedFiles, { config = "", flags }: SettingsInput): Promise<Loaded> {
  const layers: Layer[] = [];
  try {
    layers.push(organisationLayer(config));
    layers.push(...(await repositoryLayer(files)));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...layer(layers), failure: error };
  }
  return layer(flags ? [...layers, { source: "the command line", values: flags }] : layers);
}

function organisationLayer(config: string): Layer {
  const source = "the `config` input";
  if (Buffer.byteLength(config) > MAX_DOCUMENT_BYTES) throw new Failure(`${source} is larger than 256 KB. Shorten it.`);
  return { ...parseLayer(source, config), isOrganisation: true };
}

async function repositoryLayer(files: TrustedFiles): Promise<Layer[]> {
  const paths = await Promise.all([SETTINGS_FILE, ".github/claude-review.yaml"].map((path) => locate(files, path)));
  const [path, twin] = paths.filter((found) => found !== undefined);
  if (!path) return [];
  // Picking one could send code that the other keeps back.
  if (twin) throw new Failure(`Both ${path} and ${twin} exist. Merge them into one.`);
  return [parseLayer(path, (await readDocument(files, path)) ?? "")];
}
