import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startExtras } from '../src/page/extras/extras.ts';

export default defineUnlistedScript({ globalName: false, main: startExtras });
