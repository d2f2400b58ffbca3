import { token, type Monthly, type Quantity, type Token } from '@baubilanz/kernel';

type Powers = Token<readonly Quantity<Monthly>[]>;

export const gainsOfSunspaces: Powers = token('din4108.sunspaceGains');
export const reliefByGround: Powers = token('din4108.groundRelief');
