import { quote } from '../../scene/messages';
import { checkUnpacked } from '../faults';
import { bytesOf, inMemory, type Content } from '../files/content';
import type { Entry } from '../files/folder';
import type { Job } from '../job';
import { listingsOf, MAX_ENTRIES } from './directory';
import { unpack } from './unpack';

/** Folders, and the records that macOS keeps beside each file under the same name. */
const NO_FILE = /\/$|(^|\/)(__MACOSX\/|\._)/;

/** An archive's files. Each is unpacked when it is first opened. The limits hold for all of a load's archives together. */
export async function entriesOf(archive: Entry, job: Job): Promise<Entry[]> {
  const bytes = await bytesOf(await archive.open(), job);
  const listings = listingsOf(bytes, MAX_ENTRIES - job.unpacked.entries);
  job.unpacked.entries += listings.length;
  checkUnpacked((job.unpacked.bytes += listings.reduce((sum, { size }) => sum + size, 0)));
  return listings
    .filter(({ path }) => !NO_FILE.test(path))
    .map((listing) => {
      let content: Promise<Content> | undefined;
      return {
        path: listing.path,
        label: `${quote(listing.path)} in ${archive.label}`,
        open: () => (content ??= job.run(unpack(bytes, listing)).then((unpacked) => inMemory([unpacked]))),
      };
    });
}
