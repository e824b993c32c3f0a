// A datagram with bit fields over loopback UDP: tsx examples/udp.ts
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { Reader, Writer } from '@zf/io';

interface Reading {
  version: number;
  lowBattery: boolean;
  sensor: number;
  celsius: number;
  place: string;
}

function encode({ version, lowBattery, sensor, celsius, place }: Reading): Uint8Array {
  return new Writer()
    .writeBits(version, 2)
    .writeBits(Number(lowBattery), 1)
    .writeBits(sensor, 13)
    .writeFloat16BE(celsius)
    .writePrefixedString(place, 'UInt8')
    .toBytes();
}

// A datagram arrives whole or not at all, so a plain Reader is all that it needs.
function decode(datagram: Uint8Array): Reading {
  const reader = new Reader(datagram);
  return {
    version: reader.readBits(2),
    lowBattery: reader.readBits(1) === 1,
    sensor: reader.readBits(13),
    celsius: reader.readFloat16BE(),
    place: reader.readPrefixedString('UInt8'),
  };
}

const station = createSocket('udp4');
const sensor = createSocket('udp4');
try {
  await once(station.bind(0, '127.0.0.1'), 'listening');
  await once(sensor.bind(0, '127.0.0.1'), 'listening');
  const reading = { version: 1, lowBattery: true, sensor: 4711, celsius: -12.5, place: 'Tromsø' };
  sensor.send(encode(reading), station.address().port, '127.0.0.1');
  const [datagram] = await once(station, 'message', { signal: AbortSignal.timeout(30_000) });
  console.log(JSON.stringify(decode(datagram as Buffer)));
} finally {
  station.close();
  sensor.close();
}
