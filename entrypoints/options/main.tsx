import { mount } from '../../src/ui/mount.tsx';
import { OptionsPage } from '../../src/ui/options/options-page.tsx';

void mount(<OptionsPage />);
