// Zip files for the specs, made and taken apart without the code under test.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {concat} from '../../../../src/lists/encoding/codec.js';
import {decode, encode} from '../../helpers.js';

const {GZIP, RAW} = Gio.ZlibCompressorFormat;

function convert(bytes, converter) {
  const target = Gio.MemoryOutputStream.new_resizable();
  const source = Gio.MemoryInputStream.new_from_bytes(new GLib.Bytes(bytes));
  const stream = Gio.ConverterInputStream.new(source, converter);
  target.splice(stream, Gio.OutputStreamSpliceFlags.CLOSE_TARGET, null);
  return target.steal_as_bytes().toArray().slice();
}

/** gzip is raw DEFLATE between a header and the CRC. */
function pack(bytes) {
  const gzip = convert(bytes, Gio.ZlibCompressor.new(GZIP, 9));
  return {
    packed: gzip.slice(10, -8),
    crc: new DataView(gzip.buffer).getUint32(gzip.length - 8, true),
  };
}

/** Little-endian numbers; each digit of `widths` is the size of one. */
const record = (widths, ...values) =>
  Uint8Array.from(
    values.flatMap((value, i) =>
      Array.from({length: Number(widths[i])}, (_, byte) => Math.floor(value / 256 ** byte) % 256),
    ),
  );

/** `files` are text or bytes by name, or pairs of both. `claims` are false sizes by name. */
export function zip(
  files,
  {zip64, descriptors, stored, flags = 0, claims = {}, comment = ''} = {},
) {
  const [locals, entries] = [[], []];
  let offset = 0;
  for (const [path, content] of Array.isArray(files) ? files : Object.entries(files)) {
    const [name, bytes] = [encode(path), typeof content === 'string' ? encode(content) : content];
    const {packed, crc} = pack(bytes);
    const [method, data] = stored || path === 'mimetype' ? [0, bytes] : [8, packed];
    const size = claims[path] ?? bytes.length;
    const hasDescriptor = descriptors && method === 8;
    const common = record(
      '2224',
      zip64 ? 45 : 20,
      flags | (hasDescriptor ? 8 : 0),
      method,
      0x210000,
    );
    const sums = record('444', crc, data.length, size);
    const local = concat([
      ...[record('4', 0x04034b50), common, hasDescriptor ? new Uint8Array(12) : sums],
      ...[record('22', name.length, 0), name, data],
      ...(hasDescriptor ? [record('4', 0x08074b50), sums] : []),
    ]);
    const extra = zip64 ? record('22888', 1, 24, size, data.length, offset) : record('');
    const narrow = (value) => (zip64 ? 0xffffffff : value);
    entries.push(record('42', 0x02014b50, 45), common);
    entries.push(
      record('44422', crc, narrow(data.length), narrow(size), name.length, extra.length),
    );
    entries.push(record('22244', 0, 0, 0, 0, narrow(offset)), name, extra);
    locals.push(local);
    offset += local.length;
  }
  const [directory, count] = [concat(entries), locals.length];
  const end64 = [
    record('4822448888', 0x06064b50, 44, 45, 45, 0, 0, count, count, directory.length, offset),
    record('4484', 0x07064b50, 0, offset + directory.length, 1),
  ];
  // Programs differ in whether they repeat here what zip64's own record says.
  const start = zip64 === true ? 0xffffffff : offset;
  const end = record(
    '44224422',
    0x06054b50,
    0,
    count,
    count,
    directory.length,
    start,
    comment.length,
  );
  return concat([...locals, directory, ...(zip64 ? end64 : []), end, encode(comment)]);
}

/** Each member's `text`, and its `record` as it stands in the file, by the local headers alone. */
export function unzip(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const members = {};
  for (let at = 0; view.getUint32(at, true) === 0x04034b50;) {
    const nameEnd = at + 30 + view.getUint16(at + 26, true);
    const start = nameEnd + view.getUint16(at + 28, true);
    const hasDescriptor = bytes[at + 6] & 8;
    let end = start + view.getUint32(at + 18, true);
    while (hasDescriptor && view.getUint32(end, true) !== 0x08074b50) end++;
    const packed = bytes.slice(start, end);
    const data = bytes[at + 8] === 0 ? packed : convert(packed, Gio.ZlibDecompressor.new(RAW));
    if (view.getUint32(hasDescriptor ? end + 4 : at + 14, true) !== pack(data).crc)
      throw new Error('A member has the wrong CRC.');
    const next = end + (hasDescriptor ? 16 : 0);
    members[decode(bytes.slice(at + 30, nameEnd))] = {
      text: decode(data),
      record: bytes.slice(at, next),
    };
    at = next;
  }
  return members;
}

/** The names of the members whose bytes differ. */
export function touched(before, after) {
  const [old, fresh] = [unzip(before), unzip(after)];
  return Object.keys({...old, ...fresh}).filter(
    (name) => String(old[name]?.record) !== String(fresh[name]?.record),
  );
}
