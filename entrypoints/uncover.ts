import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { offerUncover } from '../src/page/uncover/uncover.ts';

export default defineUnlistedScript({ globalName: false, main: offerUncover });
