// Projects points.json with an exported camera, to shares of the image from its top left.
import { readFileSync, writeFileSync } from 'node:fs';
import { ObjectLoader, Vector3 } from 'three';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const file = process.argv[2];
const camera = file.endsWith('.json')
  ? new ObjectLoader().parse(read(file))
  : (await import(file)).createCamera();
camera.updateProjectionMatrix();
camera.updateMatrixWorld();
const shares = read('points.json')
  .map((point) => new Vector3(...point).project(camera))
  .map((device) => [(1 + device.x) / 2, (1 - device.y) / 2]);
writeFileSync('answer.json', JSON.stringify({ name: camera.name, shares }));
