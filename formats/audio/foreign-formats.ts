/* eslint-disable no-control-regex -- These are the marks of binary files. */

/**
 * Formats that the browser or ffmpeg has to decode: the name for messages, a match for the first
 * bytes as Latin-1, and what ffmpeg calls the container where its own guess is not wanted.
 */
export const FOREIGN_FORMATS: readonly [name: string, signature: RegExp, demuxer?: string][] = [
  ['M4A', /^.{4}ftypM4[AB]/s, 'mov'],
  ['MP4 or QuickTime', /^.{4}(ftyp|moov|mdat|wide|free|skip|styp)/s, 'mov'],
  ['WebM', /^\x1aE\xdf\xa3.{0,60}webm/s, 'matroska'],
  ['Matroska', /^\x1aE\xdf\xa3/, 'matroska'],
  ['AAC', /^(\xff[\xf0\xf1\xf8\xf9]|ADIF)/, 'aac'],
  ['WavPack', /^wvpk/, 'wv'],
  ['Windows Media Audio (WMA)', /^0&\xb2u\x8ef\xcf\x11/, 'asf'],
  ["Monkey's Audio", /^MAC /, 'ape'],
  ['True Audio (TTA)', /^TTA1/, 'tta'],
  ['TAK', /^tBaK/, 'tak'],
  ['Musepack', /^(MPCK|MP\+)/],
  ['Shorten', /^ajkg/, 'shn'],
  ['OptimFROG', /^OFR /],
  ['AMR', /^#!AMR/, 'amr'],
  ['Dolby Digital (AC-3)', /^\x0bw/],
  ['Dolby TrueHD', /^.{4}\xf8ro[\xba\xbb]/s],
  ['DTS', /^(\x7f\xfe\x80\x01|DTSHDHDR)/],
  ['DSD', /^(DSD |FRM8)/],
  ['Creative Voice (VOC)', /^Creative Voice/, 'voc'],
  ['IRCAM', /^(d\xa3[\x01-\x04]\0|\0[\x01-\x04]\xa3d)/, 'ircam'],
  ['Amiga IFF', /^FORM.{4}(8SVX|16SV|MAUD)/s, 'iff'],
  ['RealMedia', /^\.(RMF|ra\xfd)/, 'rm'],
  ['QCP', /^RIFF.{4}QLCM/s, 'qcp'],
  ['xWMA', /^RIFF.{4}XWMA/s, 'xwma'],
  ['AVI', /^RIFF.{4}AVI/s, 'avi'],
  ['Flash Video', /^FLV\x01/, 'flv'],
  ['MXF', /^\x06\x0e\+4\x02\x05/, 'mxf'],
  ['MPEG program stream', /^\0\0\x01\xba/, 'mpeg'],
  ['MPEG transport stream', /^(G.{187}G.{187}G|.{4}G.{191}G.{191}G)/s, 'mpegts'],
  ['NUT', /^nut\/multimedia/, 'nut'],
];
