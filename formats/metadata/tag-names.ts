import type { Tag } from './metadata.ts';

/** A field's name as a Vorbis comment, its ID3v2.4 frame, its ID3v2.2 frame and its id in LIST/INFO. */
const FIELDS = `
  TITLE TIT2 TT2 INAM, ARTIST TPE1 TP1 IART, ALBUM TALB TAL IPRD, DATE TDRC TYE ICRD,
  GENRE TCON TCO IGNR, TRACKNUMBER TRCK TRK IPRT, COMMENT - - ICMT, COPYRIGHT TCOP TCR ICOP,
  ENCODER TSSE TSS ISFT, ENCODED_BY TENC TEN ITCH, LANGUAGE TLAN TLA ILNG, MEDIA TMED TMT IMED,
  ALBUMARTIST TPE2 TP2 -, CONDUCTOR TPE3 TP3 -, REMIXER TPE4 TP4 -, COMPOSER TCOM TCM -,
  LYRICIST TEXT TXT -, DISCNUMBER TPOS TPA -, ISRC TSRC TRC -, PUBLISHER TPUB TPB -,
  BPM TBPM TBP -, INITIALKEY TKEY TKE -, GROUPING TIT1 TT1 -, SUBTITLE TIT3 TT3 -,
  COMPILATION TCMP TCP -, MOOD TMOO - -, ORIGINALDATE TDOR TOR -, RELEASEDATE TDRL - -,
  ORIGINALARTIST TOPE TOA -, ORIGINALALBUM TOAL TOT -, ALBUMSORT TSOA TSA -,
  ARTISTSORT TSOP TSP -, TITLESORT TSOT TST -, ALBUMARTISTSORT TSO2 TS2 -,
  ENGINEER - - IENG, KEYWORDS - - IKEY, SUBJECT - - ISBJ, SOURCE - - ISRC, SOURCEFORM - - ISRF,
  ARCHIVALLOCATION - - IARL, COMMISSIONED - - ICMS, TIMECODE - - ISMP, TRACKTOTAL - - IFRM`
  .split(',')
  .map((row) => row.trim().split(' '));

/** Other ids and names under which programs write the same fields. */
const SYNONYMS = new Map(
  Object.entries({
    TYER: 'DATE',
    TORY: 'ORIGINALDATE',
    ITRK: 'TRACKNUMBER',
    TRACK: 'TRACKNUMBER',
    'TRACK NUMBER': 'TRACKNUMBER',
    DISC: 'DISCNUMBER',
    YEAR: 'DATE',
    'RECORDED DATE': 'DATE',
    COMMENTS: 'COMMENT',
    DESCRIPTION: 'COMMENT',
    ALBUM_ARTIST: 'ALBUMARTIST',
    'ALBUM ARTIST': 'ALBUMARTIST',
    'ENCODED-BY': 'ENCODED_BY',
  }),
);

/** In capitals, and the same for all the names of one field. */
export function usualName(name: string): string {
  return SYNONYMS.get(name.toUpperCase()) ?? name.toUpperCase();
}

export function nameOfId3Frame(id: string): string | undefined {
  return FIELDS.find((row) => row[1] === id || row[2] === id)?.[0] ?? SYNONYMS.get(id);
}

export function nameOfInfoId(id: string): string {
  return FIELDS.find((row) => row[3] === id)?.[0] ?? SYNONYMS.get(id) ?? id;
}

function idIn(column: number, name: string): string | undefined {
  const id = FIELDS.find((row) => row[0] === usualName(name))?.[column];
  return id === '-' ? undefined : id;
}

export const id3FrameFor = (name: string): string | undefined => idIn(1, name);
export const infoIdFor = (name: string): string | undefined => idIn(3, name);

/** One entry a field, with each of its values once, under the name that it first had. */
export function groupTags(tags: Tag[] = []): { name: string; values: string[] }[] {
  const groups = new Map<string, { name: string; values: Set<string> }>();
  for (const { name, value } of tags) {
    const group = groups.get(usualName(name)) ?? { name, values: new Set() };
    groups.set(usualName(name), group);
    group.values.add(value);
  }
  return [...groups.values()].map(({ name, values }) => ({ name, values: [...values] }));
}
