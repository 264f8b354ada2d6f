import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { offerCovers } from '../src/page/covers/covers.ts';

export default defineUnlistedScript({ globalName: false, main: offerCovers });
