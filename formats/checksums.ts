/** A cyclic redundancy check that starts from 0 and takes the highest bit first. */
function checksum(bits: number, polynomial: number): (bytes: Uint8Array) => number {
  // The remainder is kept at the top of 32 bits, so that one loop serves every width.
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte << 24;
    for (let bit = 0; bit < 8; bit++) {
      remainder = (remainder << 1) ^ (remainder < 0 ? polynomial << (32 - bits) : 0);
    }
    return remainder;
  });
  return (bytes) => {
    let remainder = 0;
    for (let i = 0; i < bytes.length; i++) {
      remainder = (remainder << 8) ^ table[(remainder >>> 24) ^ bytes[i]];
    }
    return remainder >>> (32 - bits);
  };
}

export const flacHeaderChecksum = checksum(8, 0x07);
export const flacFrameChecksum = checksum(16, 0x8005);
export const oggPageChecksum = checksum(32, 0x04c11db7);
