import { InvalidArgumentError } from 'commander';
import { shapeOfResult } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import type { BoxRegion } from '../../document/edits/region.ts';
import { amplifyEdit } from '../../document/edits/waveform/amplify.ts';
import type { Settings } from '../../document/settings.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { decimalOf } from '../flag-values.ts';
import { checkExtent, inSeconds, parseBox, samplesWithin, type Extent } from './extent.ts';
import type { EditFlagGroup } from './group.ts';

type Request =
  | { kind: 'erase' | 'heal'; extent: Extent }
  | { kind: 'gain'; gainDb: number; extent: Extent | null };

/** Each that was given holds the one list of all three, in the order of the command line. */
type RegionFlags = Partial<Record<Request['kind'], Request[]>>;

const ON_EVERY_CHANNEL = { enabled: true, channel: null };
const MOST_GAIN_DB = 120;

export const regionFlags: EditFlagGroup<RegionFlags> = {
  addFlags(command) {
    const requests: Request[] = [];
    const collect = (kind: Request['kind']) => (text: string) => {
      const given = `--${kind} ${text}`;
      requests.push(
        kind === 'gain' ? parseGain(text, given) : { kind, extent: parseBox(text, given) },
      );
      return requests;
    };
    command
      .option('--erase <box>', 'silence T0:T1[:F0:F1], in s and Hz; repeatable', collect('erase'))
      .option(
        '--heal <box>',
        'fill T0:T1[:F0:F1] from its surroundings; repeatable',
        collect('heal'),
      )
      .option('--gain <db>', 'change the level by DB[:T0:T1[:F0:F1]]; repeatable', collect('gain'));
  },
  additions({ erase, heal, gain }, document) {
    const shape = shapeOfResult(document);
    const requests = erase ?? heal ?? gain ?? [];
    return { edits: requests.map((request) => editFor(request, shape, document.settings)) };
  },
};

function parseGain(text: string, given: string): Request {
  const [first, ...box] = text.split(':');
  const gainDb = decimalOf(first);
  if (!(Math.abs(gainDb) <= MOST_GAIN_DB) || ![0, 2, 4].includes(box.length)) {
    throw new InvalidArgumentError(
      `Give DB, DB:T0:T1 or DB:T0:T1:F0:F1, with DB from -${MOST_GAIN_DB} to ${MOST_GAIN_DB}.`,
    );
  }
  return { kind: 'gain', gainDb, extent: box.length > 0 ? parseBox(box.join(':'), given) : null };
}

function editFor(request: Request, shape: SoundShape, settings: Settings): Edit {
  // A frame centred up to half a window outside a span would still sound within it.
  const reachSeconds = (gridOf(settings).windowLength / 2 - 0.5) / shape.sampleRate;
  if (request.kind === 'gain') {
    const { gainDb, extent } = request;
    if (extent?.band) {
      return {
        kind: 'gain',
        ...ON_EVERY_CHANNEL,
        gainDb,
        region: boxAround(extent, shape, reachSeconds),
      };
    }
    const span = extent && inSeconds(samplesWithin(extent, shape), shape.sampleRate);
    return amplifyEdit(gainDb, span);
  }
  if (request.kind === 'heal') {
    return {
      kind: 'heal',
      ...ON_EVERY_CHANNEL,
      region: boxAround(request.extent, shape, 0),
      borrows: true,
    };
  }
  const region = boxAround(request.extent, shape, reachSeconds);
  return { kind: 'erase', ...ON_EVERY_CHANNEL, strength: 1, region };
}

function boxAround(extent: Extent, shape: SoundShape, marginSeconds: number): BoxRegion {
  checkExtent(extent, shape);
  return {
    shape: 'box',
    startSeconds: extent.startSeconds - marginSeconds,
    endSeconds: extent.endSeconds + marginSeconds,
    ...(extent.band ?? { lowHz: 0, highHz: shape.sampleRate / 2 }),
    featherSeconds: 0,
    featherHz: 0,
  };
}
