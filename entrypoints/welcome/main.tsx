import { mount } from '../../src/ui/mount.tsx';
import { WelcomePage } from '../../src/ui/welcome/welcome-page.tsx';

void mount(<WelcomePage />);
