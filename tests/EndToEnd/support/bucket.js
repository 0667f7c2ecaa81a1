import { askS3 } from '../../../samples/petstore/cluster/servers.mjs';

const texts = (xml, tag) => [...xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'g'))].map(match => match[1]);

/** What the store itself says of the bucket that some settings name. */
export function bucketOf(settings) {
  const get = target => askS3(settings, 'GET', target);

  async function unfinished() {
    const listing = await get('?uploads=');
    const ids = texts(listing, 'UploadId');
    return texts(listing, 'Key').map((key, index) => ({ key, id: ids[index] }));
  }

  const partCount = async ({ key, id }) => texts(await get(`/${key}?uploadId=${id}`), 'PartNumber').length;

  return {
    keys: async () => texts(await get(''), 'Key'),
    unfinished,

    /** Whether just so many uploads are unfinished, each with at least some parts. */
    async hasUnfinished(count, parts) {
      const counts = await Promise.all((await unfinished()).map(partCount));
      return counts.length === count && counts.every(found => found >= parts);
    },
  };
}
