import { expect, it } from 'vitest';
import { append, batch, diff } from '../../lib/index.js';
import { useS3 } from '../io/s3/setup.js';
import { scratchPath } from '../support/scratch.js';
import { fileOf } from './files.js';

await useS3();

const days = (times, title) =>
  fileOf(`dimensions: time = UNLIMITED ; variables: int time(time) ; time:units = "days since 2020-01-01" ;
    :title = "${title}" ; data: time = ${times} ;`);

it('starts, extends, edits and compares a store in a bucket', async () => {
  const store = 's3://data/all.zarr';
  for (const times of ['1, 2', '2, 3'])
    await append(store, await days(times, 'old'), { create: true, skipExisting: true });
  const [task, state] = [{ edit: { set: [':title=new'] } }, scratchPath('state')];
  for (const skipped of [0, 1])
    expect(await batch(store, task, { state, jobs: 1 })).toMatchObject({ skipped, failed: [] });
  expect(await diff(store, await days('1, 2, 3', 'new'))).toEqual([]);
});
